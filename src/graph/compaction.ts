/** Frees the slots of removed elements, which a graph that lives for weeks would otherwise gather without end. */
import { Element, Property } from '../values/elements.ts';
import { MapEntry, ValueMap } from '../values/map.ts';
import { iterableItems } from '../values/members.ts';
import type { Value } from '../values/value.ts';
import { EdgeTable } from './edge-table.ts';
import { ElementIds } from './element-ids.ts';
import { ElementTable } from './element-table.ts';
import { PropertyList } from './property-column.ts';
import type { TinkerGraph } from './tinker-graph.ts';

const FEW_SLOTS = 50_000;

/** For a graph that could not be compacted, how many slots it had then. */
const triedAt = new WeakMap<TinkerGraph, number>();

const slotsOf = ({ vertexTable, edgeTable }: TinkerGraph) => vertexTable.slots + edgeTable.slots;

export function isMostlyRemoved(graph: TinkerGraph): boolean {
  const slots = slotsOf(graph);
  if (slots < FEW_SLOTS) return false;

  const living = graph.vertexTable.size + graph.edgeTable.size;
  return slots > 2 * Math.max(living, triedAt.get(graph) ?? 0);
}

function holdsElement(value: Value): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (value instanceof Element || value instanceof Property) return true;
  if (value instanceof MapEntry) return holdsElement([value.key, value.value]);
  if (value instanceof PropertyList)
    return value.records.some((record) => holdsElement([record.value, ...(record.meta?.values() ?? [])]));
  return (value instanceof ValueMap ? value.entries() : (iterableItems(value) ?? [])).some(holdsElement);
}

/** Gives the new slot of each old one, or nothing if a value would lose its element. */
function copyLiving(
  from: ElementTable,
  to: ElementTable,
  add: (slot: number) => number,
): Int32Array | undefined {
  const moved = new Int32Array(from.slots).fill(-1);
  for (const key of from.indexedKeys) to.indexedKeys.add(key);

  for (let slot = 0; slot < from.slots; slot++) {
    if (from.alive[slot] === 0) continue;

    moved[slot] = add(slot);
    for (const column of from.shapeAt(slot).columns) {
      const cell = column.get(slot) ?? null;
      if (holdsElement(cell)) return undefined;
      to.writeCell(moved[slot], to.column(column.key), cell, column.ids.get(slot));
    }
  }
  return moved;
}

function compactTables({
  vertexTable,
  edgeTable,
  journal,
}: TinkerGraph): [ElementTable, EdgeTable] | undefined {
  const vertices = new ElementTable(journal);
  const edges = new EdgeTable(journal, new ElementIds(true));

  const ends = copyLiving(vertexTable, vertices, (slot) =>
    vertices.add(vertexTable.ids.get(slot), vertexTable.labelAt(slot)),
  );
  if (!ends) return undefined;

  const { ids, outVertices, inVertices } = edgeTable;
  const moved = copyLiving(edgeTable, edges, (slot) =>
    edges.link(ids.get(slot), edgeTable.labelAt(slot), ends[outVertices[slot]], ends[inVertices[slot]]),
  );
  if (!moved) return undefined;

  for (const side of ['out', 'in'] as const)
    edges.listedOrder[side] = edgeTable.listedOrder[side]
      .map((slot) => moved[slot])
      .filter((slot) => slot >= 0);
  return [vertices, edges];
}

/** Every element gets another slot, so nobody may hold an element, a traversal in progress or a mark. */
export function compact(graph: TinkerGraph): void {
  const tables = [...graph.variables.values()].some(holdsElement) ? undefined : compactTables(graph);
  if (tables) graph.replaceTables(...tables);
  else triedAt.set(graph, slotsOf(graph));
}
