import type { StoredVertex } from '../../../graph/stored-vertex.ts';
import { TinkerGraph } from '../../../graph/tinker-graph.ts';
import type { Edge, Element, Vertex } from '../../../values/elements.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { storedEdge } from '../graph/attach.ts';
import { CollectingEffectStep } from './collecting.ts';

const pairsOf = (element: Element) => element.properties().map(({ key, value }) => [key, value] as const);

function copyVertex(vertex: Vertex, graph: TinkerGraph): StoredVertex {
  const existing = graph.vertex(vertex.id);
  if (existing) return existing;

  const copy = graph.addVertex(vertex.label, vertex.id);
  for (const property of vertex.properties()) {
    copy.setProperty(property.key, property.value, {
      cardinality: 'list',
      id: property.id,
      meta: pairsOf(property),
    });
  }
  return copy;
}

function copyEdge(edge: Edge, graph: TinkerGraph): void {
  if (graph.edge(edge.id)) return;

  const copy = graph.addEdge(
    edge.label,
    copyVertex(edge.outVertex, graph),
    copyVertex(edge.inVertex, graph),
    edge.id,
  );
  for (const [key, value] of pairsOf(edge)) copy.setProperty(key, value);
}

class SubgraphStep extends CollectingEffectStep {
  get name(): string {
    return 'SubgraphStep';
  }

  collector({ run }: Context) {
    const { allowNullPropertyValues } = run.graph.settings;
    const entry = run.sideEffects.declare(this.key, () => new TinkerGraph({ allowNullPropertyValues }));

    return ({ value }: Traverser) => {
      if (!(entry.value instanceof TinkerGraph))
        throw this.needs(`the side effect '${this.key}' to be a graph`, entry.value);
      copyEdge(storedEdge(value, run.graph, this), entry.value);
    };
  }
}

export const subgraphSteps: StepBuilders = {
  subgraph: (call) => new SubgraphStep(call.strings()[0]),
};
