import type { Plan, Step } from '../../plan/step.ts';
import { rewriteEverywhere } from '../../plan/walk.ts';
import { ProgramStep } from '../../steps/computer/program-step.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import { resolveInfix } from '../../steps/filter/infix.ts';
import { ConnectiveStep } from '../../steps/filter/logic.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

const isBoundary = (step: Step) => step instanceof ProgramStep || step instanceof ProfileStep;

function resolveFrom(start: number, plan: Plan): Plan {
  if (start >= plan.length) return plan;

  const boundary = plan.findIndex((step, at) => at >= start && isBoundary(step));
  const end = boundary < 0 ? plan.length : boundary;
  const withLater = resolveFrom(end + 1, plan);

  const operands = plan.slice(start, end);
  const resolved = resolveInfix(operands);
  return resolved === operands ? withLater : withLater.toSpliced(start, operands.length, ...resolved);
}

/**
 * Gives infix `and()` and `or()` their operands: `has('a').or().has('b')` becomes `or(has('a'), has('b'))`.
 * The step that starts the traversal, the steps of a graph computer and a final `profile()` stay outside.
 */
export const connective: Strategy = {
  name: 'ConnectiveStrategy',
  category: 'decoration',
  concerns: anyOf(ConnectiveStep),

  apply: (root) => rewriteEverywhere(root, (plan, parent) => resolveFrom(parent ? 0 : 1, plan)),
};
