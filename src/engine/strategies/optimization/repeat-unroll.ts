import { IMPURE, type Plan, type Step, Trait } from '../../plan/step.ts';
import { hasTrait, inPlaceOf, replaceSteps, rewriteEverywhere } from '../../plan/walk.ts';
import { RepeatStep, RoundsTest } from '../../steps/branch/repeat.ts';
import { HasStep } from '../../steps/filter/has.ts';
import { EdgeOtherVertexStep, EdgeVertexStep } from '../../steps/graph/edge-ends.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import { BarrierStep } from '../../steps/reduce/barrier.ts';
import type { Circumstances, Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';
import { LAZY_BARRIER_SIZE, lazyBarrier, mayMergeEarly, neverMerges } from './lazy-barrier.ts';

const PLAIN_STEPS = [VertexStep, EdgeVertexStep, EdgeOtherVertexStep, HasStep, BarrierStep];
const MOST_STEPS = 200;

function roundsOf(step: Step, circumstances: Circumstances): number {
  if (!(step instanceof RepeatStep) || step.emit.length > 0) return 0;

  const [until] = step.until;
  const isPlain = step.body.every((each) => PLAIN_STEPS.some((kind) => each instanceof kind));
  const isStateless =
    neverMerges(circumstances) && !hasTrait(step.body, IMPURE | Trait.barrier | Trait.loops);
  return (isPlain || isStateless) &&
    until instanceof RoundsTest &&
    until.rounds * step.body.length <= MOST_STEPS
    ? until.rounds
    : 0;
}

/**
 * Writes a counted loop of plain hops out: `repeat(out()).times(2)` becomes `out().barrier().out().barrier()`.
 * Where traversers never merge, any body without a memory will do.
 * `repeat(out().dedup()).times(2)` stays, as its `dedup()` remembers across rounds.
 */
export const repeatUnroll: Strategy = {
  name: 'RepeatUnrollStrategy',
  category: 'optimization',
  concerns: anyOf(RepeatStep),

  apply(root, circumstances) {
    const addsBarriers =
      circumstances.options.strategies.includes(lazyBarrier) &&
      mayMergeEarly(root, circumstances) &&
      !neverMerges(circumstances);

    const unroll = (plan: Plan) =>
      replaceSteps(plan, (step, at) => {
        const rounds = roundsOf(step, circumstances);
        if (rounds <= 0 || !(step instanceof RepeatStep)) return undefined;

        const barrier =
          addsBarriers && !(step.body.at(-1) instanceof BarrierStep)
            ? [new BarrierStep(LAZY_BARRIER_SIZE)]
            : [];
        const isBeforeBarrier = ((plan[at + 1]?.traits ?? 0) & Trait.barrier) !== 0;
        const earlierRounds = Array.from({ length: rounds - 1 }, () => [...step.body, ...barrier]).flat();
        return inPlaceOf(step, [...earlierRounds, ...step.body, ...(isBeforeBarrier ? [] : barrier)]);
      });
    return rewriteEverywhere(root, unroll);
  },
};
