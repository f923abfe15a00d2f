/** The ways in which the work of a graph computer outlasts its view. */
import { copyEdge, copyProperties } from '../../graph/copy.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { tick } from '../../values/interrupt.ts';
import type { Persist } from './settings.ts';
import type { GraphView } from './view.ts';

/** A new graph with what the view shows. */
export function copyOf(view: GraphView, persist: Exclude<Persist, 'NOTHING'>): TinkerGraph {
  const copy = new TinkerGraph({ allowNullPropertyValues: view.settings.allowNullPropertyValues });

  for (const vertex of view.vertices()) {
    tick();
    copyProperties(vertex, copy.addVertex(vertex.label, vertex.id));
  }

  for (const edge of persist === 'EDGES' ? view.edges() : []) {
    tick();
    copyEdge(edge, copy);
  }
  return copy;
}

/** Stores the view's computed properties in a graph that has its vertices, in place of any with those keys. */
export function storeComputed(view: GraphView, graph: TinkerGraph): void {
  for (const [key, column] of view.vertexTable.computed) {
    for (const { id, slot } of view.vertices()) {
      tick();
      graph.vertex(id)?.setProperty(key, column.get(slot) ?? null, { cardinality: 'single' });
    }
  }
}
