/** Each of these gives an argument with its type known, or says what the call needed in its place. */
import { Character } from '../../values/character.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric, type Numeric, toDouble } from '../../values/numbers.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { sortOrder } from '../runtime/comparison.ts';
import { failure, WrongArgument } from '../runtime/exceptions.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import type { Comparator } from '../runtime/sorted.ts';
import { isTrue } from '../runtime/truth.ts';
import { charged } from './limits.ts';

export type Argument = Value | undefined;

export function instance<Wanted>(
  kind: abstract new (...args: never[]) => Wanted,
  wanted: string,
  value: Argument,
): Wanted {
  if (value instanceof kind) return value;
  throw new WrongArgument(wanted, value);
}

export const closure = (value: Argument) => instance(Lambda, 'a closure', value);
export const map = (value: Argument) => charged(instance(ValueMap, 'a map', value));

export function given(value: Argument): Value {
  if (value === undefined) throw new WrongArgument('another argument', value);
  return value;
}

export function number(value: Argument): Numeric {
  if (isNumeric(value)) return value;
  throw new WrongArgument('a number', value);
}

export const real = (value: Argument) => toDouble(number(value));

export function integer(value: Argument): number {
  if (isNumeric(value) && Number.isFinite(toDouble(value))) return Math.trunc(toDouble(value));
  throw new WrongArgument('a whole number', value);
}

/** How many to take or drop. Fewer than none is none. */
export const amount = (value: Argument) => Math.max(0, integer(value));

export function text(value: Argument): string {
  if (typeof value === 'string') return charged(value);
  if (value instanceof Character) return value.text;
  throw new WrongArgument('a string', value);
}

/** The character that has this number. */
export function codePoint(value: Argument): string {
  const code = integer(value);
  if (code < 0 || code > 0x10ffff) throw new WrongArgument('the number of a character', value);
  return String.fromCodePoint(code);
}

export function items(value: Argument): readonly Value[] {
  if (isSequence(value)) return charged(viewOf(value));
  throw new WrongArgument('a collection', value);
}

export function position(value: Argument, limit: number, size = limit): number {
  const index = integer(value);
  if (index >= 0 && index < limit) return index;
  throw failure('IndexOutOfBoundsException', `index ${index} is out of bounds for length ${size}`);
}

/** The closure as a function of one item. With none, each item stands for itself. */
export function mapper(value: Argument): (item: Value) => Value {
  if (value === undefined) return (item) => item;

  const lambda = closure(value);
  return (item) => lambda.call([item]);
}

export function predicate(value: Argument): (item: Value) => boolean {
  const apply = mapper(value);
  return (item) => isTrue(apply(item));
}

export function naturalOrder(a: Value, b: Value): number {
  tick();
  return sortOrder(a, b);
}

/** A closure of two parameters compares, and a closure of one gives what to compare. */
export function comparator(value: Argument): Comparator {
  if (value === undefined || value === null) return naturalOrder;

  const lambda = closure(value);
  if (lambda.arity !== 2) return (a, b) => naturalOrder(lambda.call([a]), lambda.call([b]));

  return (a, b) => {
    tick();
    return real(lambda.call([a, b]));
  };
}

/** The closure of `sort` or `unique`, which may follow a flag that says whether to change the list itself. */
export const afterFlag = (args: readonly Value[]) => args.find((arg) => typeof arg !== 'boolean');

/** A sorted copy. A key is worked out once for each item. */
export function sortedBy<Item extends Value>(unsorted: readonly Item[], by: Argument): Item[] {
  if (!(by instanceof Lambda) || by.arity === 2) return unsorted.toSorted(comparator(by));

  return unsorted
    .map((item) => ({ item, key: by.call([item]) }))
    .sort((a, b) => naturalOrder(a.key, b.key))
    .map(({ item }) => item);
}
