/**
 * `tick()` counts turns of loops, and one call on a large value is worth thousands of them. These keep such calls
 * within reach of Ctrl-C, a server's timeout and the memory guard.
 */
import { constants } from 'node:buffer';
import { getHeapStatistics } from 'node:v8';
import { grouped } from '../../formats/counts.ts';
import { Binary } from '../../values/binary.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { checkHeap, checkItemCount, MOST_ITEMS } from '../../values/memory.ts';
import { Collection, type Value } from '../../values/value.ts';
import type { Method, MethodTable } from '../methods.ts';
import { failure, stackOverflow } from '../runtime/exceptions.ts';

/** The memory guard leaves a fifth of the heap spare, and what one call makes must fit in that. */
const HEAP_SHARE_OF_ONE_RESULT = 1 / 8;
/** From this many items on, making something is worth a look at the heap. */
const LARGE = 1 << 16;
const CHARACTERS_PER_ITEM = 8;
const MOST_LEVELS = 10_000;

/** The bytes that a list takes for an item that exists already, and for a small new one. */
export const SHARED_ITEM = 8;
export const NEW_ITEM = 48;

/** Called in tight loops. Where one of them does more than look up or append, it accounts for that itself. */
const QUICK_METHODS = new Set(
  'size length get getAt putAt put add leftShift charAt contains containsKey'.split(' '),
);

let room: number | undefined;

function roomForOneResult(): number {
  room ??= getHeapStatistics().heap_size_limit * HEAP_SHARE_OF_ONE_RESULT;
  return room;
}

const tooLarge = (most: number, things: string) =>
  failure('OutOfMemoryError', `out of memory: the result would have more than ${grouped(most)} ${things}`);

const mostItems = (bytesEach: number) => Math.min(MOST_ITEMS, Math.floor(roomForOneResult() / bytesEach));

/** Call it before making a list whose length comes from the script. */
export function checkListLength(length: number, bytesEach = SHARED_ITEM): void {
  checkItemCount(length);
  if (length > mostItems(bytesEach)) throw tooLarge(mostItems(bytesEach), 'items');
}

/** The same for a string. It returns the length. */
export function checkTextLength(length: number): number {
  const most = Math.min(constants.MAX_STRING_LENGTH, Math.floor(roomForOneResult() / 2));
  if (length > most) throw tooLarge(most, 'characters');
  return length;
}

/** Counts one more level of a value that may hold itself. The stack is so large that it would be slow to overflow. */
export function deeper(depth: number): number {
  tick();
  if (depth >= MOST_LEVELS) throw stackOverflow();
  return depth + 1;
}

function weightOf(value: Value): number {
  if (typeof value === 'string') return Math.ceil(value.length / CHARACTERS_PER_ITEM);
  if (typeof value !== 'object') return 0;
  if (Array.isArray(value)) return value.length;
  if (value instanceof Collection || value instanceof ValueMap) return value.size;
  return value instanceof Binary ? value.bytes.length : 0;
}

/** Accounts for the time and memory of a value that was just made or is about to be copied. It returns the value. */
export function charged<Made extends Value | readonly Value[]>(value: Made): Made {
  const weight = weightOf(value as Value);
  tick(1 + weight);
  if (weight >= LARGE) checkHeap();
  return value;
}

/** The same methods, each charged for what it works on and for what it makes. */
export function metered(table: MethodTable): MethodTable {
  const meter =
    (method: Method<Value>): Method<Value> =>
    (self, args, site) => {
      tick(weightOf(self));
      const result = method(self, args, site);
      return result === self ? result : charged(result);
    };

  const methods = new Map(table.methods);
  for (const [name, method] of table.methods) {
    if (!QUICK_METHODS.has(name)) methods.set(name, meter(method));
  }
  return { ...table, methods };
}

/** `flatMap`, which would end the process if its result outgrew an array. */
export function flatMapped<Item, Result extends Value>(
  items: Iterable<Item>,
  resultsFor: (item: Item) => readonly Result[],
): Result[] {
  const all: Result[] = [];
  for (const item of items) {
    const results = charged(resultsFor(item));
    checkListLength(all.length + results.length);
    for (const result of results) all.push(result);
  }
  return all;
}

export function concatenated(...parts: (readonly Value[])[]): Value[] {
  checkListLength(parts.reduce((length, part) => length + part.length, 0));
  return ([] as Value[]).concat(...parts);
}
