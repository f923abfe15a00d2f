import { StoredEdge } from '../../../graph/stored-edge.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { Edge, Vertex } from '../../../values/elements.ts';
import type { Value } from '../../../values/value.ts';
import type { Step } from '../../plan/step.ts';

/** The stored vertex that a value is, or that a detached vertex names. */
export function storedVertex(value: Value, graph: TinkerGraph, step: Step): StoredVertex {
  if (value instanceof StoredVertex) return value;

  const vertex = value instanceof Vertex ? graph.vertex(value.id) : undefined;
  if (vertex) return vertex;
  throw step.needs(
    'a vertex',
    value,
    value instanceof Edge ? 'move from an edge to a vertex with inV(), outV() or otherV()' : undefined,
  );
}

export function storedEdge(value: Value, graph: TinkerGraph, step: Step): StoredEdge {
  if (value instanceof StoredEdge) return value;

  const edge = value instanceof Edge ? graph.edge(value.id) : undefined;
  if (edge) return edge;
  throw step.needs(
    'an edge',
    value,
    value instanceof Vertex ? 'move from a vertex to its edges with outE(), inE() or bothE()' : undefined,
  );
}
