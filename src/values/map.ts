import { combineHashes, equivalent, hashOf } from './equivalence.ts';
import { tick } from './interrupt.ts';
import { KeyTable } from './key-table.ts';
import { joinedText, textOf } from './text.ts';
import { type Value, ValueObject } from './value.ts';

export class MapEntry extends ValueObject {
  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }

  get typeName(): string {
    return 'Entry';
  }

  override equals(other: Value): boolean {
    return (
      other instanceof MapEntry && equivalent(this.key, other.key) && equivalent(this.value, other.value)
    );
  }

  override hash(): number {
    return combineHashes(hashOf(this.key), hashOf(this.value));
  }

  toString(): string {
    return `${textOf(this.key)}=${textOf(this.value)}`;
  }
}

/** A map in insertion order, whose keys may be any value. */
export class ValueMap extends ValueObject implements Iterable<[Value, Value]> {
  private table: KeyTable;
  private cells: Value[];
  private sharesKeys: boolean;

  /** Many rows can share one table of keys: a map copies it before its own keys change. */
  constructor(sharedKeys?: KeyTable, values: Value[] = []) {
    super();
    this.table = sharedKeys ?? new KeyTable();
    this.cells = values;
    this.sharesKeys = sharedKeys !== undefined;
  }

  static of(entries: Iterable<readonly [Value, Value]>): ValueMap {
    const map = new ValueMap();
    for (const [key, value] of entries) map.set(key, value);
    return map;
  }

  get typeName(): string {
    return 'LinkedHashMap';
  }

  get size(): number {
    return this.table.size;
  }

  has(key: Value): boolean {
    return this.table.find(key) >= 0;
  }

  get(key: Value): Value | undefined {
    const position = this.table.find(key);
    return position < 0 ? undefined : this.cells[position];
  }

  set(key: Value, value: Value): this {
    if (this.sharesKeys && !this.has(key)) this.ownKeys();
    this.cells[this.table.intern(key)] = value;
    return this;
  }

  delete(key: Value): boolean {
    const position = this.table.find(key);
    if (position < 0) return false;

    this.ownKeys();
    this.table.removeAt(position);
    this.cells[position] = null;
    if (this.table.removed > this.size) this.compact();
    return true;
  }

  clear(): void {
    this.replaceAll(new KeyTable(), []);
  }

  /** Takes over a table of keys and their values, without hashing them again. */
  replaceAll(keys: KeyTable, values: Value[]): void {
    this.table = keys;
    this.cells = values;
    this.sharesKeys = false;
  }

  /** A view that holds until the map next changes. */
  keys(): readonly Value[] {
    this.compact();
    return this.table.compact();
  }

  /** A view that holds until the map next changes. */
  values(): readonly Value[] {
    this.compact();
    return this.cells;
  }

  entries(): MapEntry[] {
    return this.keys().map((key, position) => new MapEntry(key, this.cells[position]));
  }

  [Symbol.iterator](): Iterator<[Value, Value]> {
    return this.keys()
      .map((key, position): [Value, Value] => [key, this.cells[position]])
      .values();
  }

  override equals(other: Value): boolean {
    if (!(other instanceof ValueMap) || other.size !== this.size) return false;

    tick(this.size);
    return this.keys().every((key, position) => {
      const value = other.get(key);
      return value !== undefined && equivalent(this.cells[position], value);
    });
  }

  override hash(): number {
    tick(this.size);

    let hash = 0;
    for (const [key, value] of this)
      hash = (hash + Math.imul(hashOf(key) | 1, hashOf(value) ^ 0x5bd1e995)) | 0;
    return hash;
  }

  toString(): string {
    return `{${joinedText(this.entries())}}`;
  }

  private ownKeys(): void {
    if (this.sharesKeys) this.table = this.table.copy();
    this.sharesKeys = false;
  }

  private compact(): void {
    if (this.table.removed === 0) return;

    this.cells = this.cells.filter((_, position) => this.table.keys[position] !== undefined);
    this.table.compact();
  }
}
