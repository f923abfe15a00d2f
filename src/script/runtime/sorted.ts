/** The maps and sets that do more than keep insertion order. */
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

    this.isSorted = true;
    const entries = this.entries().sort((a, b) => this.comparator(a.key, b.key));
    this.clear();
    for (const { key, value } of entries) super.set(key, value);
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
      const items = super.items().toSorted(this.comparator);
      this.clear();
      for (const item of items) super.add(item);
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
