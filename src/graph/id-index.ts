import { KeyTable } from '../values/key-table.ts';
import type { Value } from '../values/value.ts';
import { NO_INTS, withRoom } from './arrays.ts';

/** How far an id may run ahead of the number of ids and still be looked up by position. */
const SPARSEST_DENSE = 16;
const ALWAYS_DENSE = 1 << 16;

/** Finds a slot by id. Most graphs count their ids up from zero, and those are positions in an array. */
export class IdIndex {
  /** These hold a slot plus one, so that zero means none. */
  private byInteger = NO_INTS;
  private byLong = NO_INTS;
  private byPosition = NO_INTS;
  private readonly others = new KeyTable();
  private added = 0;

  /** The slot, or -1. */
  get(id: Value): number {
    const dense = typeof id === 'bigint' ? this.byLong : this.byInteger;
    const position = densePosition(id);
    if (position >= 0 && position < dense.length && dense[position] !== 0) return dense[position] - 1;
    if (this.others.size === 0) return -1;

    const found = this.others.find(id);
    return found < 0 ? -1 : this.byPosition[found] - 1;
  }

  set(id: Value, slot: number): void {
    const position = densePosition(id);
    const fits = position >= 0 && position < ALWAYS_DENSE + SPARSEST_DENSE * this.added++;

    if (!fits) {
      const found = this.others.intern(id);
      this.byPosition = withRoom(this.byPosition, found + 1);
      this.byPosition[found] = slot + 1;
    } else if (typeof id === 'bigint') {
      this.byLong = withRoom(this.byLong, position + 1);
      this.byLong[position] = slot + 1;
    } else {
      this.byInteger = withRoom(this.byInteger, position + 1);
      this.byInteger[position] = slot + 1;
    }
  }
}

function densePosition(id: Value): number {
  const number = typeof id === 'bigint' ? Number(id) : id;
  return typeof number === 'number' && (number | 0) === number ? number | 0 : -1;
}
