/** Groovy's subscripts on lists and strings: from the end when negative, by range, or several at once. */
import type { Value } from '../../values/value.ts';
import { failure } from '../runtime/exceptions.ts';
import { Range } from '../runtime/range.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import { type Argument, integer } from './arguments.ts';
import { charged, deeper, flatMapped } from './limits.ts';

export function outOfBounds(index: Value, length: number, kind: '' | 'Array' | 'String' = '') {
  return failure(`${kind}IndexOutOfBoundsException`, `index ${index} is out of bounds for length ${length}`);
}

export function fromStart(index: Argument, length: number): number {
  const at = integer(index);
  if (at < -length) throw outOfBounds(at, length, 'Array');
  return at < 0 ? at + length : at;
}

/** The positions that a range covers, from `start` up to but without `end`. */
export function spanOf(range: Range, length: number): { start: number; end: number; isReversed: boolean } {
  const from = fromStart(range.from, length);
  const to = fromStart(range.to, length);
  const isReversed = from > to;
  const [skipsLow, skipsHigh] = isReversed
    ? [range.excludesTo, range.excludesFrom]
    : [range.excludesFrom, range.excludesTo];

  const start = Math.min(from, to) + Number(skipsLow);
  return { start, end: Math.max(start, Math.max(from, to) + Number(!skipsHigh)), isReversed };
}

function slice(items: readonly Value[], range: Range): Value[] {
  const { start, end, isReversed } = spanOf(range, items.length);
  if (end > items.length) throw outOfBounds(range, items.length);

  const part = charged(items.slice(start, end));
  return isReversed ? part.reverse() : part;
}

/** The items at several positions, among which there may be ranges and further lists. */
export function pickedFrom(items: readonly Value[], index: Value, depth = 0): Value[] {
  if (index instanceof Range) return slice(items, index);
  if (isSequence(index)) return flatMapped(viewOf(index), (each) => pickedFrom(items, each, deeper(depth)));
  return [itemsAt(items, index)];
}

export function itemsAt(items: readonly Value[], index: Argument): Value {
  return isSequence(index) ? pickedFrom(items, index) : (items[fromStart(index, items.length)] ?? null);
}
