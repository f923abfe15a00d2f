import type { Value } from '../values/value.ts';
import { ANY_LABEL } from './adjacency.ts';
import type { ElementTable } from './element-table.ts';
import type { Change, Mark } from './journal.ts';
import type { PropertyColumn } from './property-column.ts';
import type { TinkerGraph } from './tinker-graph.ts';

interface CellWrite {
  readonly slot: number;
  readonly column: PropertyColumn;
  readonly cell: Value | undefined;
  readonly id: Value | undefined;
}

/** What a transaction did to the vertices, or to the edges. A slot is never reused, so it goes on naming its element. */
class TableDraft {
  readonly added = new Set<number>();
  readonly removed = new Set<number>();
  private readonly cells: CellWrite[] = [];

  /** Call it while the writes are in the store, and `settle()` once they are out. */
  constructor(
    private readonly table: ElementTable,
    changes: readonly Change[],
    firstNewSlot: number,
  ) {
    const noteState = (slot: number) => (table.alive[slot] === 1 ? this.added : this.removed).add(slot);

    for (const { table: changed, slot, column } of changes) {
      if (changed !== table) continue;
      if (column) this.cells.push({ slot, column, cell: column.get(slot), id: column.ids.get(slot) });
      else noteState(slot);
    }
    for (let slot = firstNewSlot; slot < table.slots; slot++) noteState(slot);
  }

  /** Keeps only what differs from the committed graph. */
  settle(): void {
    const { alive } = this.table;
    for (const slot of this.added) if (alive[slot] === 1) this.added.delete(slot);
    for (const slot of this.removed) if (alive[slot] === 0) this.removed.delete(slot);
  }

  /** Whether the element will be there once this draft is. */
  keeps(slot: number): boolean {
    return this.added.has(slot) || (this.table.alive[slot] === 1 && !this.removed.has(slot));
  }

  /** Nobody has removed what this removes, or taken an id that this needs. */
  fits(): boolean {
    const { table } = this;
    const isFree = (holder: number) => holder < 0 || this.removed.has(holder);

    return (
      [...this.removed].every((slot) => table.alive[slot] === 1) &&
      [...this.added].every((slot) => isFree(table.find(table.ids.get(slot))))
    );
  }

  putBack(): void {
    const { table } = this;
    for (const slot of this.removed) table.remove(slot);
    for (const slot of this.added) table.restore(slot);
    for (const { slot, column, cell, id } of this.cells) table.writeCell(slot, column, cell, id);
  }
}

/** The writes of an open transaction, kept outside the store so that others do not see them. */
export class Draft {
  private constructor(
    private readonly graph: TinkerGraph,
    private readonly vertices: TableDraft,
    private readonly edges: TableDraft,
  ) {}

  /** @param takeBack returns the graph to the mark */
  static of(graph: TinkerGraph, mark: Mark, takeBack: () => void): Draft {
    const changes = graph.journal.changesSince(mark);
    const vertices = new TableDraft(graph.vertexTable, changes, mark.vertexSlots);
    const edges = new TableDraft(graph.edgeTable, changes, mark.edgeSlots);

    takeBack();
    vertices.settle();
    edges.settle();
    return new Draft(graph, vertices, edges);
  }

  /** Makes the writes again. It makes none, and says so, if the graph has no place for them any more. */
  putBack(): boolean {
    const { vertices, edges } = this;
    if (!vertices.fits() || !edges.fits() || !this.edgesKeepTheirEnds()) return false;

    // A mark makes the journal record changes to every slot there is.
    this.graph.mark();
    vertices.putBack();
    edges.putBack();
    return true;
  }

  private edgesKeepTheirEnds(): boolean {
    const { edgeTable } = this.graph;
    const hasEnds = (edge: number) =>
      this.vertices.keeps(edgeTable.outVertices[edge]) && this.vertices.keeps(edgeTable.inVertices[edge]);
    const losesAllEdges = (vertex: number) =>
      (['out', 'in'] as const).every(
        (side) =>
          !edgeTable
            .adjacency(side, ANY_LABEL)
            .edgesOf(vertex)
            .some((edge) => this.edges.keeps(edge)),
      );

    return [...this.edges.added].every(hasEnds) && [...this.vertices.removed].every(losesAllEdges);
  }
}
