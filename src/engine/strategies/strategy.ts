import type { Span } from '../../../grammar/span.ts';
import { ValueMap } from '../../values/map.ts';
import type { StrategyCategory } from '../../values/reports.ts';
import { type Plan, Trait } from '../plan/step.ts';
import type { SourceOptions } from '../source-options.ts';
import { Survey } from './survey.ts';

export type Warn = (message: string, span?: Span) => void;

/** What a strategy may need to know about the whole traversal while it looks at a part. */
export interface Circumstances {
  readonly options: SourceOptions;
  /** The plan before any strategy. */
  readonly written: Plan;
  /** The traits of all steps together. */
  readonly traits: number;
  /** Whether traversers record every object they visit, so that no stop may be skipped or added. */
  readonly hasFullPaths: boolean;
  readonly warn: Warn;
}

/** A rewrite of the plan, or a check that throws. */
export interface Strategy {
  readonly name: string;
  readonly category: StrategyCategory;
  /** If given, a plan with no step of these classes (from `anyOf`) is not shown to it. */
  readonly concerns?: number;
  /** If given, a plan with none of these traits is not shown to it. */
  readonly requires?: number;
  /** What `withStrategies` gave it. */
  readonly settings?: ValueMap;
  apply(plan: Plan, circumstances: Circumstances, settings: ValueMap): Plan;
}

const NO_SETTINGS = new ValueMap();

/** `explain()` passes `observe`, so the plan that it shows is made by the code that makes the plan that runs. */
export function applyStrategies(
  original: Plan,
  options: SourceOptions,
  warn: Warn,
  observe?: (strategy: Strategy, plan: Plan) => void,
): Plan {
  let plan = original;
  let survey = new Survey(plan);

  for (const strategy of options.strategies) {
    const { concerns, requires } = strategy;
    const { classes, traits } = survey;

    if ((concerns === undefined || classes & concerns) && (requires === undefined || traits & requires)) {
      const hasFullPaths = options.recordsPaths || (traits & Trait.path) !== 0;
      const rewritten = strategy.apply(
        plan,
        { options, written: original, traits, hasFullPaths, warn },
        strategy.settings ?? NO_SETTINGS,
      );
      if (rewritten !== plan) survey = new Survey(rewritten);
      plan = rewritten;
    }
    observe?.(strategy, plan);
  }
  return plan;
}
