import { matcherOf } from '../../../bytecode/matcher.ts';
import { operandsOf, type Predicate, usesLambda } from '../../../bytecode/predicate.ts';
import { collectionItems } from '../../../values/members.ts';
import { isNumeric, long, toDouble } from '../../../values/numbers.ts';
import { type Plan, type Step, Trait } from '../../plan/step.ts';
import { hasTrait, inPlaceOf, replaceSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { IsStep, NotStep } from '../../steps/filter/logic.ts';
import { RangeStep } from '../../steps/filter/range.ts';
import { CountStep } from '../../steps/reduce/totals.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';
import { onlyTests } from './adjacent-to-incident.ts';

/** The least count from which on the predicate's answer no longer changes, and that answer. */
function settledFrom(predicate: Predicate): { count: number; holds: boolean } | undefined {
  const operands = operandsOf(predicate).flatMap((operand) => collectionItems(operand) ?? [operand]);
  if (usesLambda(predicate) || !operands.every(isNumeric)) return undefined;

  const above = operands.reduce(
    (most: number, operand) => Math.max(most, Math.floor(toDouble(operand)) + 1),
    0,
  );
  if (!Number.isSafeInteger(above)) return undefined;

  const matches = matcherOf(predicate);
  const holds = matches(long(above));
  return { count: above > 0 && matches(long(above - 1)) === holds ? above - 1 : above, holds };
}

function shorten(plan: Plan, parent: Step | undefined): Plan {
  const at = plan.findIndex((step, index) => step instanceof CountStep && plan[index + 1] instanceof IsStep);
  const test = plan[at + 1];
  if (at < 1 || !(test instanceof IsStep) || plan[at - 1] instanceof RangeStep) return plan;

  const counted = plan.slice(0, at);
  const settled = settledFrom(test.predicate);
  if (!settled || hasTrait(counted, Trait.writes | Trait.effect | Trait.lambda)) return plan;

  const isTestOnly = onlyTests(parent) && at + 2 === plan.length;
  const asksForAny = settled.count === 1 && matcherOf(test.predicate)(0n) !== settled.holds;
  if (isTestOnly && asksForAny) return settled.holds ? counted : inPlaceOf(test, [new NotStep(counted)]);

  // A count that passes the test and goes on must be the true one.
  if (settled.holds && !isTestOnly) return plan;
  return replaceSteps(plan, (step, index) =>
    index === at ? [new RangeStep(0, settled.count), step] : undefined,
  );
}

/**
 * Counts no further than the test needs: `count().is(lt(3))` becomes `limit(3).count().is(lt(3))`, and
 * `where(out().count().is(gt(0)))` becomes `where(out())`. `count().is(gt(3))` stays where the count is the result.
 */
export const count: Strategy = {
  name: 'CountStrategy',
  category: 'optimization',
  concerns: anyOf(IsStep),

  apply: (root) => rewriteEverywhere(root, shorten),
};
