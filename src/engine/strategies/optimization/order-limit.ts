import { IMPURE } from '../../plan/step.ts';
import { hasTrait, replaceSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { RangeStep } from '../../steps/filter/range.ts';
import { OrderStep } from '../../steps/reduce/order.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/**
 * Tells `order()` how many results the `limit()` after it wants, so that it keeps only the best so far.
 * A shuffle stays as it is, and so does a sort whose traversers have sacks to merge.
 */
export const orderLimit: Strategy = {
  name: 'OrderLimitStrategy',
  category: 'optimization',
  concerns: anyOf(OrderStep),

  apply(root, { options }) {
    if (options.sackRules.mergeSacks || !options.usesBulk) return root;

    return rewriteEverywhere(root, (plan) =>
      replaceSteps(plan, (step, at) => {
        const range = plan[at + 1];
        const isBounded =
          step instanceof OrderStep && range instanceof RangeStep && Number.isFinite(range.high);
        return isBounded && !hasTrait([step], IMPURE) ? [step.with({ limit: range.high })] : undefined;
      }),
    );
  },
};
