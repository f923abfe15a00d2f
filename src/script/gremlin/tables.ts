/** Small aids for writing the tables of this folder. */
import { Token } from '../../bytecode/tokens.ts';
import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { Value } from '../../values/value.ts';
import { text } from '../library/arguments.ts';
import type { ClassDefinition } from '../methods.ts';

/** A method that Java declares `void`: scripts see it give null. */
export function action<Parameters extends unknown[]>(run: (...parameters: Parameters) => void) {
  return (...parameters: Parameters): null => {
    run(...parameters);
    return null;
  };
}

/** One member for each entry of another table. */
export function memberFor<Entry, Member>(
  entries: Iterable<readonly [string, Entry]>,
  make: (name: string, entry: Entry) => Member,
): Record<string, Member> {
  return Object.fromEntries(Array.from(entries, ([name, entry]) => [name, make(name, entry)]));
}

/** The constants of an enum that no step takes. */
export function tokensOf(type: string, names: readonly string[]): Record<string, Token> {
  return Object.fromEntries(names.map((name, ordinal) => [name, new Token(type, name, ordinal)]));
}

export function enumClass(name: string, constants: Readonly<Record<string, Value>>): ClassDefinition {
  return {
    name,
    constants,
    methods: {
      values: () => Object.values(constants),
      valueOf([constant]: Value[]) {
        const wanted = text(constant);
        if (Object.hasOwn(constants, wanted)) return constants[wanted];
        throw new QueryError(`${name} has no constant ${wanted}`, {
          hint: didYouMean(wanted, Object.keys(constants)),
        });
      },
    },
  };
}

export function unsupported(message: string, hint?: string): QueryError {
  return new QueryError(message, { hint, exception: 'UnsupportedOperationException' });
}
