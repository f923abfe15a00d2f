/** Groovy's `==` and `<=>`, which look past the types of numbers. */

import { compareNumbers } from '../../values/arithmetic.ts';
import { Character } from '../../values/character.ts';
import { compareStrings, order } from '../../values/compare.ts';
import { Moment } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import { equivalent } from '../../values/equivalence.ts';
import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { isNumeric, type Numeric, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { describe, typeNameOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import { failure } from './exceptions.ts';
import { commonType } from './math.ts';
import { Range } from './range.ts';
import { viewOf } from './sequences.ts';

const isList = (value: Value) => Array.isArray(value) || value instanceof Range;

/** The number that a value counts as beside another number: itself, or the code of its one character. */
function asNumber(value: Value): Numeric | undefined {
  if (isNumeric(value)) return value;

  const text = value instanceof Character ? value.text : value;
  return typeof text === 'string' && text.length === 1 ? text.charCodeAt(0) : undefined;
}

/** As Java's `Double.compare` has it, NaN equals itself and is above all else. */
function compareNumerics(a: Numeric, b: Numeric): number {
  if (commonType(a, b) !== 'Double') return Math.sign(compareNumbers(a, b));

  const [x, y] = [toDouble(a), toDouble(b)];
  if (x < y) return -1;
  return x > y ? 1 : Number(Number.isNaN(x)) - Number(Number.isNaN(y));
}

function tryCompare(a: Value, b: Value): number | undefined {
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (a === null || b === null) return Number(a !== null) - Number(b !== null);

  const x = asNumber(a);
  const y = asNumber(b);
  if (x !== undefined && y !== undefined) return compareNumerics(x, y);
  if (a instanceof Duration && b instanceof Duration) return Math.sign(Number(a.nanos - b.nanos));

  const isOrdered = typeof a === 'boolean' || a instanceof Moment || a instanceof Uuid;
  return isOrdered && typeNameOf(a) === typeNameOf(b) ? Math.sign(order(a, b)) : undefined;
}

/** -1, 0 or 1. */
export function compareValues(a: Value, b: Value): number {
  const result = tryCompare(a, b);
  if (result === undefined)
    throw failure('IllegalArgumentException', `cannot compare ${describe(a)} with ${describe(b)}`);
  return result | 0;
}

/** The order of `sort()`, `min()` and `max()`, which never fail. */
export function sortOrder(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number' && a !== b && !Number.isNaN(a - b)) return a - b;
  return tryCompare(a, b) ?? order(a, b);
}

function areEqualLists(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length !== b.length) return false;

  tick(a.length);
  return a.every((item, position) => areEqual(item, b[position]));
}

function areEqualMaps(a: ValueMap, b: ValueMap): boolean {
  if (a.size !== b.size) return false;

  tick(a.size);
  return a.entries().every(({ key, value }) => b.has(key) && areEqual(value, b.get(key) ?? null));
}

function areEqualSets(a: ValueSet, b: ValueSet): boolean {
  const hasEqual = (item: Value) => {
    tick(b.size);
    return b.items().some((other) => areEqual(item, other));
  };
  return a.size === b.size && a.items().every((item) => b.has(item) || hasEqual(item));
}

export function areEqual(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a === typeof b && typeof a !== 'object') return Object.is(a, b);
  if (a === null || b === null) return false;

  if (isList(a) && isList(b)) return areEqualLists(viewOf(a), viewOf(b));
  if (a instanceof ValueMap && b instanceof ValueMap) return areEqualMaps(a, b);
  if (a instanceof ValueSet && b instanceof ValueSet) return areEqualSets(a, b);
  if (a instanceof MapEntry && b instanceof MapEntry)
    return areEqual(a.key, b.key) && areEqual(a.value, b.value);
  return tryCompare(a, b) === 0 || equivalent(a, b);
}

/** A key that is equivalent for values that `==` takes as equal, so that a set can find duplicates. */
export function equalityKey(value: Value): Value {
  tick();
  if (Array.isArray(value)) return value.map(equalityKey);
  if (!isNumeric(value) || typeof value === 'number') return value;

  const near = toDouble(value);
  return Math.abs(near) <= Number.MAX_SAFE_INTEGER ? near : value;
}
