/**
 * Two of Gremlin's ways to set values side by side. Predicates use comparability, where 1 equals 1.0 and
 * unlike types are neither less, equal nor greater. `order()` uses orderability, which ranks everything.
 */

import { compareNumbers } from './arithmetic.ts';
import { DateTime, Moment } from './dates.ts';
import { Edge, Element, Property, Vertex, VertexProperty } from './elements.ts';
import { equivalent } from './equivalence.ts';
import { tick } from './interrupt.ts';
import { MapEntry, ValueMap } from './map.ts';
import { collectionItems } from './members.ts';
import { isNotANumber, isNumeric } from './numbers.ts';
import { Path } from './path.ts';
import { BulkSet, ValueSet } from './set.ts';
import { textOf, typeNameOf } from './text.ts';
import { Uuid } from './uuid.ts';
import { Collection, type Value } from './value.ts';

type Comparator = (a: Value, b: Value) => number;

const FAMILIES: readonly ((value: Value) => boolean)[] = [
  (value) => value === null,
  (value) => typeof value === 'boolean',
  isNumeric,
  (value) => value instanceof Moment,
  (value) => typeof value === 'string',
  (value) => value instanceof Uuid,
  (value) => value instanceof Vertex,
  (value) => value instanceof Edge,
  (value) => value instanceof VertexProperty,
  (value) => value instanceof Property,
  (value) => value instanceof Path,
  (value) => value instanceof ValueSet || value instanceof BulkSet,
  (value) => Array.isArray(value) || value instanceof Collection,
  (value) => value instanceof ValueMap,
  (value) => value instanceof MapEntry,
  () => true,
];
const UNKNOWN_FAMILY = FAMILIES.length - 1;

const familyOf = (value: Value) => FAMILIES.findIndex((holds) => holds(value));

export function compareStrings(a: string, b: string): number {
  if (a < b) return -1;
  return a > b ? 1 : 0;
}

/** The parts by which a composite value is compared, most significant first. */
function partsOf(value: Value): readonly Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Element) return [value.id];
  if (value instanceof Property || value instanceof MapEntry) return [value.key, value.value];
  if (value instanceof Path) return value.objects;
  if (value instanceof ValueSet || value instanceof BulkSet) return [...value].sort(order);
  if (value instanceof ValueMap) return value.entries().sort(order);
  if (value instanceof Moment) return [value.epochMillis, value instanceof DateTime ? value.extraNanos : 0];
  return collectionItems(value) ?? [textOf(value)];
}

function compareParts(a: Value, b: Value, compareItems: Comparator): number {
  const left = partsOf(a);
  const right = partsOf(b);
  tick(left.length);

  for (let i = 0; i < left.length && i < right.length; i++) {
    const result = compareItems(left[i], right[i]);
    if (result !== 0) return result;
  }
  return left.length - right.length;
}

/** Negative, zero or positive; NaN if the two cannot be compared, so that every test of it is false. */
export function compare(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  if (typeof a === 'string') return typeof b === 'string' ? compareStrings(a, b) : Number.NaN;
  if (isNumeric(a)) return isNumeric(b) ? compareNumbers(a, b) : Number.NaN;

  const family = familyOf(a);
  if (family !== familyOf(b)) return Number.NaN;
  if (family === UNKNOWN_FAMILY) return equivalent(a, b) ? 0 : Number.NaN;
  return compareParts(a, b, compare);
}

/** What `eq` tests. */
export function equal(a: Value, b: Value): boolean {
  if (typeof a === 'string' || (typeof a === 'number' && typeof b === 'number')) return a === b;
  if (a instanceof Element) return a.equals(b);
  return compare(a, b) === 0;
}

/** A total order: by family of types first, with NaN after every other number. */
export function order(a: Value, b: Value): number {
  if (typeof a === 'string' && typeof b === 'string') return compareStrings(a, b);
  if (isNumeric(a) && isNumeric(b)) {
    const result = compareNumbers(a, b);
    return Number.isNaN(result) ? Number(isNotANumber(a)) - Number(isNotANumber(b)) : result;
  }

  const family = familyOf(a);
  const difference = family - familyOf(b);
  if (difference !== 0) return difference;

  const byType = family === UNKNOWN_FAMILY ? compareStrings(typeNameOf(a), typeNameOf(b)) : 0;
  return byType || compareParts(a, b, order);
}
