/** Objects of options, from callers that may have no compiler to check them. */
import { QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';
import { isPlainObject, kindOf } from './arguments.ts';

type Check = 'string' | 'number' | 'boolean' | 'object' | 'function' | readonly string[];

/** Those that are not `undefined`. */
export function entriesOf(given: unknown, what: string): [string, unknown][] {
  if (given === undefined) return [];
  if (!isPlainObject(given)) throw new QueryError(`${what} must be a plain object, got ${kindOf(given)}`);
  return Object.entries(given).filter(([, value]) => value !== undefined);
}

export function unknownKey(key: string, known: string[], owner: string, noun: string): QueryError {
  return new QueryError(`${owner} has no ${noun} '${key}'`, {
    hint: didYouMean(key, known) ?? `it has ${known.join(', ')}`,
  });
}

/** @param checks for each option its type, or the strings that it may be */
export function checkedOptions<Options extends object>(
  given: Options | undefined,
  checks: Record<keyof Options, Check>,
  owner: string,
): Partial<Options> {
  const entries = entriesOf(given, `the options of ${owner}`);

  for (const [key, value] of entries) {
    if (!Object.hasOwn(checks, key)) throw unknownKey(key, Object.keys(checks), owner, 'option');

    const check = checks[key as keyof Options];
    if (typeof check === 'string' ? typeof value === check : check.some((each) => each === value)) continue;
    const wanted = typeof check === 'string' ? `of type ${check}` : `one of ${check.join(', ')}`;
    throw new QueryError(`the option ${key} must be ${wanted}`);
  }
  return Object.fromEntries(entries) as Partial<Options>;
}

export function checkText(given: unknown, what: string): string {
  if (typeof given === 'string') return given;
  throw new QueryError(`${what} must be a string, got ${kindOf(given)}`);
}
