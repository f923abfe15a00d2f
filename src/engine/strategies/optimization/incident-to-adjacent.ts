import { Direction } from '../../../bytecode/tokens.ts';
import { type Step, Trait } from '../../plan/step.ts';
import { allSteps, joinSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { EdgeOtherVertexStep, EdgeVertexStep } from '../../steps/graph/edge-ends.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

function leadsAcross({ direction }: VertexStep, end: Step): boolean {
  if (end instanceof EdgeOtherVertexStep) return true;
  return (
    end instanceof EdgeVertexStep &&
    direction !== Direction.BOTH &&
    end.direction === (direction === Direction.OUT ? Direction.IN : Direction.OUT)
  );
}

/** `outE().inV()` becomes `out()`, but not when a label, a path or a lambda could reveal the edge. */
export const incidentToAdjacent: Strategy = {
  name: 'IncidentToAdjacentStrategy',
  category: 'optimization',
  concerns: anyOf(EdgeVertexStep, EdgeOtherVertexStep),

  apply(root, { options }) {
    const couldSeeEdges = (step: Step) =>
      step.traits & (Trait.path | Trait.lambda) && !(step instanceof EdgeOtherVertexStep);
    if (options.recordsPaths || allSteps(root).some(couldSeeEdges)) return root;

    return rewriteEverywhere(root, (plan) =>
      joinSteps(plan, (edges, end) => {
        const isSkippable =
          edges instanceof VertexStep && edges.gives === 'edge' && edges.labels.length === 0;
        return isSkippable && leadsAcross(edges, end)
          ? edges.with({ gives: 'vertex', labels: end.labels })
          : undefined;
      }),
    );
  },
};
