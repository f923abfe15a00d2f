/** What a graph computer works on: a stored graph, less what filters hide, plus what programs have computed. */
import type { Adjacency, Side } from '../../graph/adjacency.ts';
import { EdgeTable } from '../../graph/edge-table.ts';
import { ElementTable } from '../../graph/element-table.ts';
import { Journal } from '../../graph/journal.ts';
import type { Names } from '../../graph/names.ts';
import { PropertyColumn } from '../../graph/property-column.ts';
import type { Service } from '../../graph/services.ts';
import { Shape } from '../../graph/shape.ts';
import { StoredVertex } from '../../graph/stored-vertex.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import type { ValueIndex } from '../../graph/value-index.ts';
import { QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import type { Value } from '../../values/value.ts';

function refuseWrite(): never {
  throw new QueryError('the graph cannot be changed on a graph computer', {
    hint: 'write with a g that has no withComputer()',
    exception: 'UnsupportedOperationException',
  });
}

/** Gives a new table the elements and columns of another, which it does not copy. */
function share(table: ElementTable, stored: ElementTable, alive: Uint8Array): void {
  table.slots = stored.slots;
  table.alive = alive;
  table.size = alive === stored.alive ? stored.size : alive.reduce((count, isAlive) => count + isAlive, 0);
  table.labelCodes = stored.labelCodes;
  for (const [key, column] of stored.columns) table.columns.set(key, column);
}

export class VertexView extends ElementTable {
  override readonly labels: Names;
  /** The columns that programs have added, by key. Each stands in for a stored one of the same key. */
  readonly computed = new Map<string, PropertyColumn>();

  private readonly noKeys = new Shape([]);
  private readonly shapesShown = new Map<Shape, Shape>();
  private lastPropertyId = 0;

  /** @param keys if given, the only stored properties that it shows */
  constructor(
    private readonly stored: ElementTable,
    alive: Uint8Array = stored.alive.slice(),
    keys?: readonly string[],
  ) {
    super(new Journal(), stored.ids);
    this.labels = stored.labels;
    share(this, stored, alive);

    for (const key of stored.columns.keys()) {
      if (keys && !keys.includes(key)) this.columns.delete(key);
    }
  }

  /** Gives every vertex a property. Their ids count down from zero, away from those that the graph generates. */
  addComputed(key: string, valueAt: (slot: number) => Value): void {
    const column = new PropertyColumn(key);
    for (let slot = 0; slot < this.slots; slot++) {
      tick();
      if (this.alive[slot] === 0) continue;

      column.set(slot, valueAt(slot));
      column.ids.set(slot, --this.lastPropertyId);
    }

    this.columns.set(key, column);
    this.computed.set(key, column);
    this.shapesShown.clear();
  }

  override shapeAt(slot: number): Shape {
    if (this.alive[slot] !== 1) return this.noKeys;

    const stored = this.stored.shapeAt(slot);
    let shown = this.shapesShown.get(stored);
    if (!shown) {
      const kept = stored.columns.filter((column) => this.columns.get(column.key) === column);
      shown = [...kept, ...this.computed.values()].reduce((shape, column) => shape.with(column), this.noKeys);
      this.shapesShown.set(stored, shown);
    }
    return shown;
  }

  /** A stored column keeps its index, so that must cover the stored table. */
  override indexOf(column: PropertyColumn): ValueIndex {
    return this.computed.has(column.key) ? super.indexOf(column) : this.stored.indexOf(column);
  }

  override writeCell(): never {
    refuseWrite();
  }
}

export class EdgeView extends EdgeTable {
  override readonly labels: Names;
  override readonly listedOrder: Record<Side, Int32Array>;

  /** @param sides the tables to take the adjacency from: an edge may show on only one side, as under `outE()` */
  constructor(
    private readonly stored: EdgeTable,
    alive: Uint8Array,
    private readonly sides?: Record<Side, EdgeTable>,
  ) {
    super(new Journal(), stored.ids);
    this.labels = stored.labels;
    this.listedOrder = stored.listedOrder;
    this.outVertices = stored.outVertices;
    this.inVertices = stored.inVertices;
    share(this, stored, alive);
  }

  override adjacency(side: Side, labelCode: number): Adjacency {
    return this.sides ? this.sides[side].adjacency(side, labelCode) : super.adjacency(side, labelCode);
  }

  override shapeAt(slot: number): Shape {
    return this.stored.shapeAt(slot);
  }

  override indexOf(column: PropertyColumn): ValueIndex {
    return this.stored.indexOf(column);
  }

  override writeCell(): never {
    refuseWrite();
  }

  override remove(): never {
    refuseWrite();
  }
}

/** Its elements have the slots of the stored ones, so every step and fast path reads it like any other graph. */
export class GraphView extends TinkerGraph {
  override readonly services: Map<string, Service>;
  /** As long as the table from the start: an array that is filled out of order would turn into a hash table. */
  private readonly viewHandles: (StoredVertex | undefined)[];

  constructor(
    readonly stored: TinkerGraph,
    override readonly vertexTable: VertexView,
    override readonly edgeTable: EdgeView,
  ) {
    super(stored.settings);
    this.services = stored.services;
    this.viewHandles = new Array(vertexTable.slots);
  }

  override vertexAt(slot: number): StoredVertex {
    this.viewHandles[slot] ??= new StoredVertex(this, slot);
    return this.viewHandles[slot];
  }

  override addVertex(): never {
    refuseWrite();
  }

  override addEdge(): never {
    refuseWrite();
  }

  override removeVertexAt(): never {
    refuseWrite();
  }
}
