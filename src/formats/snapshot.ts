/**
 * A graph as a few long JSON arrays, which a cold process loads several times faster than any standard format.
 * The build makes one of each sample, and only the same build reads it; it is never a user's file.
 */
import type { Side } from '../graph/adjacency.ts';
import type { ElementTable } from '../graph/element-table.ts';
import { PropertyList } from '../graph/property-column.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { double, isNumeric, numberType, toDouble } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';
import { livingSlots } from './living-slots.ts';

type Cell = string | number | boolean;

/** Elements with the same label, the same keys and the same keys boxed are of one kind. */
interface Kind {
  label: string;
  keys: string[];
  /** Which values are Doubles that JSON would turn into Integers. */
  boxed: boolean[];
}

interface TableSnapshot {
  kinds: Kind[];
  /** For each element: its kind, its id, an edge's ends, and its values, each with a vertex property's id. */
  cells: Cell[];
}

export interface Snapshot {
  vertices: TableSnapshot;
  edges: TableSnapshot;
  listedOrder: Record<Side, number[]>;
}

class Unfit extends Error {}

function cellOf(value: Value | undefined): Cell {
  if (typeof value === 'string' || typeof value === 'boolean') return value;

  const isPlainNumber = isNumeric(value) && ['Integer', 'Double'].includes(numberType(value));
  if (!isPlainNumber || !Number.isFinite(toDouble(value)) || Object.is(toDouble(value), -0))
    throw new Unfit();
  return toDouble(value);
}

function snapshotOfTable(table: ElementTable, endsOf?: (slot: number) => number[]): TableSnapshot {
  const kinds = new Map<string, number>();
  const cells: Cell[] = [];

  for (const slot of livingSlots(table)) {
    const { columns } = table.shapeAt(slot);
    const values = columns.map((column) => column.get(slot));
    if (values.some((value) => value instanceof PropertyList)) throw new Unfit();

    const boxed = values.map((value) => typeof value === 'object');
    const kind = JSON.stringify({ label: table.labelAt(slot), keys: columns.map(({ key }) => key), boxed });
    if (!kinds.has(kind)) kinds.set(kind, kinds.size);

    cells.push(kinds.get(kind) ?? 0, cellOf(table.ids.get(slot)), ...(endsOf?.(slot) ?? []));
    for (const [i, column] of columns.entries()) {
      cells.push(cellOf(values[i]));
      if (!endsOf) cells.push(Number(column.ids.get(slot)));
    }
  }
  return { kinds: [...kinds.keys()].map((kind) => JSON.parse(kind)), cells };
}

/** For a graph just read from a file, with Integer ids; nothing if it has other than plain, single values. */
export function snapshotOf({ vertexTable, edgeTable }: TinkerGraph): Snapshot | undefined {
  try {
    return {
      vertices: snapshotOfTable(vertexTable),
      edges: snapshotOfTable(edgeTable, (slot) => [edgeTable.outVertices[slot], edgeTable.inVertices[slot]]),
      listedOrder: { out: [...edgeTable.listedOrder.out], in: [...edgeTable.listedOrder.in] },
    };
  } catch (error) {
    if (error instanceof Unfit) return undefined;
    throw error;
  }
}

function restoreVertices({ kinds, cells }: TableSnapshot, graph: TinkerGraph): void {
  const table = graph.vertexTable;
  const columnsOf = kinds.map(({ keys }) => keys.map((key) => table.column(key)));

  for (let at = 0; at < cells.length; ) {
    const kind = cells[at++] as number;
    const { label, boxed } = kinds[kind];
    const columns = columnsOf[kind];
    const { slot } = graph.addVertex(label, cells[at++]);

    for (let i = 0; i < columns.length; i++, at += 2) {
      const value = boxed[i] ? double(cells[at] as number) : cells[at];
      table.writeCell(slot, columns[i], value, graph.claimPropertyId(BigInt(cells[at + 1]), slot));
    }
  }
}

function restoreEdges({ kinds, cells }: TableSnapshot, graph: TinkerGraph): void {
  const table = graph.edgeTable;
  const columnsOf = kinds.map(({ keys }) => keys.map((key) => table.column(key)));

  for (let at = 0; at < cells.length; ) {
    const kind = cells[at++] as number;
    const { label, boxed } = kinds[kind];
    const columns = columnsOf[kind];
    const slot = table.link(cells[at++], label, cells[at++] as number, cells[at++] as number);

    for (let i = 0; i < columns.length; i++, at++) {
      table.writeCell(slot, columns[i], boxed[i] ? double(cells[at] as number) : cells[at]);
    }
  }
}

/** @param graph must be new */
export function restore({ vertices, edges, listedOrder }: Snapshot, graph: TinkerGraph): void {
  restoreVertices(vertices, graph);
  restoreEdges(edges, graph);
  graph.edgeTable.listedOrder.out = new Int32Array(listedOrder.out);
  graph.edgeTable.listedOrder.in = new Int32Array(listedOrder.in);
}
