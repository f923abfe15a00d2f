import { rewriteEverywhere } from '../../plan/walk.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import { resolveInfix } from '../../steps/filter/infix.ts';
import { ConnectiveStep } from '../../steps/filter/logic.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/**
 * Gives infix `and()` and `or()` their operands: `has('a').or().has('b')` becomes `or(has('a'), has('b'))`.
 * The step that starts the traversal and a final `profile()` stay outside.
 */
export const connective: Strategy = {
  name: 'ConnectiveStrategy',
  category: 'decoration',
  concerns: anyOf(ConnectiveStep),

  apply: (root) =>
    rewriteEverywhere(root, (plan, parent) => {
      const start = parent ? 0 : 1;
      const profileAt = plan.findIndex((step) => step instanceof ProfileStep);
      const end = profileAt < 0 ? plan.length : profileAt;

      const operands = plan.slice(start, end);
      const resolved = resolveInfix(operands);
      return resolved === operands ? plan : [...plan.slice(0, start), ...resolved, ...plan.slice(end)];
    }),
};
