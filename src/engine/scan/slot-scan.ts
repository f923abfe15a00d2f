import { NO_INTS } from '../../graph/arrays.ts';
import type { ElementTable } from '../../graph/element-table.ts';
import { tick } from '../../values/interrupt.ts';
import type { Condition } from '../steps/filter/has.ts';
import { candidateSlots } from './candidates.ts';
import { type SlotFilter, type SlotList, slotFilters } from './slot-filters.ts';

/** Chunks start small, so that `limit(1)` pays little, and grow to what still fits the processor's cache. */
const FIRST_CHUNK = 16;
const LARGEST_CHUNK = 4096;

/** Scans are many and short, and a typed array is slow to make, so the last one's is used again. */
let spareChunk = NO_INTS;

/** Goes through the living slots that meet some conditions, a chunk at a time. It never reaches slots added later. */
export class SlotScan implements SlotList {
  slots = NO_INTS;
  readonly bulks = undefined;
  size = 0;

  private readonly filters: readonly SlotFilter[];
  private readonly candidates: ArrayLike<number> | undefined;
  /** How many slots it has to look at. */
  readonly end: number;
  private position = 0;
  private chunkSize = FIRST_CHUNK;

  /** @param among the slots to look at, if not the whole table */
  constructor(
    private readonly table: ElementTable,
    conditions: readonly Condition[],
    among: ArrayLike<number> | undefined,
  ) {
    this.filters = slotFilters(table, conditions);
    this.candidates = among ?? candidateSlots(table, conditions);
    this.end = this.candidates?.length ?? table.slots;
  }

  /** Puts the next matches, at least one, into `slots`; false if there are no more. */
  advance(): boolean {
    if (this.slots === NO_INTS && this.position < this.end) {
      this.slots = spareChunk === NO_INTS ? new Int32Array(LARGEST_CHUNK) : spareChunk;
      spareChunk = NO_INTS;
    }

    while (this.position < this.end) {
      this.fill();
      for (const filter of this.filters) filter.narrow(this);
      if (this.size > 0) return true;
    }

    if (this.slots !== NO_INTS) spareChunk = this.slots;
    this.slots = NO_INTS;
    this.size = 0;
    return false;
  }

  toArray(): number[] {
    const found: number[] = [];
    while (this.advance()) {
      for (let at = 0; at < this.size; at++) found.push(this.slots[at]);
    }
    return found;
  }

  private fill(): void {
    const { slots, candidates } = this;
    const { alive } = this.table;
    const stop = Math.min(this.position + this.chunkSize, this.end);
    tick(stop - this.position);

    let size = 0;
    for (let at = this.position; at < stop; at++) {
      const slot = candidates === undefined ? at : candidates[at];
      slots[size] = slot;
      size += alive[slot];
    }

    this.size = size;
    this.position = stop;
    this.chunkSize = Math.min(this.chunkSize * 4, LARGEST_CHUNK);
  }
}
