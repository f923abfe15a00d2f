import { joinSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { MatchStep, startsOf } from '../../steps/branch/match.ts';
import { WherePredicateStep } from '../../steps/filter/where.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/**
 * Moves a `where()` into the `match()` before it, which then applies it as soon as its labels are bound:
 * `match(...).where('a', neq('c'))` becomes `match(..., where('a', neq('c')))`. `where(neq('c'))` stays, as it
 * is about the map of bindings.
 */
export const matchPredicate: Strategy = {
  name: 'MatchPredicateStrategy',
  category: 'optimization',
  concerns: anyOf(MatchStep),

  apply: (root) =>
    rewriteEverywhere(root, (plan) =>
      joinSteps(plan, (match, where) => {
        if (
          !(match instanceof MatchStep) ||
          match.operator !== 'and' ||
          !(where instanceof WherePredicateStep)
        )
          return undefined;

        const isAboutBindings =
          startsOf([where]).length > 0 && where.reads.every((label) => match.reads.includes(label));
        return isAboutBindings && where.labels.length === 0
          ? match.with({ children: [...match.children, [where]] })
          : undefined;
      }),
    ),
};
