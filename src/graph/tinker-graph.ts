import { QueryError } from '../values/errors.ts';
import { uninterrupted } from '../values/interrupt.ts';
import { type Value, ValueObject } from '../values/value.ts';
import { ANY_LABEL } from './adjacency.ts';
import { EdgeTable } from './edge-table.ts';
import { ElementIds } from './element-ids.ts';
import { ElementTable } from './element-table.ts';
import { alreadyRemoved, idTaken } from './errors.ts';
import { IdIndex } from './id-index.ts';
import { ID_MANAGERS, type IdManager, type IdManagerName } from './id-managers.ts';
import { Journal, type Mark } from './journal.ts';
import type { Service } from './services.ts';
import { StoredEdge } from './stored-edge.ts';
import { StoredVertex } from './stored-vertex.ts';
import type { Transactions } from './transactions.ts';

export type CardinalityName = 'single' | 'list' | 'set';

export interface GraphSettings {
  readonly vertexIds: IdManagerName;
  readonly edgeIds: IdManagerName;
  readonly propertyIds: IdManagerName;
  readonly defaultCardinality: CardinalityName;
  readonly allowNullPropertyValues: boolean;
  /** Where the count of generated ids starts. */
  readonly firstId: number;
}

const DEFAULT_SETTINGS: GraphSettings = {
  vertexIds: 'ANY',
  edgeIds: 'ANY',
  propertyIds: 'ANY',
  defaultCardinality: 'single',
  allowNullPropertyValues: false,
  firstId: 0,
};

/** The in-memory graph. It goes by TinkerGraph's name because scripts do. */
export class TinkerGraph extends ValueObject {
  readonly settings: GraphSettings;
  readonly journal = new Journal();
  vertexTable = new ElementTable(this.journal);
  edgeTable = new EdgeTable(this.journal, new ElementIds(true));
  readonly variables = new Map<string, Value>();
  readonly services = new Map<string, Service>();
  /** A TinkerTransactionGraph has them, and so has any graph during a client's request. */
  transactions: Transactions | undefined = undefined;

  private readonly vertexIds: IdManager;
  private readonly edgeIds: IdManager;
  private readonly propertyIds: IdManager;
  private handles: (StoredVertex | undefined)[] = [];
  /** The vertex of each property id that a user chose. Generated ones all lie behind `lastId`. */
  private chosenPropertyIds = new IdIndex();
  /** Vertices, edges and properties draw their ids from this one count. */
  private lastId: number;

  constructor(settings: Partial<GraphSettings> = {}) {
    super();
    this.settings = { ...DEFAULT_SETTINGS, ...settings };
    this.lastId = this.settings.firstId - 1;
    this.vertexIds = ID_MANAGERS[this.settings.vertexIds];
    this.edgeIds = ID_MANAGERS[this.settings.edgeIds];
    this.propertyIds = ID_MANAGERS[this.settings.propertyIds];
  }

  get typeName(): string {
    return 'TinkerGraph';
  }

  toString(): string {
    return `tinkergraph[vertices:${this.vertexTable.size} edges:${this.edgeTable.size}]`;
  }

  vertexAt(slot: number): StoredVertex {
    return this.handles[slot] ?? this.makeHandle(slot);
  }

  edgeAt(slot: number): StoredEdge {
    return new StoredEdge(this, slot);
  }

  /** The slot of the vertex with this id, or -1. */
  vertexSlot(id: Value): number {
    return id === null ? -1 : this.vertexTable.find(this.vertexIds.convert(id));
  }

  /** The slot of the edge with this id, or -1. */
  edgeSlot(id: Value): number {
    return id === null ? -1 : this.edgeTable.find(this.edgeIds.convert(id));
  }

  vertex(id: Value): StoredVertex | undefined {
    const slot = this.vertexSlot(id);
    return slot < 0 ? undefined : this.vertexAt(slot);
  }

  edge(id: Value): StoredEdge | undefined {
    const slot = this.edgeSlot(id);
    return slot < 0 ? undefined : this.edgeAt(slot);
  }

  /** Those that exist now and are still there when their turn comes. */
  *vertices(): Generator<StoredVertex> {
    for (let slot = 0, end = this.vertexTable.slots; slot < end; slot++) {
      if (this.vertexTable.alive[slot] === 1) yield this.vertexAt(slot);
    }
  }

  *edges(): Generator<StoredEdge> {
    for (let slot = 0, end = this.edgeTable.slots; slot < end; slot++) {
      if (this.edgeTable.alive[slot] === 1) yield this.edgeAt(slot);
    }
  }

  addVertex(label = 'vertex', id?: Value): StoredVertex {
    const slot = this.vertexTable.add(this.claimId('Vertex', this.vertexTable, this.vertexIds, id), label);
    this.handles.push(undefined);
    return this.vertexAt(slot);
  }

  addEdge(label: string, from: StoredVertex, to: StoredVertex, id?: Value): StoredEdge {
    this.checkEnd(from);
    this.checkEnd(to);
    return this.edgeAt(
      this.edgeTable.link(this.claimId('Edge', this.edgeTable, this.edgeIds, id), label, from.slot, to.slot),
    );
  }

  removeVertexAt(slot: number): void {
    for (const side of ['out', 'in'] as const) {
      for (const edge of this.edgeTable.adjacency(side, ANY_LABEL).edgesOf(slot)) this.edgeTable.remove(edge);
    }
    this.vertexTable.remove(slot);
  }

  /** The id for a new property of the vertex in this slot: the one chosen, or the next free one. */
  claimPropertyId(chosen: Value | undefined, vertexSlot: number): Value {
    if (chosen === undefined || chosen === null) return this.generateId(this.propertyIds);

    const id = this.propertyIds.convert(chosen);
    this.chosenPropertyIds.set(id, vertexSlot);
    return id;
  }

  /** Removes every element, variable and index, and starts the count of ids afresh. */
  clear(): void {
    for (const vertex of this.vertices()) vertex.remove();

    this.variables.clear();
    this.vertexTable.indexedKeys.clear();
    this.edgeTable.indexedKeys.clear();
    this.lastId = -1;
  }

  guardValues(isGuarded: boolean): void {
    this.vertexTable.guardValues(isGuarded);
    this.edgeTable.guardValues(isGuarded);
  }

  /** Takes tables that hold the same elements in other slots. */
  replaceTables(vertices: ElementTable, edges: EdgeTable): void {
    this.vertexTable = vertices;
    this.edgeTable = edges;
    this.handles = Array.from({ length: vertices.slots }, () => undefined);
    this.chosenPropertyIds = new IdIndex();

    for (const column of vertices.columns.values()) {
      for (let slot = 0; slot < vertices.slots; slot++)
        for (const { id } of column.recordsAt(slot)) this.chosenPropertyIds.set(id, slot);
    }
  }

  mark(): Mark {
    const { journal, vertexTable, edgeTable, lastId } = this;
    vertexTable.firstUnmarked = vertexTable.slots;
    edgeTable.firstUnmarked = edgeTable.slots;
    return {
      position: journal.position,
      version: journal.version,
      vertexSlots: vertexTable.slots,
      edgeSlots: edgeTable.slots,
      lastId,
    };
  }

  /** Takes back every change since the mark, the ids that were generated included. */
  rollBack(mark: Mark): void {
    if (mark.version === this.journal.version) return;

    uninterrupted(() => this.journal.undoTo(mark));
    this.edgeTable.removeFrom(mark.edgeSlots);
    this.vertexTable.removeFrom(mark.vertexSlots);
    this.lastId = mark.lastId;
    this.transactions?.noteRollBack(mark);
  }

  /** Runs `change`, and leaves the graph as it was if that throws. */
  atomically<Result>(change: () => Result): Result {
    const mark = this.mark();
    try {
      return change();
    } catch (error) {
      this.rollBack(mark);
      throw error;
    }
  }

  private makeHandle(slot: number): StoredVertex {
    const vertex = new StoredVertex(this, slot);
    this.handles[slot] = vertex;
    return vertex;
  }

  private checkEnd(vertex: StoredVertex): void {
    if (vertex.graph !== this) throw new QueryError(`${vertex} belongs to another graph`);
    if (!vertex.isAlive) throw alreadyRemoved(vertex);
  }

  private claimId(kind: 'Vertex' | 'Edge', table: ElementTable, manager: IdManager, chosen?: Value): Value {
    if (chosen === undefined || chosen === null) return this.generateId(manager);

    const id = manager.convert(chosen);
    if (table.find(id) >= 0) throw idTaken(kind, id);
    return id;
  }

  private generateId(manager: IdManager): Value {
    for (;;) {
      const id = manager.generate(++this.lastId);
      const propertyOwner = this.chosenPropertyIds.get(id);
      const isPropertyId = propertyOwner >= 0 && this.vertexTable.alive[propertyOwner] === 1;
      if (!isPropertyId && this.vertexTable.find(id) < 0 && this.edgeTable.find(id) < 0) return id;
    }
  }
}
