import { ByConstant, ByKey } from '../../plan/inline-steps.ts';
import { mapKeeping, type Plan } from '../../plan/step.ts';
import { rewriteEverywhere } from '../../plan/walk.ts';
import { CoalesceStep } from '../../steps/branch/local.ts';
import { ReducingStep } from '../../steps/reduce/reducing-step.ts';
import { namesSetting } from '../settings.ts';
import type { Strategy } from '../strategy.ts';

/**
 * Makes a `by()` give null where it would give nothing: `by('age')` becomes `by(coalesce('age', null))`.
 * One that ends in a reducing step stays, and so do the keys listed in `productiveKeys`.
 */
export const productiveBy: Strategy = {
  name: 'ProductiveByStrategy',
  category: 'optimization',

  apply(root, _, settings) {
    const productiveKeys = namesSetting(settings, 'productiveKeys');

    const orNull = (by: Plan): Plan => {
      const last = by.at(-1);
      const stays =
        last instanceof ReducingStep || (last instanceof ByKey && productiveKeys.includes(last.key));
      return stays ? by : [new CoalesceStep([by, [new ByConstant(null)]])];
    };
    return rewriteEverywhere(root, (plan) =>
      mapKeeping(plan, (step) => (step.by.length === 0 ? step : step.with({ by: step.by.map(orNull) }))),
    );
  },
};
