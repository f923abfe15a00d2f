/** Each of these gives an argument with its type known, or says what the call needed in its place. */
import { Character } from '../../values/character.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric, type Numeric, toDouble } from '../../values/numbers.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { sortOrder } from '../runtime/comparison.ts';
import { failure, WrongArgument } from '../runtime/exceptions.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import type { Comparator } from '../runtime/sorted.ts';
import { isTrue } from '../runtime/truth.ts';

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
export const map = (value: Argument) => instance(ValueMap, 'a map', value);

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
  if (typeof value === 'string') return value;
  if (value instanceof Character) return value.text;
  throw new WrongArgument('a string', value);
}

export function items(value: Argument): readonly Value[] {
  if (isSequence(value)) return viewOf(value);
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

/** A closure of two parameters compares, and a closure of one gives what to compare. */
export function comparator(value: Argument): Comparator {
  if (value === undefined || value === null) return sortOrder;

  const lambda = closure(value);
  if (lambda.arity === 2) return (a, b) => real(lambda.call([a, b]));
  return (a, b) => sortOrder(lambda.call([a]), lambda.call([b]));
}

/** A sorted copy. A key is worked out once for each item. */
export function sortedBy<Item extends Value>(unsorted: readonly Item[], by: Argument): Item[] {
  if (!(by instanceof Lambda) || by.arity === 2) return unsorted.toSorted(comparator(by));

  return unsorted
    .map((item) => ({ item, key: by.call([item]) }))
    .sort((a, b) => sortOrder(a.key, b.key))
    .map(({ item }) => item);
}
