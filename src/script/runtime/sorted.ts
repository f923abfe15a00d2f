/** The maps and sets that do more than keep insertion order. */
import { KeyTable } from '../../values/key-table.ts';
import { ValueMap } from '../../values/map.ts';
import { ValueSet } from '../../values/set.ts';
import type { Lambda, Value } from '../../values/value.ts';
import { sortOrder } from './comparison.ts';

export type Comparator = (a: Value, b: Value) => number;

/** TreeMap. It sorts when it is next read, so filling it stays cheap. */
export class SortedMap extends ValueMap {
  private isSorted = true;

  constructor(readonly comparator: Comparator = sortOrder) {
    super();
  }

  override get typeName(): string {
    return 'TreeMap';
  }

  override set(key: Value, value: Value): this {
    this.isSorted &&= this.has(key);
    return super.set(key, value);
  }

  override keys(): readonly Value[] {
    this.sort();
    return super.keys();
  }

  override values(): readonly Value[] {
    this.sort();
    return super.values();
  }

  private sort(): void {
    if (this.isSorted) return;

    // The comparator may fail or be stopped, and the map must then stay whole.
    const [keys, values] = [super.keys(), super.values()];
    const positions = [...keys.keys()].sort((a, b) => this.comparator(keys[a], keys[b]));

    const sortedKeys = new KeyTable(positions.map((position) => keys[position]));
    this.replaceAll(
      sortedKeys,
      positions.map((position) => values[position]),
    );
    this.isSorted = true;
  }
}

/** TreeSet. */
export class SortedSet extends ValueSet {
  private isSorted = true;

  constructor(readonly comparator: Comparator = sortOrder) {
    super();
  }

  override get typeName(): string {
    return 'TreeSet';
  }

  override add(item: Value): boolean {
    const isNew = super.add(item);
    this.isSorted &&= !isNew;
    return isNew;
  }

  override items(): readonly Value[] {
    if (!this.isSorted) {
      this.replaceAll(super.items().toSorted(this.comparator));
      this.isSorted = true;
    }
    return super.items();
  }
}

/** What `withDefault` gives: reading a missing key adds it. */
export class DefaultingMap extends ValueMap {
  constructor(readonly makeDefault: Lambda) {
    super();
  }
}

/** `map[key]`, as a script reads it. */
export function valueIn(map: ValueMap, key: Value): Value {
  const value = map.get(key);
  if (value !== undefined) return value;
  if (!(map instanceof DefaultingMap)) return null;

  const made = map.makeDefault.call([key]);
  map.set(key, made);
  return made;
}

export function filledMap<Filled extends ValueMap>(
  map: Filled,
  entries: Iterable<readonly [Value, Value]>,
): Filled {
  for (const [key, value] of entries) map.set(key, value);
  return map;
}

export function filledSet<Filled extends ValueSet>(set: Filled, items: Iterable<Value>): Filled {
  for (const item of items) set.add(item);
  return set;
}
