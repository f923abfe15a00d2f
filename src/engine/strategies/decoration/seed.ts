import { isIntegral, toBigInt } from '../../../values/numbers.ts';
import { Trait } from '../../plan/step.ts';
import { replaceSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { wrongSetting } from '../settings.ts';
import type { Strategy } from '../strategy.ts';

/** Gives `coin()`, `sample()` and `order().by(shuffle)` a seed, so that they pick the same every time. */
export const seed: Strategy = {
  name: 'SeedStrategy',
  category: 'decoration',

  apply(root, _, settings) {
    const given = settings.get('seed');
    if (!isIntegral(given)) throw wrongSetting('seed', 'a whole number', given);

    return rewriteEverywhere(root, (plan) =>
      replaceSteps(plan, (step) =>
        step.traits & Trait.random ? [step.with({ seed: toBigInt(given) })] : undefined,
      ),
    );
  },
};
