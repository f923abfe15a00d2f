import { hashOf } from './equivalence.ts';
import { tick } from './interrupt.ts';
import { KeyTable } from './key-table.ts';
import { checkItemCount } from './memory.ts';
import { joinedText, listText, textOf } from './text.ts';
import { Collection, type Value } from './value.ts';

function unorderedHash(items: readonly Value[]): number {
  tick(items.length);
  return items.reduce<number>((sum, item) => (sum + hashOf(item)) | 0, 0);
}

/** A set in insertion order. */
export class ValueSet extends Collection {
  private table = new KeyTable();

  constructor(items: Iterable<Value> = []) {
    super();
    for (const item of items) this.table.add(item);
  }

  get typeName(): string {
    return 'LinkedHashSet';
  }

  get size(): number {
    return this.table.size;
  }

  has(item: Value): boolean {
    return this.table.find(item) >= 0;
  }

  /** Says whether the item was new. */
  add(item: Value): boolean {
    return this.table.add(item);
  }

  delete(item: Value): boolean {
    const position = this.table.find(item);
    if (position < 0) return false;

    this.table.removeAt(position);
    if (this.table.removed > this.size) this.table.compact();
    return true;
  }

  clear(): void {
    this.replaceAll([]);
  }

  /** Takes over distinct items, without hashing them. */
  protected replaceAll(items: Value[]): void {
    this.table = new KeyTable(items);
  }

  /** A view that holds until the set next changes. */
  items(): readonly Value[] {
    return this.table.compact();
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.items().values();
  }

  override equals(other: Value): boolean {
    if (!(other instanceof ValueSet) || other.size !== this.size) return false;

    tick(this.size);
    return this.items().every((item) => other.has(item));
  }

  override hash(): number {
    return unorderedHash(this.items());
  }

  toString(): string {
    return listText(this);
  }
}

/** Distinct values with a count for each, as `aggregate()` gathers them. It iterates with the repeats. */
export class BulkSet extends Collection {
  private readonly table = new KeyTable();
  private readonly counts: number[] = [];
  private total = 0;

  get typeName(): string {
    return 'BulkSet';
  }

  get size(): number {
    return this.total;
  }

  add(item: Value, bulk = 1): void {
    const position = this.table.intern(item);
    this.counts[position] = (this.counts[position] ?? 0) + bulk;
    this.total += bulk;
  }

  has(item: Value): boolean {
    return this.table.find(item) >= 0;
  }

  countOf(item: Value): number {
    return this.counts[this.table.find(item)] ?? 0;
  }

  distinct(): readonly Value[] {
    return this.table.compact();
  }

  *[Symbol.iterator](): Iterator<Value> {
    checkItemCount(this.total);

    for (const [position, item] of this.distinct().entries()) {
      for (let left = this.counts[position]; left > 0; left--) {
        tick();
        yield item;
      }
    }
  }

  override equals(other: Value): boolean {
    if (!(other instanceof BulkSet) || other.size !== this.size) return false;
    return this.distinct().every((item, position) => other.countOf(item) === this.counts[position]);
  }

  override hash(): number {
    return unorderedHash(this.distinct());
  }

  toString(): string {
    const entries = this.distinct().map((item, position) => `${textOf(item)}=${this.counts[position]}`);
    return `{${joinedText(entries)}}`;
  }
}
