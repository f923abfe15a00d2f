/** Groovy's subscripts on lists and strings: from the end when negative, by range, or several at once. */
import type { Value } from '../../values/value.ts';
import { failure } from '../runtime/exceptions.ts';
import { Range } from '../runtime/range.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import { type Argument, integer } from './arguments.ts';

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

export function slice<Item>(items: readonly Item[], range: Range): Item[] {
  const { start, end, isReversed } = spanOf(range, items.length);
  if (end > items.length) throw outOfBounds(range, items.length);
  return isReversed ? items.slice(start, end).reverse() : items.slice(start, end);
}

export function itemsAt(items: readonly Value[], index: Argument): Value {
  if (index instanceof Range) return slice(items, index);
  if (isSequence(index))
    return viewOf(index).flatMap((each) =>
      isSequence(each) ? itemsAt(items, each) : [itemsAt(items, each)],
    );
  return items[fromStart(index, items.length)] ?? null;
}
