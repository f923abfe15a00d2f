import type { Plan, Step } from '../../plan/step.ts';
import { joinSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { HasStep } from '../../steps/filter/has.ts';
import { GraphStep } from '../../steps/graph/graph-step.ts';
import { BarrierStep } from '../../steps/reduce/barrier.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

function absorb(start: Step, has: Step): Step | undefined {
  if (!(start instanceof GraphStep && has instanceof HasStep)) return undefined;

  const conditions =
    start.conditions.length === 0 ? has.conditions : [...start.conditions, ...has.conditions];
  const filtered = new GraphStep(start.kind, start.ids, conditions);
  filtered.origin = start.origin;
  filtered.labels = start.labels.length === 0 ? has.labels : [...new Set([...start.labels, ...has.labels])];
  return filtered;
}

/** A barrier between `V()` and its `has()` would keep the two apart, and does as well after them. */
function withBarriersLast(plan: Plan): Plan {
  const isBetween = (at: number) =>
    at > 0 &&
    plan[at] instanceof BarrierStep &&
    plan[at - 1] instanceof GraphStep &&
    plan[at + 1] instanceof HasStep;
  if (!plan.some((_, at) => isBetween(at))) return plan;
  return plan.map((step, at) => (isBetween(at) ? plan[at + 1] : isBetween(at - 1) ? plan[at - 1] : step));
}

/**
 * Folds `has()` into the `V()` or `E()` before it, which then uses an index or scans the columns:
 * `V().has('name', 'marko')` becomes one step. A `has()` after any other step stays.
 */
export const tinkerGraphStep: Strategy = {
  name: 'TinkerGraphStepStrategy',
  category: 'provider',
  concerns: anyOf(HasStep),

  apply: (root) => rewriteEverywhere(root, (plan) => joinSteps(withBarriersLast(plan), absorb)),
};
