/** Ends a statement that would exhaust memory while there is still enough to carry on; V8 would end the process. */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { GremshError } from './errors.ts';

const MEGABYTE = 2 ** 20;
const USABLE_SHARE = 0.7;
/** Garbage counts as used until it is collected, so collecting is worth it only this far beyond the limit. */
const SLACK_SHARE = 0.1;

/** V8 grows an array by half, and ends the process if that passes 134 million items. */
export const MOST_ITEMS = 80_000_000;

/** A traverser with its path takes some 200 bytes, and a quarter of the heap is plenty for those that wait. */
export const MOST_WAITING = Math.min(MOST_ITEMS, Math.floor(getHeapStatistics().heap_size_limit / 4 / 200));

export class OutOfMemory extends GremshError {
  constructor(what: string) {
    super(`out of memory: ${what}`, {
      exception: 'OutOfMemoryError',
      hint: 'bound a repeat() with times(), until() or simplePath(), and a large result with limit()',
    });
  }
}

export function checkItemCount(count: number): void {
  if (count > MOST_ITEMS)
    throw new OutOfMemory(`a collection can hold ${MOST_ITEMS.toLocaleString('en')} items`);
}

function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

export function checkHeap(): void {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  if (used < limit * (USABLE_SHARE + SLACK_SHARE)) return;

  collectGarbage();
  if (getHeapStatistics().used_heap_size < limit * USABLE_SHARE) return;
  throw new OutOfMemory(
    `this needs more than the ${Math.round((limit * USABLE_SHARE) / MEGABYTE)} MB that there is`,
  );
}
