import { replaceSteps } from '../../plan/walk.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/** Switches measuring on. It adds no steps, so `profile()` times the very plan that runs without it. */
export const profile: Strategy = {
  name: 'ProfileStrategy',
  category: 'finalization',
  concerns: anyOf(ProfileStep),

  apply: (root) =>
    replaceSteps(root, (step) => (step instanceof ProfileStep ? [step.with({ isActive: true })] : undefined)),
};
