import { MapStep } from '../../plan/shapes.ts';
import { IMPURE, type Plan, type Step } from '../../plan/step.ts';
import { addLabels, hasTrait, joinSteps, rewriteEverywhere, withoutLabels } from '../../plan/walk.ts';
import { RangeStep } from '../../steps/filter/range.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

const isOneForOne = (step: Step) => step instanceof MapStep && step.isProductive && !hasTrait([step], IMPURE);

function moveRangesForward(plan: Plan): Plan {
  const moved: Step[] = [];
  let hasMoved = false;

  for (const step of plan) {
    const at =
      step instanceof RangeStep ? moved.findLastIndex((earlier) => !isOneForOne(earlier)) + 1 : moved.length;
    if (at === moved.length) {
      moved.push(step);
      continue;
    }

    moved[moved.length - 1] = addLabels(moved[moved.length - 1], step.labels);
    moved.splice(at, 0, withoutLabels(step));
    hasMoved = true;
  }
  return hasMoved ? moved : plan;
}

function joinRanges(first: Step, second: Step): Step | undefined {
  if (!(first instanceof RangeStep && second instanceof RangeStep)) return undefined;

  const high = Math.min(first.high, first.low + second.high);
  return addLabels(first.with({ low: Math.min(first.low + second.low, high), high }), second.labels);
}

/**
 * Cuts the stream before mapping it: `valueMap().range(5, 10).limit(2)` becomes `range(5, 7).valueMap()`.
 * `values('a').limit(2)` stays, as an element may have no such value, or several.
 */
export const earlyLimit: Strategy = {
  name: 'EarlyLimitStrategy',
  category: 'optimization',
  concerns: anyOf(RangeStep),

  apply: (root) => rewriteEverywhere(root, (plan) => joinSteps(moveRangesForward(plan), joinRanges)),
};
