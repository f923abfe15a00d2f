/** Ends a statement that would exhaust memory while there is still enough to carry on; V8 would end the process. */
import { totalmem } from 'node:os';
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

export function bytesHeld(): number {
  const { total_heap_size: heap, external_memory: outside } = getHeapStatistics();
  return heap + outside;
}

export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
}

let machineBytes: number | undefined;

/** The limit of which more than this share is used. Buffers and typed arrays lie outside the heap and its limit. */
function limitPassed(share: number): number | undefined {
  const { used_heap_size: used, external_memory: outside, heap_size_limit: limit } = getHeapStatistics();
  if (used >= limit * share) return limit;

  machineBytes ??= Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return used + outside >= machineBytes * share ? machineBytes : undefined;
}

export function checkHeap(): void {
  if (limitPassed(USABLE_SHARE + SLACK_SHARE) === undefined) return;

  collectGarbage();
  const limit = limitPassed(USABLE_SHARE);
  if (limit === undefined) return;

  throw new OutOfMemory(
    `this needs more than the ${Math.round((limit * USABLE_SHARE) / MEGABYTE)} MB that there is`,
  );
}
