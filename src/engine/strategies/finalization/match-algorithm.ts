import { textOf } from '../../../values/text.ts';
import { replaceSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { MatchStep } from '../../steps/branch/match.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/** With GreedyMatchAlgorithm, `match()` takes its patterns as written; with any other, filters come first. */
export const matchAlgorithm: Strategy = {
  name: 'MatchAlgorithmStrategy',
  category: 'finalization',
  concerns: anyOf(MatchStep),

  apply(root, _, settings) {
    if (!textOf(settings.get('matchAlgorithm') ?? '').includes('Greedy')) return root;
    return rewriteEverywhere(root, (plan) =>
      replaceSteps(plan, (step) => (step instanceof MatchStep ? [step.with({ isGreedy: true })] : undefined)),
    );
  },
};
