/** Ways to inspect and rewrite a plan. A rewrite that changes nothing gives the same plan back. */
import { mapKeeping, type Plan, type Step } from './step.ts';

const hasChildren = (step: Step) => step.children.length > 0 || step.by.length > 0;

/** Every step at any depth, each before its children. */
export function allSteps(plan: Plan, found: Step[] = []): Step[] {
  for (const step of plan) {
    found.push(step);
    for (const child of step.children) allSteps(child, found);
    for (const child of step.by) allSteps(child, found);
  }
  return found;
}

/** The traits of all steps at any depth. */
export function traitsOf(plan: Plan): number {
  let traits = 0;
  for (const step of plan) {
    traits |= step.traits;
    for (const child of step.children) traits |= traitsOf(child);
    for (const child of step.by) traits |= traitsOf(child);
  }
  return traits;
}

export function hasTrait(plan: Plan, traits: number): boolean {
  return (traitsOf(plan) & traits) !== 0;
}

/** Rewrites the plan and every child traversal in it, innermost first. */
export function rewriteEverywhere(
  plan: Plan,
  rewrite: (plan: Plan, parent?: Step) => Plan,
  parent?: Step,
): Plan {
  const withChildren = plan.some(hasChildren)
    ? mapKeeping(plan, (step) => step.mapChildren((child) => rewriteEverywhere(child, rewrite, step)))
    : plan;
  return withChildren.length === 0 ? withChildren : rewrite(withChildren, parent);
}

/** Replaces each step of one level by those that `replace` gives for it; `undefined` keeps it. */
export function replaceSteps(plan: Plan, replace: (step: Step, index: number) => Plan | undefined): Plan {
  let result: Step[] | undefined;

  for (let index = 0; index < plan.length; index++) {
    const replacement = replace(plan[index], index);
    if (replacement) result ??= plan.slice(0, index);
    result?.push(...(replacement ?? [plan[index]]));
  }
  return result ?? plan;
}

/** Replaces each pair of neighbours for which `join` gives a step, which may then be joined with the next. */
export function joinSteps(plan: Plan, join: (first: Step, second: Step) => Step | undefined): Plan {
  const result: Step[] = [];
  for (const step of plan) {
    const joined = result.length > 0 ? join(result[result.length - 1], step) : undefined;
    if (joined) result[result.length - 1] = joined;
    else result.push(step);
  }
  return result.length === plan.length ? plan : result;
}

export function addLabels<S extends Step>(step: S, labels: readonly string[]): S {
  return labels.length === 0 ? step : step.with({ labels: [...new Set([...step.labels, ...labels])] });
}

export function withoutLabels<S extends Step>(step: S): S {
  return step.labels.length === 0 ? step : step.with({ labels: [] });
}

/** These steps in the place of `original`: errors point at its text, and the last one takes its labels. */
export function inPlaceOf(original: Step, steps: Plan): Step[] {
  return steps.map((step, index) => {
    const placed = step.origin ? step : step.with({ origin: original.origin });
    return index === steps.length - 1 ? addLabels(placed, original.labels) : placed;
  });
}
