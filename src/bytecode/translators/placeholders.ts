/** Names in the place of values: to hide them, or to send them apart from the script. */
import { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { ValueSet } from '../../values/set.ts';
import { typeNameOf } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { Bytecode } from '../bytecode.ts';
import { JavaClass, StrategySpec } from '../classes.ts';
import { isPredicate } from '../predicate.ts';
import { CardinalityValue, Token } from '../tokens.ts';
import { type Rewrite, rewritten } from './rewrites.ts';
import { Verbatim } from './verbatim.ts';

/** Whether a value is part of the query's wording rather than of its data. */
const isSyntax = (value: Value) =>
  isPredicate(value) ||
  [Bytecode, Token, Verbatim, JavaClass, StrategySpec, CardinalityValue].some(
    (kind) => value instanceof kind,
  );

const isContainer = (value: Value) => value instanceof ValueMap || collectionItems(value) !== undefined;

/** Numbers the values of each kind from 0. Equal values share a name. */
class Names {
  private readonly kinds = new Map<string, ValueMap>();

  of(value: Value, kind: string): Verbatim {
    const names = this.kinds.get(kind) ?? new ValueMap();
    this.kinds.set(kind, names);

    const known = names.get(value);
    if (known instanceof Verbatim) return known;

    const name = new Verbatim(kind + names.size);
    names.set(value, name);
    return name;
  }
}

const kindOf = (value: Value) => (value instanceof Lambda ? 'lambda' : typeNameOf(value).toLowerCase());

function modernKindOf(value: Value): string {
  if (value === null) return 'object';
  if (value instanceof ValueMap) return 'map';
  if (isContainer(value)) return value instanceof ValueSet ? 'set' : 'list';
  return typeof value === 'number' && !Number.isFinite(value) ? 'number' : kindOf(value);
}

/**
 * `has('name', 'marko')` becomes `has(string0, string1)`.
 * @param isPlain tells the numbers that were typed with no suffix, which are all of one kind
 */
export function anonymized(bytecode: Bytecode, isPlain: (value: Value) => boolean): Bytecode {
  const names = new Names();
  const kind = (value: Value) => (isPlain(value) ? 'number' : modernKindOf(value));
  return rewritten(bytecode, {
    value: (value) => (isSyntax(value) ? undefined : names.of(value, kind(value))),
  });
}

/** As the AnonymizingTypeTranslator does it, which keeps the shape of collections, and true, false and null. */
export function classicAnonymized(bytecode: Bytecode): Bytecode {
  const names = new Names();
  const isKept = (value: Value) =>
    value === null || typeof value === 'boolean' || isSyntax(value) || isContainer(value);
  return rewritten(bytecode, {
    value: (value) => (isKept(value) ? undefined : names.of(value, kindOf(value))),
  });
}

/** `has('name', 'marko')` becomes `has(_args_0, _args_1)`, and the values come back under those names. */
export function parameterised(
  bytecode: Bytecode,
  spares?: Rewrite['spares'],
): { bytecode: Bytecode; parameters: ValueMap } {
  const names = new Names();
  const parameters = new ValueMap();

  const value = (each: Value) => {
    if (each === null || each instanceof Lambda || isSyntax(each) || isContainer(each)) return undefined;

    const name = names.of(each, '_args_');
    parameters.set(name.text, each);
    return name;
  };
  return { bytecode: rewritten(bytecode, { value, spares }), parameters };
}
