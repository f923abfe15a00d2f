import { Vertex } from '../values/elements.ts';
import { equivalent, hashOf } from '../values/equivalence.ts';
import type { Value } from '../values/value.ts';
import { ANY_LABEL, type Side } from './adjacency.ts';
import { alreadyRemoved } from './errors.ts';
import { type PropertyColumn, PropertyList, type PropertyRecord } from './property-column.ts';
import type { StoredEdge } from './stored-edge.ts';
import { StoredVertexProperty } from './stored-vertex-property.ts';
import type { CardinalityName, TinkerGraph } from './tinker-graph.ts';

export interface PropertyOptions {
  cardinality?: CardinalityName;
  id?: Value;
  meta?: Iterable<readonly [string, Value]>;
}

/** A handle on a vertex's slot. A graph has one for each vertex, so `===` compares them. */
export class StoredVertex extends Vertex {
  private readonly idHash: number;

  constructor(
    readonly graph: TinkerGraph,
    readonly slot: number,
  ) {
    super();
    this.idHash = hashOf(this.id);
  }

  get id(): Value {
    return this.graph.vertexTable.ids.get(this.slot);
  }

  get label(): string {
    return this.graph.vertexTable.labelAt(this.slot);
  }

  get isAlive(): boolean {
    return this.graph.vertexTable.alive[this.slot] === 1;
  }

  override hash(): number {
    return this.idHash;
  }

  override equals(other: Value): boolean {
    if (other instanceof StoredVertex && other.idHash !== this.idHash) return false;
    return this === other || super.equals(other);
  }

  properties(keys: readonly string[] = []): StoredVertexProperty[] {
    const properties: StoredVertexProperty[] = [];
    for (const column of this.graph.vertexTable.columnsAt(this.slot, keys)) {
      for (const { id, value } of column.recordsAt(this.slot))
        properties.push(new StoredVertexProperty(this, column, id, value));
    }
    return properties;
  }

  /** With no labels, edges of any label. */
  edges(side: Side, labels: readonly string[] = []): StoredEdge[] {
    const { edgeTable } = this.graph;
    const known = labels.map((label) => edgeTable.labels.find(label)).filter((code) => code >= 0);
    const edges: StoredEdge[] = [];

    for (const code of labels.length === 0 ? [ANY_LABEL] : known) {
      const adjacency = edgeTable.adjacency(side, code);
      const degree = adjacency.degree(this.slot);
      for (let i = 0; i < degree; i++)
        edges.push(this.graph.edgeAt(adjacency.edges[adjacency.starts[this.slot] + i]));
    }
    return edges;
  }

  /** Returns nothing for a null that the graph does not store; that removes a single-valued property. */
  setProperty(key: string, value: Value, options: PropertyOptions = {}): StoredVertexProperty | undefined {
    if (!this.isAlive) throw alreadyRemoved(this);

    const { graph, slot } = this;
    const column = graph.vertexTable.column(key);
    const cardinality = options.cardinality ?? graph.settings.defaultCardinality;

    if (value === null && !graph.settings.allowNullPropertyValues) {
      if (cardinality === 'single') this.writeRecords(column, []);
      return undefined;
    }

    const kept = cardinality === 'single' ? [] : column.recordsAt(slot);
    let record = cardinality === 'set' ? kept.find((other) => equivalent(other.value, value)) : undefined;
    if (!record) {
      record = { id: graph.claimPropertyId(options.id, slot), value };
      this.writeRecords(column, [...kept, record]);
    }

    const property = new StoredVertexProperty(this, column, record.id, value);
    for (const [metaKey, metaValue] of options.meta ?? []) property.setProperty(metaKey, metaValue);
    return property;
  }

  /** Stores a key's properties in the plainest form that holds them. */
  writeRecords(column: PropertyColumn, records: readonly PropertyRecord[]): void {
    const table = this.graph.vertexTable;

    if (records.length === 0) table.writeCell(this.slot, column, undefined);
    else if (records.length > 1 || records[0].meta?.size)
      table.writeCell(this.slot, column, new PropertyList(records));
    else table.writeCell(this.slot, column, records[0].value, records[0].id);
  }

  remove(): void {
    this.graph.removeVertexAt(this.slot);
  }
}
