/** A picture needs the edges among its vertices, and the properties of both, which results from a server lack. */
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import type { RemoteTarget } from '../../remote/remote-target.ts';
import { pull, Selection } from '../../remote/transfer/pull.ts';
import { MOST_NODES } from '../../render/view/picture.ts';
import { Edge, Vertex } from '../../values/elements.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { Path } from '../../values/path.ts';
import { Tree } from '../../values/tree.ts';
import type { Value } from '../../values/value.ts';

function copyIn(graph: TinkerGraph, value: Value): Value {
  const copy = (member: Value) => copyIn(graph, member);

  if (value instanceof Vertex) return graph.vertex(value.id) ?? value;
  if (value instanceof Edge) return graph.edge(value.id) ?? value;
  if (value instanceof Path) return new Path(value.objects.map(copy), value.labels);
  if (value instanceof MapEntry) return new MapEntry(copy(value.key), copy(value.value));
  if (!(value instanceof ValueMap)) return collectionItems(value)?.map(copy) ?? value;

  const map = value instanceof Tree ? new Tree() : new ValueMap();
  for (const [key, member] of value) map.set(copy(key), copy(member));
  return map;
}

/** The results, with as many of their elements as can be drawn replaced by full copies. */
export function withLocalCopies(results: readonly Value[], target: RemoteTarget): Value[] {
  const selection = new Selection();
  for (const result of results) {
    if (selection.vertices.size <= MOST_NODES) selection.add(result);
  }

  const graph = pull(target, selection, { sources: [], withEdgesAmongVertices: selection.edges.size === 0 });
  return results.map((result) => copyIn(graph, result));
}
