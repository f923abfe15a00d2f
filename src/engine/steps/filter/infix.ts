import type { Plan, Step } from '../../plan/step.ts';
import { StartStep } from '../map/basic.ts';
import { ConnectiveStep } from './logic.ts';

const isMarker = (step: Step, operator: 'and' | 'or') =>
  step instanceof ConnectiveStep && step.operator === operator && step.children.length === 0;

/** The runs of steps between markers. In `a.or().as('x').b`, the label belongs to the operand that follows. */
function operands(plan: Plan, operator: 'and' | 'or'): Plan[] {
  const runs: Step[][] = [[]];
  for (const step of plan) {
    if (!isMarker(step, operator)) runs[runs.length - 1].push(step);
    else runs.push(step.labels.length > 0 ? [new StartStep().with({ labels: step.labels })] : []);
  }
  return runs;
}

function resolve(plan: Plan, operator: 'and' | 'or'): Plan {
  const marker = plan.find((step) => isMarker(step, operator));
  if (!marker) return operator === 'or' ? resolve(plan, 'and') : plan;

  const children = operands(plan, operator).map((operand) =>
    operator === 'or' ? resolve(operand, 'and') : operand,
  );
  return [marker.with({ children, labels: [] })];
}

/** `a.and().b.or().c` becomes `or(and(a, b), c)`. The operands reach to both ends of the plan. */
export function resolveInfix(plan: Plan): Plan {
  return resolve(plan, 'or');
}
