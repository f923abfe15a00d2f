import type { Side } from '../../graph/adjacency.ts';
import { idTaken } from '../../graph/errors.ts';
import { ID_MANAGERS, type IdManager } from '../../graph/id-managers.ts';
import { checkName } from '../../graph/names.ts';
import type { PropertyRecord } from '../../graph/property-column.ts';
import type { StoredVertex } from '../../graph/stored-vertex.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { tick } from '../../values/interrupt.ts';
import { castNumber, isIntegral } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { counted } from '../counts.ts';
import { located, Malformed, quoted } from '../faults.ts';
import { parseWhole } from '../scalars.ts';
import { EdgeQueue } from './edge-queue.ts';
import type { EdgeRecord, VertexPropertyRecord } from './records.ts';

/** How one file is to be loaded. */
export interface LoadPlan {
  readonly name: string;
  /** What the numbers in its messages count. */
  readonly unit: 'line' | 'byte';
  /** Whether a key's several values are cut down as the graph's default cardinality says. */
  readonly obeysCardinality: boolean;
  /** The size of the graph at which reading stops. */
  readonly vertexLimit: number;
  note(message: string): void;
}

/** Thrown to leave a reader when the graph has all the vertices that were asked for. */
export class LimitReached extends Error {}

/** The other ways to write a whole number as an id. */
function respellings(id: Value): Value[] {
  const whole = typeof id === 'string' && id.length <= 20 ? parseWhole(id) : id;
  if (!isIntegral(whole) || textOf(whole) !== textOf(id)) return [];

  const numbers = (['Integer', 'Long', 'Short', 'Byte'] as const).map((type) => castNumber(whole, type));
  return [...numbers.filter((number) => textOf(number) === textOf(id)), textOf(id)];
}

/** Puts one file's elements into a graph. Edges whose vertices have not come yet wait for `finish`. */
export class Loader {
  /** Whether an edge makes the vertices that no file declares, rather than being refused. */
  makesMissingVertices = false;
  /** Whether waiting edges are added by id, because the file does not list them in their own order. */
  sortsEdges = false;

  readonly waiting = new EdgeQueue();
  /** The waiting edges in the order that the file lists them under their vertices, if it does. */
  readonly listed: Record<Side, number[]> = { out: [], in: [] };
  private readonly edgeIds: IdManager;
  private madeVertices = 0;
  private droppedNulls = 0;
  private droppedValues = 0;

  constructor(
    readonly graph: TinkerGraph,
    readonly plan: LoadPlan,
  ) {
    this.edgeIds = ID_MANAGERS[graph.settings.edgeIds];
  }

  /** Runs a reader, and gives whatever it throws the file's name and the place that `position` tells. */
  locating(position: () => number, read: () => void): void {
    try {
      read();
    } catch (error) {
      throw located(error, `${this.plan.name}, ${this.plan.unit} ${position()}`);
    }
  }

  addVertex(label: string, id: Value | undefined): StoredVertex {
    tick();
    if (this.graph.vertexTable.size >= this.plan.vertexLimit) throw new LimitReached();
    return this.graph.addVertex(label, id);
  }

  /** Gives a vertex one more value for a key. */
  addValue(vertex: StoredVertex, key: string, value: Value): void {
    const table = this.graph.vertexTable;
    const column = table.column(key);

    if (column.has(vertex.slot)) this.addProperties(vertex, [{ id: undefined, key, value }]);
    else if (this.keeps(value))
      table.writeCell(vertex.slot, column, value, this.graph.claimPropertyId(undefined, vertex.slot));
  }

  addProperties(vertex: StoredVertex, properties: readonly VertexPropertyRecord[]): void {
    // A key's values are written together, as writing them one by one would take quadratic time.
    for (let start = 0, end = 0; start < properties.length; start = end) {
      const { key } = properties[start];
      const column = this.graph.vertexTable.column(key);
      const records = [...column.recordsAt(vertex.slot)];

      for (; end < properties.length && properties[end].key === key; end++) {
        if (this.keeps(properties[end].value)) records.push(this.recordOf(vertex, properties[end]));
      }
      vertex.writeRecords(column, this.withinCardinality(records));
    }
  }

  /** Adds the edge now if it can. Once one edge waits, all later ones do, so that they keep their order. */
  addEdge(edge: EdgeRecord, place: number): void {
    const from = this.waiting.size === 0 ? this.graph.vertexSlot(edge.from) : -1;
    const to = from < 0 ? -1 : this.graph.vertexSlot(edge.to);

    if (to < 0) this.waiting.push(edge, place);
    else this.link(edge, from, to);
  }

  addEdgeNow(edge: EdgeRecord): void {
    this.link(edge, this.endOf(edge.from), this.endOf(edge.to));
  }

  /** Call it when every file has been read. */
  finish(): void {
    const { waiting, plan } = this;
    const order = this.sortsEdges ? waiting.inIdOrder() : waiting.inArrivalOrder();
    const hadNoEdges = this.graph.edgeTable.slots === 0;
    let current = 0;

    this.locating(
      () => waiting.placeAt(current),
      () => {
        for (current of order) {
          this.addEdgeNow(waiting.at(current));
        }
      },
    );

    if (hadNoEdges) this.keepListedOrder(order);

    if (this.madeVertices > 0)
      plan.note(`made ${counted(this.madeVertices, 'vertex', 'vertices')} that only edges name`);
    if (this.droppedNulls > 0)
      plan.note(`left out ${counted(this.droppedNulls, 'null')}, which this graph does not store`);
    if (this.droppedValues > 0) {
      plan.note(
        `left out ${counted(this.droppedValues, 'value')}, as this graph's default cardinality is single`,
      );
    }
  }

  /** @param added the waiting edges, by the slots that they got */
  private keepListedOrder(added: Uint32Array): void {
    const slots = new Int32Array(added.length);
    for (let slot = 0; slot < added.length; slot++) slots[added[slot]] = slot;

    for (const side of ['out', 'in'] as const) {
      const listed = this.listed[side];
      if (listed.length === added.length)
        this.graph.edgeTable.listedOrder[side] = Int32Array.from(listed, (edge) => slots[edge]);
    }
  }

  /** The slot of the vertex that an edge names. Files do not always give an id the same type in both places. */
  private endOf(id: Value): number {
    const { graph } = this;
    const slot = graph.vertexSlot(id);
    if (slot >= 0) return slot;

    for (const other of respellings(id)) {
      const found = graph.vertexTable.find(other);
      if (found >= 0) return found;
    }

    if (!this.makesMissingVertices) {
      throw new Malformed(`an edge names the vertex ${quoted(textOf(id))}, and there is no such vertex`);
    }
    this.madeVertices++;
    return this.addVertex('vertex', id).slot;
  }

  private link({ id, label, keys, values }: EdgeRecord, from: number, to: number): void {
    tick();
    const { graph } = this;
    const slot =
      id === undefined
        ? graph.addEdge(label, graph.vertexAt(from), graph.vertexAt(to)).slot
        : graph.edgeTable.link(this.freeEdgeId(id), label, from, to);

    for (let i = 0; i < keys.length; i++) {
      if (this.keeps(values[i])) graph.edgeTable.writeCell(slot, graph.edgeTable.column(keys[i]), values[i]);
    }
  }

  /** `addEdge` does this too, but wants the vertices' handles, and fetching those is a tenth of a large load. */
  private freeEdgeId(id: Value): Value {
    const converted = this.edgeIds.convert(id);
    if (this.graph.edgeTable.find(converted) >= 0) throw idTaken('Edge', converted);
    return converted;
  }

  private recordOf(vertex: StoredVertex, { id, value, meta }: VertexPropertyRecord): PropertyRecord {
    const record = { id: this.graph.claimPropertyId(id, vertex.slot), value };
    if (!meta?.size) return record;

    for (const key of meta.keys()) checkName('Property key', key);
    return { ...record, meta: new Map([...meta].filter(([, metaValue]) => this.keeps(metaValue))) };
  }

  private withinCardinality(records: PropertyRecord[]): PropertyRecord[] {
    const keepsOne = this.plan.obeysCardinality && this.graph.settings.defaultCardinality === 'single';
    if (!keepsOne || records.length <= 1) return records;

    this.droppedValues += records.length - 1;
    return records.slice(-1);
  }

  private keeps(value: Value): boolean {
    if (value !== null || this.graph.settings.allowNullPropertyValues) return true;
    this.droppedNulls++;
    return false;
  }
}
