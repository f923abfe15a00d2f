import type { Plan } from '../../plan/step.ts';
import { allSteps } from '../../plan/walk.ts';
import { RepeatStep } from '../../steps/branch/repeat.ts';
import { CapStep } from '../../steps/effect/cap.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import { DiscardStep } from '../../steps/filter/logic.ts';
import { InjectStep } from '../../steps/map/basic.ts';
import { ReducingStep } from '../../steps/reduce/reducing-step.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';
import { refusal } from './verifications.ts';

function checkLoop({ body, children }: RepeatStep): void {
  const inject = allSteps(children.flat()).find((step) => step instanceof InjectStep);
  if (inject)
    throw refusal(
      inject,
      'The parent of inject()-step can not be repeat()-step',
      'use union(identity(), constant(...))',
    );

  const reducer = body.find((step) => step instanceof ReducingStep);
  const name = `${reducer?.origin?.name}()`;
  if (reducer)
    throw refusal(
      reducer,
      `${name} would end the loop, so it cannot be a step of repeat()`,
      `use local(${name}), or move it after the loop`,
    );
}

function checkProfile(step: ProfileStep, root: Plan): void {
  const after = root.slice(root.indexOf(step) + 1).filter((each) => !(each instanceof DiscardStep));
  const isLast =
    root.includes(step) && (after.length === 0 || (after.length === 1 && after[0] instanceof CapStep));
  if (!isLast)
    throw refusal(
      step,
      'profile() must be the last step of the whole traversal, or be followed only by cap()',
    );
}

/** Refuses what has no meaning: `repeat(count())`, `repeat(inject(1))`, or steps after `profile()`. */
export const standardVerification: Strategy = {
  name: 'StandardVerificationStrategy',
  category: 'verification',
  concerns: anyOf(RepeatStep, ProfileStep),

  apply(root) {
    for (const step of allSteps(root)) {
      if (step instanceof RepeatStep) checkLoop(step);
      if (step instanceof ProfileStep) checkProfile(step, root);
    }
    return root;
  },
};
