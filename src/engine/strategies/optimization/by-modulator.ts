import { ByIdentity, ByKey, ByToken } from '../../plan/inline-steps.ts';
import { mapKeeping, type Plan, type Step, Trait } from '../../plan/step.ts';
import { rewriteEverywhere } from '../../plan/walk.ts';
import { PropertiesStep, TokenStep } from '../../steps/graph/properties.ts';
import { IdentityStep } from '../../steps/map/basic.ts';
import { GroupSideEffectStep, GroupStep } from '../../steps/reduce/group.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

function directForm(step: Step): Step | undefined {
  if (step instanceof PropertiesStep)
    return step.gives === 'value' && step.keys.length === 1 ? new ByKey(step.keys[0], true) : undefined;
  if (step instanceof TokenStep) return new ByToken(step.token);
  return step instanceof IdentityStep ? new ByIdentity() : undefined;
}

function withDirectModulators(step: Step): Step {
  const isGroup = step instanceof GroupStep || step instanceof GroupSideEffectStep;

  const by = mapKeeping(step.by, (plan, at): Plan => {
    const direct = plan.length === 1 && !(isGroup && at === 1) ? directForm(plan[0]) : undefined;
    return direct ? [direct.with({ origin: plan[0].origin })] : plan;
  });
  return by === step.by ? step : step.with({ by });
}

/**
 * Reads a `by()` directly where it needs no traversal: `by(values('name'))` becomes `by('name')`, and `by(id())`
 * becomes `by(id)`. The second `by()` of `group()` stays, as there the two forms differ.
 */
export const byModulatorOptimization: Strategy = {
  name: 'ByModulatorOptimizationStrategy',
  category: 'optimization',
  concerns: anyOf(PropertiesStep, TokenStep, IdentityStep),
  requires: Trait.modulated,

  apply: (root) => rewriteEverywhere(root, (plan) => mapKeeping(plan, withDirectModulators)),
};
