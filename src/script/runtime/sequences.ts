/** Groovy's collection methods work on anything with items. This is the one view of all such values. */

import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { checkItemCount } from '../../values/memory.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { ValueIterator } from '../iterator.ts';
import { unitsOf } from '../library/long-text.ts';
import { failure } from './exceptions.ts';
import { Range } from './range.ts';

/** A list, set, range, path or iterator. */
export type Sequence = Value[] | (ValueObject & Iterable<Value>);

export function isSequence(value: Value | undefined): value is Sequence {
  if (Array.isArray(value)) return true;
  return value instanceof ValueObject && Symbol.iterator in value && !(value instanceof ValueMap);
}

/** An entry through which its map can be changed. */
export class LiveEntry extends MapEntry {
  declare value: Value;

  constructor(
    private readonly map: ValueMap,
    key: Value,
    value: Value,
  ) {
    super(key, value);
  }

  setValue(value: Value): void {
    this.value = value;
    this.map.set(this.key, value);
  }
}

export function entriesOf(map: ValueMap): MapEntry[] {
  const values = map.values();
  return map.keys().map((key, position) => new LiveEntry(map, key, values[position]));
}

/** What `for (x in value)` goes through: items, entries, characters, or else the value alone. */
export function itemsOf(value: Value): Iterable<Value> {
  if (isSequence(value)) return value;
  if (value instanceof ValueMap) return entriesOf(value);
  if (typeof value === 'string') return unitsOf(value);
  return value === null ? [] : [value];
}

/** A list whose length comes from the script, and so may be too great. */
export function generated(length: number, itemAt: (position: number) => Value): Value[] {
  checkItemCount(length);

  const list: Value[] = [];
  for (let position = 0; position < length; position++) {
    tick();
    list.push(itemAt(position));
  }
  return list;
}

/** The items in a new list. */
export function listOf(value: Value): Value[] {
  if (Array.isArray(value)) return value.slice();
  if (value instanceof Range) return generated(value.size, (position) => value.at(position));
  return value instanceof ValueIterator ? value.toList() : Array.from(itemsOf(value));
}

/** The items in a list that must not be changed, as it may be the value itself. */
export function viewOf(value: Value): readonly Value[] {
  return Array.isArray(value) ? value : listOf(value);
}

/** Visits the items until `visit` returns something, and returns that. */
export function visitItems<Result>(
  value: Value,
  visit: (item: Value) => Result | undefined,
): Result | undefined {
  let result: Result | undefined;

  if (Array.isArray(value)) {
    for (let i = 0, { length } = value; i !== value.length && result === undefined; i++) {
      if (value.length !== length) throw changedMeanwhile();
      result = visit(value[i]);
    }
  } else if (value instanceof Range) {
    for (let i = 0, { size } = value; i < size && result === undefined; i++) {
      tick();
      result = visit(value.at(i));
    }
  } else if (value instanceof ValueIterator) {
    while (result === undefined && value.hasNext()) result = visit(value.poll() ?? null);
  } else {
    return visitItems(listOf(value), visit);
  }
  return result;
}

function changedMeanwhile() {
  return failure(
    'ConcurrentModificationException',
    'the list changed while it was being looped over',
    'loop over a copy, made with toList()',
  );
}

/** An iterator of ours over one of JavaScript's. */
export class ItemIterator extends ValueIterator {
  private readonly source: Iterator<Value>;

  constructor(items: Iterable<Value>) {
    super();
    this.source = items[Symbol.iterator]();
  }

  get typeName(): string {
    return 'Iterator';
  }

  toString(): string {
    return 'iterator';
  }

  protected fetch(): Value | undefined {
    return this.source.next().value;
  }
}
