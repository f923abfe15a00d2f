/** How far a child traversal gets from where it starts. On a graph computer, a vertex knows only its own edges. */
import { T } from '../../bytecode/tokens.ts';
import { ByKey, ByToken } from '../plan/inline-steps.ts';
import { FilterStep } from '../plan/shapes.ts';
import type { Plan, Step } from '../plan/step.ts';
import { BranchingStep } from '../steps/branch/branching-step.ts';
import { MatchStep } from '../steps/branch/match.ts';
import { RepeatStep } from '../steps/branch/repeat.ts';
import { HasStep } from '../steps/filter/has.ts';
import { EdgeVertexStep } from '../steps/graph/edge-ends.ts';
import { PropertyMapStep } from '../steps/graph/element-maps.ts';
import { PropertiesStep, TokenStep } from '../steps/graph/properties.ts';
import { VertexStep } from '../steps/graph/vertex-step.ts';
import { SelectStep } from '../steps/map/select.ts';

const Reach = { start: 0, edge: 1, neighbour: 2, beyond: 3 } as const;

/** The children through which a step's own traversers flow, and which may therefore go anywhere. */
export function globalChildren(step: Step): readonly Plan[] {
  if (step instanceof BranchingStep) return step.branches;
  if (step instanceof RepeatStep) return [step.body];
  return step instanceof MatchStep ? step.children : [];
}

/** Whether it reads more of an element than its id, which is all that a vertex knows of its neighbours. */
function looksInside(step: Step): boolean {
  if (step instanceof HasStep) return step.conditions.some(({ key }) => key !== T.id);
  if (step instanceof TokenStep || step instanceof ByToken) return step.token === T.label;
  return [VertexStep, PropertiesStep, PropertyMapStep, ByKey].some((kind) => step instanceof kind);
}

function reachAfter(step: Step, from: number): number {
  if (from === Reach.beyond || (from === Reach.neighbour && looksInside(step))) return Reach.beyond;
  if (step instanceof VertexStep) return step.gives === 'edge' ? Reach.edge : Reach.neighbour;
  if (step instanceof EdgeVertexStep) return Reach.neighbour;

  const farthest = (plans: readonly Plan[]) => Math.max(from, ...plans.map((plan) => reachOf(plan, from)));
  const reach = farthest(step.children);
  if (Math.max(reach, farthest(step.by)) === Reach.beyond) return Reach.beyond;

  if (step instanceof SelectStep) return Reach.neighbour;
  if (step instanceof RepeatStep && farthest([step.body]) !== from) return Reach.beyond;
  return step instanceof FilterStep ? from : reach;
}

function reachOf(plan: Plan, from: number): number {
  return plan.reduce((reach, step) => reachAfter(step, reach), from);
}

/** True of `outE().values('weight')` and `out().count()`, but not of `out().values('name')`. */
export const staysInStar = (plan: Plan) => reachOf(plan, Reach.start) !== Reach.beyond;
