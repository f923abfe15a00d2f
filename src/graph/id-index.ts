import { uninterrupted } from '../values/interrupt.ts';
import { KeyTable } from '../values/key-table.ts';
import { longToDouble } from '../values/long.ts';
import type { Value } from '../values/value.ts';
import { NO_INTS, withRoom } from './arrays.ts';

/** How far an id may run ahead of the number of ids and still be looked up by position. */
const SPARSEST_DENSE = 16;
const ALWAYS_DENSE = 1 << 16;
const MOST_PREFIXES = 8;
const MOST_DIGITS = 9;

const ZERO = 0x30;

/** Ids that differ only in a number: the Integers, the Longs, or strings such as 'user7' with one prefix. */
export class Series {
  /** By number, a slot plus one, so that zero means none. */
  slots = NO_INTS;

  constructor(readonly prefix = '') {}

  /** The number that follows the prefix, or -1. A leading zero would let two ids have one number. */
  numberIn(id: string): number {
    const start = this.prefix.length;
    const digits = id.length - start;
    if (digits < 1 || digits > MOST_DIGITS || (digits > 1 && id.charCodeAt(start) === ZERO)) return -1;

    for (let at = 0; at < start; at++) {
      if (id.charCodeAt(at) !== this.prefix.charCodeAt(at)) return -1;
    }

    let number = 0;
    for (let at = start; at < id.length; at++) {
      const digit = id.charCodeAt(at) - ZERO;
      if (digit < 0 || digit > 9) return -1;
      number = number * 10 + digit;
    }
    return number;
  }
}

/** Finds a slot by id. Most graphs count their ids up from zero, and those are positions in an array. */
export class IdIndex {
  private readonly integers = new Series();
  private readonly longs = new Series();
  private readonly strings: Series[] = [];

  private readonly others = new KeyTable();
  private otherSlots = NO_INTS;
  private added = 0;

  /** The number of the id that was last looked up or filed. */
  number = 0;

  /** The slot, or -1. */
  get(id: Value): number {
    if (this.added === 0) return -1;

    const series = this.seriesOf(id);
    const entry = series && this.number < series.slots.length ? series.slots[this.number] : 0;
    if (entry !== 0 || this.others.size === 0) return entry - 1;

    const found = this.others.find(id);
    return found < 0 ? -1 : this.otherSlots[found] - 1;
  }

  /** Gives the series that the id was filed in, if any; `number` is then its place in that. */
  set(id: Value, slot: number): Series | undefined {
    const series = this.seriesOf(id) ?? this.newSeriesFor(id);

    if (series && this.number < ALWAYS_DENSE + SPARSEST_DENSE * this.added) {
      series.slots = withRoom(series.slots, this.number + 1);
      series.slots[this.number] = slot + 1;
    } else {
      // Hashing a list can be stopped, and by now the element has its slot.
      const found =
        typeof id === 'object' ? uninterrupted(() => this.others.intern(id)) : this.others.intern(id);
      this.otherSlots = withRoom(this.otherSlots, found + 1);
      this.otherSlots[found] = slot + 1;
    }
    this.added++;
    return series;
  }

  private seriesOf(id: Value): Series | undefined {
    if (typeof id === 'string') {
      for (const series of this.strings) {
        this.number = series.numberIn(id);
        if (this.number >= 0) return series;
      }
      return undefined;
    }

    const number = typeof id === 'bigint' ? longToDouble(id) : id;
    if (typeof number !== 'number' || (number | 0) !== number || number < 0) return undefined;
    this.number = number | 0;
    return typeof id === 'bigint' ? this.longs : this.integers;
  }

  private newSeriesFor(id: Value): Series | undefined {
    if (typeof id !== 'string' || this.strings.length === MOST_PREFIXES) return undefined;

    const prefix = /^(\D{0,32})(?:0|[1-9]\d{0,8})$/.exec(id)?.[1];
    if (prefix === undefined) return undefined;

    this.strings.push(new Series(prefix));
    return this.seriesOf(id);
  }
}
