/** Finds what the map of a `mergeV()` or `mergeE()` describes. */
import { eq } from '../../../bytecode/predicate.ts';
import { CardinalityValue, Direction, T } from '../../../bytecode/tokens.ts';
import { ANY_LABEL } from '../../../graph/adjacency.ts';
import type { StoredEdge } from '../../../graph/stored-edge.ts';
import type { StoredVertex } from '../../../graph/stored-vertex.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import type { ValueMap } from '../../../values/map.ts';
import { SlotScan } from '../../scan/slot-scan.ts';
import type { Condition } from '../filter/has.ts';

function conditionsOf(search: ValueMap): Condition[] {
  const conditions: Condition[] = [];
  for (const [key, value] of search) {
    if (typeof key !== 'string' && key !== T.label) continue;
    conditions.push({
      key: typeof key === 'string' ? key : T.label,
      predicate: eq(value instanceof CardinalityValue ? value.value : value),
    });
  }
  return conditions;
}

const listOf = (slot: number) => (slot < 0 ? [] : [slot]);

export function findVertices(graph: TinkerGraph, search: ValueMap): StoredVertex[] {
  const id = search.get(T.id);
  const among = id === undefined ? undefined : listOf(graph.vertexSlot(id));
  return new SlotScan(graph.vertexTable, conditionsOf(search), among)
    .toArray()
    .map((slot) => graph.vertexAt(slot));
}

/** The ends in `search` must be ids. */
export function findEdges(graph: TinkerGraph, search: ValueMap): StoredEdge[] {
  const { edgeTable } = graph;
  const [from, to] = [Direction.OUT, Direction.IN].map((end) =>
    search.has(end) ? graph.vertexSlot(search.get(end) ?? null) : undefined,
  );
  if (from === -1 || to === -1) return [];

  const id = search.get(T.id);
  let among: ArrayLike<number> | undefined;
  if (id !== undefined) among = listOf(graph.edgeSlot(id));
  else if (from !== undefined) among = edgeTable.adjacency('out', ANY_LABEL).edgesOf(from);
  else if (to !== undefined) among = edgeTable.adjacency('in', ANY_LABEL).edgesOf(to);

  return new SlotScan(edgeTable, conditionsOf(search), among)
    .toArray()
    .filter((slot) => edgeTable.outVertices[slot] === (from ?? edgeTable.outVertices[slot]))
    .filter((slot) => edgeTable.inVertices[slot] === (to ?? edgeTable.inVertices[slot]))
    .map((slot) => graph.edgeAt(slot));
}
