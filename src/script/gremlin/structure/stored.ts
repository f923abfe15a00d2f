/** Elements can be read wherever they came from, but only those in a graph of this process can be changed. */
import { StoredEdge } from '../../../graph/stored-edge.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import { StoredVertexProperty } from '../../../graph/stored-vertex-property.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import type { Element } from '../../../values/elements.ts';
import { illegalState } from '../../../values/errors.ts';
import type { Value } from '../../../values/value.ts';
import type { CallSite } from '../../methods.ts';

export type StoredElement = StoredVertex | StoredEdge | StoredVertexProperty;

export function detached(value: Value, { name }: CallSite): never {
  throw illegalState(
    `${name}() needs an element of a graph in this process, and ${value} is only a copy`,
    'reach the original with a traversal, as in g.V(vertex)',
  );
}

export function stored(element: Element, site: CallSite): StoredElement {
  const isStored =
    element instanceof StoredVertex ||
    element instanceof StoredEdge ||
    element instanceof StoredVertexProperty;
  return isStored ? element : detached(element, site);
}

export function storedVertex(vertex: Element, site: CallSite): StoredVertex {
  return vertex instanceof StoredVertex ? vertex : detached(vertex, site);
}

export function graphOf(element: StoredElement): TinkerGraph {
  return element instanceof StoredVertexProperty ? element.element.graph : element.graph;
}
