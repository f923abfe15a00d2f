import type { StrategyCategory } from '../../values/reports.ts';
import { type Plan, type Step, Trait } from '../plan/step.ts';
import { traitsOf } from '../plan/walk.ts';
import type { SourceOptions } from '../source-options.ts';

/** What a strategy may need to know about the whole traversal while it looks at a part. */
export interface Circumstances {
  readonly options: SourceOptions;
  /** The traits of all steps together. */
  readonly traits: number;
  /** Whether traversers record every object they visit, so that no stop may be skipped or added. */
  readonly hasFullPaths: boolean;
}

/** A rewrite of the plan, or a check that throws. */
export interface Strategy {
  readonly name: string;
  readonly category: StrategyCategory;
  apply(plan: Plan, circumstances: Circumstances): Plan;
}

export type StepClass = abstract new (...args: never[]) => Step;

function circumstancesOf(plan: Plan, options: SourceOptions): Circumstances {
  const traits = traitsOf(plan);
  return { options, traits, hasFullPaths: options.recordsPaths || (traits & Trait.path) !== 0 };
}

/** `explain()` passes `observe`, so the plan that it shows is made by the code that makes the plan that runs. */
export function applyStrategies(
  original: Plan,
  options: SourceOptions,
  observe?: (strategy: Strategy, plan: Plan) => void,
): Plan {
  let plan = original;
  let circumstances = circumstancesOf(plan, options);

  for (const strategy of options.strategies) {
    const rewritten = strategy.apply(plan, circumstances);
    if (rewritten !== plan) circumstances = circumstancesOf(rewritten, options);
    plan = rewritten;
    observe?.(strategy, plan);
  }
  return plan;
}
