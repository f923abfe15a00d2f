import type { Edge, Element, Vertex } from '../values/elements.ts';
import type { StoredVertex } from './stored-vertex.ts';
import { TinkerGraph } from './tinker-graph.ts';

const pairsOf = (element: Element) => element.properties().map(({ key, value }) => [key, value] as const);

/** Gives a stored vertex the properties of one from another graph, or from a server. */
export function copyProperties(
  from: Vertex,
  to: StoredVertex,
  ids: 'same ids' | 'new ids' = 'same ids',
): void {
  for (const property of from.properties()) {
    const id = ids === 'same ids' ? (property.id ?? undefined) : undefined;
    to.setProperty(property.key, property.value, { cardinality: 'list', id, meta: pairsOf(property) });
  }
}

export function copyEdge(edge: Edge, graph: TinkerGraph): void {
  const end = ({ id, label }: Vertex) => graph.vertex(id) ?? graph.addVertex(label, id);

  const copy = graph.addEdge(edge.label, end(edge.outVertex), end(edge.inVertex), edge.id);
  for (const [key, value] of pairsOf(edge)) copy.setProperty(key, value);
}

/** The graph that a server sent as a list of vertices and a list of edges, as it does for `subgraph()`. */
export function graphOf(vertices: readonly Vertex[], edges: readonly Edge[]): TinkerGraph {
  const graph = new TinkerGraph();
  for (const vertex of vertices) copyProperties(vertex, graph.addVertex(vertex.label, vertex.id));
  for (const edge of edges) copyEdge(edge, graph);
  return graph;
}
