import { Property, VertexProperty } from '../values/elements.ts';
import { equivalent } from '../values/equivalence.ts';
import type { Value } from '../values/value.ts';
import { alreadyRemoved } from './errors.ts';
import { checkName } from './names.ts';
import type { PropertyColumn, PropertyRecord } from './property-column.ts';
import type { StoredVertex } from './stored-vertex.ts';

/** One value of a vertex's key. It finds its meta-properties by its id. */
export class StoredVertexProperty extends VertexProperty {
  constructor(
    readonly element: StoredVertex,
    private readonly column: PropertyColumn,
    readonly id: Value,
    readonly value: Value,
  ) {
    super();
  }

  get key(): string {
    return this.column.key;
  }

  properties(keys: readonly string[] = []): Property[] {
    const meta = this.record()?.meta;
    if (!meta) return [];

    const present = keys.length === 0 ? [...meta.keys()] : [...new Set(keys)].filter((key) => meta.has(key));
    return present.map((key) => new Property(key, meta.get(key) ?? null, this));
  }

  /** A null that the graph does not store removes the property. */
  setProperty(key: string, value: Value): void {
    const record = this.record();
    if (!record) throw alreadyRemoved(this);
    checkName('Property key', key);

    if (value === null && !this.element.graph.settings.allowNullPropertyValues) this.removeProperty(key);
    else this.replaceBy([{ ...record, meta: new Map(record.meta).set(key, value) }]);
  }

  removeProperty(key: string): void {
    const record = this.record();
    const meta = new Map(record?.meta);
    if (record && meta.delete(key)) this.replaceBy([{ ...record, meta }]);
  }

  remove(): void {
    if (this.record()) this.replaceBy([]);
  }

  private record(): PropertyRecord | undefined {
    if (!this.element.isAlive) return undefined;
    return this.column.recordsAt(this.element.slot).find((record) => equivalent(record.id, this.id));
  }

  private replaceBy(replacement: PropertyRecord[]): void {
    const records = this.column.recordsAt(this.element.slot);
    this.element.writeRecords(
      this.column,
      records.flatMap((record) => (equivalent(record.id, this.id) ? replacement : [record])),
    );
  }
}
