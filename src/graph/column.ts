import { longToDouble } from '../values/long.ts';
import { BoxedNumber, long } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';
import { NO_BYTES, NO_DOUBLES, withRoom } from './arrays.ts';
import { privateCopy } from './private-copy.ts';

/** What a cell's number means. */
export const Tag = {
  absent: 0,
  /** An Integer, or a Double that needs no box. */
  number: 1,
  long: 2,
  wholeDouble: 3,
  /** A position in `objects`. */
  object: 4,
} as const;

/** A column grows to cover a slot while at least one slot in this many has a value. */
const SPARSEST_DENSE = 32;
const ALWAYS_DENSE = 1024;

/** One optional value for each slot, with numbers unboxed in a typed array. */
export class Column {
  tags = NO_BYTES;
  numbers = NO_DOUBLES;
  readonly objects: Value[] = [];
  /** Whether objects pass through `copy()` on their way in and out. */
  isGuarded = false;

  /** Slots beyond the arrays, so that a rare key costs little in a large graph. */
  private overflow: Map<number, Value> | undefined = undefined;
  private writes = 0;

  get(slot: number): Value | undefined {
    if (slot >= this.tags.length) return this.guarded(this.overflow?.get(slot));

    switch (this.tags[slot]) {
      case Tag.number:
        return this.numbers[slot];
      case Tag.object:
        return this.guarded(this.objects[this.numbers[slot]]);
      case Tag.long:
        return long(this.numbers[slot]);
      case Tag.wholeDouble:
        return new BoxedNumber('Double', this.numbers[slot]);
      default:
        return undefined;
    }
  }

  has(slot: number): boolean {
    return slot < this.tags.length ? this.tags[slot] !== Tag.absent : this.overflow?.has(slot) === true;
  }

  set(slot: number, given: Value): void {
    const value = this.isGuarded ? this.copy(given) : given;
    this.writes++;
    if (slot < this.tags.length || this.growTo(slot)) {
      this.store(slot, value);
    } else {
      this.overflow ??= new Map();
      this.overflow.set(slot, value);
    }
  }

  delete(slot: number): void {
    if (slot >= this.tags.length) this.overflow?.delete(slot);
    else this.write(slot, Tag.absent, 0);
  }

  /** Whether any value passes the test. Those that are kept unboxed are not tried. */
  someObject(test: (value: Value, slot: number) => boolean): boolean {
    return (
      this.tags.some((tag, slot) => tag === Tag.object && test(this.objects[this.numbers[slot]], slot)) ||
      [...(this.overflow ?? [])].some(([slot, value]) => test(value, slot))
    );
  }

  protected copy(value: Value): Value {
    return privateCopy(value);
  }

  private guarded(value: Value | undefined): Value | undefined {
    return this.isGuarded && value !== undefined ? this.copy(value) : value;
  }

  private store(slot: number, value: Value): void {
    if (typeof value === 'number') {
      this.write(slot, Tag.number, value);
    } else if (typeof value === 'bigint' && Number.isSafeInteger(longToDouble(value))) {
      this.write(slot, Tag.long, longToDouble(value));
    } else if (value instanceof BoxedNumber && value.type === 'Double') {
      this.write(slot, Tag.wholeDouble, value.value);
    } else if (this.tags[slot] === Tag.object) {
      this.objects[this.numbers[slot]] = value;
    } else {
      this.write(slot, Tag.object, this.objects.push(value) - 1);
    }
  }

  private write(slot: number, tag: number, number: number): void {
    if (this.tags[slot] === Tag.object) this.objects[this.numbers[slot]] = null;
    this.tags[slot] = tag;
    this.numbers[slot] = number;
  }

  private growTo(slot: number): boolean {
    if (slot >= ALWAYS_DENSE && this.writes * SPARSEST_DENSE < slot) return false;

    this.tags = withRoom(this.tags, slot + 1);
    this.numbers = withRoom(this.numbers, slot + 1);

    for (const [held, value] of this.overflow ?? []) {
      if (held >= this.tags.length) continue;
      this.store(held, value);
      this.overflow?.delete(held);
    }
    return true;
  }
}
