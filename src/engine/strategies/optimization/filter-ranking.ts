import { FilterStep } from '../../plan/shapes.ts';
import { IMPURE, type Plan, type Step, Trait } from '../../plan/step.ts';
import { addLabels, allSteps, hasTrait, rewriteEverywhere, withoutLabels } from '../../plan/walk.ts';
import { DedupStep } from '../../steps/filter/dedup.ts';
import { HasStep } from '../../steps/filter/has.ts';
import { ConnectiveStep, IsStep, NotStep, TraversalFilterStep } from '../../steps/filter/logic.ts';
import { WherePredicateStep } from '../../steps/filter/where.ts';
import { OrderStep } from '../../steps/reduce/order.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf, type StepClass } from '../survey.ts';

/** Cheapest first. */
const RANKING: readonly StepClass[] = [
  IsStep,
  HasStep,
  NotStep,
  TraversalFilterStep,
  WherePredicateStep,
  ConnectiveStep,
  DedupStep,
  OrderStep,
];

const READS_TRAIL = Trait.path | Trait.loops | Trait.sack;

const rankOf = (step: Step) => RANKING.findIndex((kind) => step instanceof kind);
const readsNames = (step: Step) => allSteps([step]).some(({ reads }) => reads.length > 0);

function mayOvertake(later: Step, earlier: Step): boolean {
  if (!(later instanceof FilterStep) || rankOf(later) < 0 || rankOf(later) >= rankOf(earlier)) return false;
  if (hasTrait([earlier, later], IMPURE)) return false;
  if (earlier.labels.length > 0 && (readsNames(later) || hasTrait([later], Trait.path))) return false;
  if (!(earlier instanceof DedupStep)) return true;

  // The filter must give one answer for all the traversers that dedup() takes to be the same.
  return (
    earlier.by.length === 0 &&
    earlier.keyLabels.length === 0 &&
    !readsNames(later) &&
    !hasTrait([later], READS_TRAIL)
  );
}

function rank(plan: Plan): Plan {
  const ranked = [...plan];
  let hasMoved = false;

  for (let next = 1; next < ranked.length; next++) {
    for (let at = next; at > 0 && mayOvertake(ranked[at], ranked[at - 1]); at--) {
      const [earlier, later] = [ranked[at - 1], ranked[at]];
      ranked[at - 1] = withoutLabels(later);
      ranked[at] = addLabels(earlier, later.labels);
      hasMoved = true;
    }
  }
  return hasMoved ? ranked : plan;
}

/**
 * Runs cheap filters before costly ones: `order().has('a', 1)` becomes `has('a', 1).order()`.
 * `dedup().by('a').has('b', 1)` stays, as filtering first would change which traverser is kept.
 */
export const filterRanking: Strategy = {
  name: 'FilterRankingStrategy',
  category: 'optimization',
  concerns: anyOf(NotStep, TraversalFilterStep, WherePredicateStep, ConnectiveStep, DedupStep, OrderStep),

  apply: (root) => rewriteEverywhere(root, rank),
};
