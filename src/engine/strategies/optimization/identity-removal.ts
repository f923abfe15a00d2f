import { addLabels, joinSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { IdentityStep } from '../../steps/map/basic.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/**
 * `out().identity().as('a')` becomes `out().as('a')`. An `identity()` that begins a traversal stays if it is
 * labelled or alone, as there is no step to take its place.
 */
export const identityRemoval: Strategy = {
  name: 'IdentityRemovalStrategy',
  category: 'optimization',
  concerns: anyOf(IdentityStep),

  apply: (root) =>
    rewriteEverywhere(root, (plan) =>
      joinSteps(plan, (first, second) => {
        if (second instanceof IdentityStep) return addLabels(first, second.labels);
        return first instanceof IdentityStep && first.labels.length === 0 ? second : undefined;
      }),
    ),
};
