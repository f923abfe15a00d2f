import { type Value, ValueObject } from '../values/value.ts';
import { Column } from './column.ts';
import { privateCopy } from './private-copy.ts';
import type { ValueIndex } from './value-index.ts';

export interface PropertyRecord {
  readonly id: Value;
  readonly value: Value;
  readonly meta?: ReadonlyMap<string, Value>;
}

/** The rare cell: a vertex with several values for one key, or a value with properties of its own. */
export class PropertyList extends ValueObject {
  constructor(readonly records: readonly PropertyRecord[]) {
    super();
  }

  get typeName(): string {
    return 'PropertyList';
  }

  /** The values, and those of their properties. */
  get contents(): Value[] {
    const contents: Value[] = [];
    for (const { value, meta } of this.records) contents.push(value, ...(meta?.values() ?? []));
    return contents;
  }

  toString(): string {
    return `${this.records.length} properties`;
  }
}

/** The values of one property key, by slot. */
export class PropertyColumn extends Column {
  /** The id of each vertex property that is not in a list. */
  readonly ids = new Column();
  /** Until this is set, readers need not look out for a PropertyList. */
  hasLists = false;
  index: ValueIndex | undefined = undefined;
  /** How often it has been scanned for a value, which tells when an index would pay. */
  searches = 0;

  constructor(readonly key: string) {
    super();
  }

  /** Every value in the cell, whichever form it has. */
  valuesAt(slot: number): Value[] {
    const cell = this.get(slot);
    if (cell === undefined) return [];
    return this.hasLists && cell instanceof PropertyList
      ? cell.records.map((record) => record.value)
      : [cell];
  }

  recordsAt(slot: number): readonly PropertyRecord[] {
    const cell = this.get(slot);
    if (cell === undefined) return [];
    return cell instanceof PropertyList ? cell.records : [{ id: this.ids.get(slot) ?? null, value: cell }];
  }

  protected override copy(cell: Value): Value {
    if (!(cell instanceof PropertyList)) return privateCopy(cell);

    const records = cell.records.map(({ id, value, meta }) => ({
      id,
      value: privateCopy(value),
      meta: meta && new Map(Array.from(meta, ([key, member]) => [key, privateCopy(member)])),
    }));
    return new PropertyList(records);
  }
}
