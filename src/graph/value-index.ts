import { KeyTable } from '../values/key-table.ts';
import { isNumeric, numberType, toDouble } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';

/** A Float can equal a number with another value as a double, unless it is a whole number below this. */
const EXACT_IN_FLOAT = 2 ** 24;

const isFloat = (value: Value) => isNumeric(value) && numberType(value) === 'Float';

/** Equal numbers of different types share a key. */
function indexKey(value: Value): Value | undefined {
  if (typeof value === 'string' || typeof value === 'boolean') return value;
  return isNumeric(value) ? toDouble(value) + 0 : undefined;
}

/**
 * The slots that have, or once had, each value of a column. Readers test what it gives them, so it needs no
 * upkeep when values change, elements go or a write is taken back.
 */
export class ValueIndex {
  private readonly keys = new KeyTable();
  private readonly slots: (number | number[])[] = [];
  private readonly unsorted = new Set<number>();
  private hasFloats = false;

  static canFind(value: Value): boolean {
    return indexKey(value) !== undefined;
  }

  /** Whether `candidates` has every slot whose value equals this one. */
  isExactFor(value: Value): boolean {
    if (!isNumeric(value) || !(this.hasFloats || isFloat(value))) return true;
    return Number.isInteger(toDouble(value)) && Math.abs(toDouble(value)) < EXACT_IN_FLOAT;
  }

  add(value: Value, slot: number): void {
    const key = indexKey(value);
    if (key === undefined) return;
    this.hasFloats ||= isFloat(value);

    const position = this.keys.intern(key);
    const known = this.slots[position];
    if (known === undefined) {
      this.slots[position] = slot;
      return;
    }

    const list = typeof known === 'number' ? [known] : known;
    const last = list[list.length - 1];
    if (slot === last) return;
    if (slot < last) this.unsorted.add(position);
    list.push(slot);
    this.slots[position] = list;
  }

  /** In slot order. The list may grow later, but what is in it stays in place. */
  candidates(value: Value): readonly number[] {
    const position = this.keys.find(indexKey(value) ?? null);
    if (position < 0) return [];

    const known = this.slots[position];
    if (typeof known === 'number') return [known];
    if (!this.unsorted.delete(position)) return known;

    const sorted = [...new Set(known)].sort((a, b) => a - b);
    this.slots[position] = sorted;
    return sorted;
  }
}
