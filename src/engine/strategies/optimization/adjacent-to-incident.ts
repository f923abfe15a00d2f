import type { Plan, Step } from '../../plan/step.ts';
import { replaceSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { ConnectiveStep, NotStep, TraversalFilterStep } from '../../steps/filter/logic.ts';
import { RangeStep } from '../../steps/filter/range.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import { CountStep } from '../../steps/reduce/totals.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/** Whether the parent asks of its children only if they have a result. */
export function onlyTests(parent: Step | undefined): boolean {
  return (
    parent instanceof TraversalFilterStep || parent instanceof NotStep || parent instanceof ConnectiveStep
  );
}

function isOnlyCounted(plan: Plan, at: number, parent: Step | undefined): boolean {
  const next = plan[at + 1] instanceof RangeStep ? plan[at + 2] : plan[at + 1];
  return next ? next instanceof CountStep : onlyTests(parent);
}

/**
 * Skips the far vertices when only their number matters: `out().count()` becomes `outE().count()`.
 * `out().dedup().count()` stays, as two edges may lead to one vertex.
 */
export const adjacentToIncident: Strategy = {
  name: 'AdjacentToIncidentStrategy',
  category: 'optimization',
  concerns: anyOf(VertexStep),

  apply: (root) =>
    rewriteEverywhere(root, (plan, parent) =>
      replaceSteps(plan, (step, at) => {
        const isCandidate = step instanceof VertexStep && step.gives === 'vertex' && step.labels.length === 0;
        return isCandidate && isOnlyCounted(plan, at, parent) ? [step.with({ gives: 'edge' })] : undefined;
      }),
    ),
};
