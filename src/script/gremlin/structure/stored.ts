/** Elements can be read wherever they came from, but only those in a graph of this process can be changed. */
import { StoredEdge } from '../../../graph/stored-edge.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import { StoredVertexProperty } from '../../../graph/stored-vertex-property.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import type { Element } from '../../../values/elements.ts';
import { illegalState } from '../../../values/errors.ts';
import type { Value } from '../../../values/value.ts';

export type StoredElement = StoredVertex | StoredEdge | StoredVertexProperty;

export function detached(value: Value): never {
  throw illegalState(
    `${value} is only a copy, with no graph behind it in this process`,
    'reach the original with a traversal, as in g.V(vertex)',
  );
}

export function stored(element: Element): StoredElement {
  const isStored =
    element instanceof StoredVertex ||
    element instanceof StoredEdge ||
    element instanceof StoredVertexProperty;
  return isStored ? element : detached(element);
}

export function storedVertex(vertex: Element): StoredVertex {
  return vertex instanceof StoredVertex ? vertex : detached(vertex);
}

export function graphOf(element: StoredElement): TinkerGraph {
  return element instanceof StoredVertexProperty ? element.element.graph : element.graph;
}
