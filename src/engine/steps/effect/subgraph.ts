import { copyEdge, copyProperties } from '../../../graph/copy.ts';
import { TinkerGraph } from '../../../graph/tinker-graph.ts';
import type { Edge } from '../../../values/elements.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { storedEdge } from '../graph/attach.ts';
import { CollectingEffectStep } from './collecting.ts';

function copyWithEnds(edge: Edge, graph: TinkerGraph): void {
  if (graph.edge(edge.id)) return;

  for (const end of [edge.outVertex, edge.inVertex])
    if (!graph.vertex(end.id)) copyProperties(end, graph.addVertex(end.label, end.id));
  copyEdge(edge, graph);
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
      copyWithEnds(storedEdge(value, run.graph, this), entry.value);
    };
  }
}

export const subgraphSteps: StepBuilders = {
  subgraph: (call) => new SubgraphStep(call.strings()[0]),
};
