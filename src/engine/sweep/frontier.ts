import { NO_DOUBLES, NO_INTS, withRoom } from '../../graph/arrays.ts';
import type { SlotList } from '../scan/slot-filters.ts';

const POOL_SIZE = 4;
const LARGEST_POOLED = 1 << 21;

/** Typed arrays are slow to make, and a child traversal may sweep once for every element. */
const pool: Frontier[] = [];

/**
 * Where each slot lies in the frontier that is being merged into. An entry counts only if that place really
 * holds the slot, so the array never needs clearing.
 */
let places = NO_INTS;

/** Many traversers at once, as slots and bulks. */
export class Frontier implements SlotList {
  slots = NO_INTS;
  bulks = NO_DOUBLES;
  size = 0;

  static take(): Frontier {
    return pool.pop() ?? new Frontier();
  }

  release(): void {
    this.size = 0;
    if (pool.length < POOL_SIZE && this.slots.length <= LARGEST_POOLED) pool.push(this);
  }

  total(): number {
    let total = 0;
    for (let at = 0; at < this.size; at++) total += this.bulks[at];
    return total;
  }

  add(slot: number, bulk: number): void {
    this.reserve(1);
    this.slots[this.size] = slot;
    this.bulks[this.size++] = bulk;
  }

  /** Adds `count` slots from `start` on, each with this bulk. */
  addAll(source: Int32Array, start: number, count: number, bulk: number): void {
    this.reserve(count);

    const { slots, bulks, size } = this;
    for (let i = 0; i < count; i++) {
      slots[size + i] = source[start + i];
      bulks[size + i] = bulk;
    }
    this.size += count;
  }

  /** Readies `mergeAll` for slots below this. Only one frontier can be merged into at a time. */
  beginMerging(slotLimit: number): void {
    places = withRoom(places, slotLimit);
  }

  /** Like `addAll`, but a slot that is here already gains the bulk and keeps its place. */
  mergeAll(source: Int32Array, start: number, count: number, bulk: number): void {
    this.reserve(count);

    const { slots, bulks } = this;
    const placeOf = places;
    let { size } = this;
    for (let at = start; at < start + count; at++) {
      const slot = source[at];
      const place = placeOf[slot];
      if (place < size && slots[place] === slot) {
        bulks[place] += bulk;
      } else {
        placeOf[slot] = size;
        slots[size] = slot;
        bulks[size++] = bulk;
      }
    }
    this.size = size;
  }

  private reserve(count: number): void {
    if (this.size + count <= this.slots.length) return;

    this.slots = withRoom(this.slots, this.size + count);
    this.bulks = withRoom(this.bulks, this.size + count);
  }
}
