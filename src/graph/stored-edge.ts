import { Edge, Property } from '../values/elements.ts';
import type { Value } from '../values/value.ts';
import { alreadyRemoved } from './errors.ts';
import type { StoredVertex } from './stored-vertex.ts';
import type { TinkerGraph } from './tinker-graph.ts';

/** A handle on an edge's slot. Edges are many, so these are made on demand and not kept. */
export class StoredEdge extends Edge {
  constructor(
    readonly graph: TinkerGraph,
    readonly slot: number,
  ) {
    super();
  }

  get id(): Value {
    return this.graph.edgeTable.ids.get(this.slot);
  }

  get label(): string {
    return this.graph.edgeTable.labelAt(this.slot);
  }

  get isAlive(): boolean {
    return this.graph.edgeTable.alive[this.slot] === 1;
  }

  get outVertex(): StoredVertex {
    return this.graph.vertexAt(this.graph.edgeTable.outVertices[this.slot]);
  }

  get inVertex(): StoredVertex {
    return this.graph.vertexAt(this.graph.edgeTable.inVertices[this.slot]);
  }

  override equals(other: Value): boolean {
    return (
      (other instanceof StoredEdge && other.slot === this.slot && other.graph === this.graph) ||
      super.equals(other)
    );
  }

  properties(keys: readonly string[] = []): Property[] {
    return this.graph.edgeTable
      .columnsAt(this.slot, keys)
      .map((column) => new Property(column.key, column.get(this.slot) ?? null, this));
  }

  /** A null that the graph does not store removes the property. */
  setProperty(key: string, value: Value): void {
    if (!this.isAlive) throw alreadyRemoved(this);

    const { edgeTable, settings } = this.graph;
    const isStored = value !== null || settings.allowNullPropertyValues;
    edgeTable.writeCell(this.slot, edgeTable.column(key), isStored ? value : undefined);
  }

  removeProperty(key: string): void {
    const { edgeTable } = this.graph;
    for (const column of edgeTable.columnsAt(this.slot, [key]))
      edgeTable.writeCell(this.slot, column, undefined);
  }

  remove(): void {
    this.graph.edgeTable.remove(this.slot);
  }
}
