import { double, long } from '../../values/numbers.ts';
import type { Explanation, StepMetrics, StrategyCategory, TraversalMetrics } from '../../values/reports.ts';
import type { GraphsonEncoder, Member } from './encode.ts';

export const CATEGORY_CLASSES: Record<StrategyCategory, string> = {
  decoration: 'DecorationStrategy',
  optimization: 'OptimizationStrategy',
  provider: 'ProviderOptimizationStrategy',
  finalization: 'FinalizationStrategy',
  verification: 'VerificationStrategy',
};

/** @param share the percentage of the whole, which only the outermost steps have */
function encodeStep(step: StepMetrics, id: string, encoder: GraphsonEncoder, share?: number): string {
  const annotations = Array.from(
    step.annotations ?? [],
    ([key, text]): Member => [key, JSON.stringify(text)],
  );
  if (share !== undefined) annotations.unshift(['percentDur', encoder.encode(double(share))]);

  const nested = step.nested.map((child, position) => encodeStep(child, `${position}.0.0(${id})`, encoder));
  const counts = encoder.namedMap([
    ['traverserCount', encoder.encode(long(step.traversers))],
    ['elementCount', encoder.encode(long(step.count))],
  ]);

  const members: Member[] = [
    ['dur', encoder.encode(double(step.milliseconds))],
    ['counts', counts],
    ['name', JSON.stringify(step.name)],
    ['annotations', annotations.length > 0 ? encoder.namedMap(annotations) : undefined],
    ['id', JSON.stringify(id)],
    ['metrics', nested.length > 0 ? encoder.list(nested) : undefined],
  ];
  return encoder.tagged('g:Metrics', encoder.namedMap(members));
}

export function encodeMetrics(metrics: TraversalMetrics, encoder: GraphsonEncoder): string {
  const steps = metrics.steps.map((step, position) =>
    encodeStep(step, `${position}.0.0()`, encoder, metrics.percentOf(step)),
  );
  const members: Member[] = [
    ['dur', encoder.encode(double(metrics.milliseconds))],
    ['metrics', encoder.list(steps)],
  ];
  return encoder.tagged('g:TraversalMetrics', encoder.namedMap(members));
}

/** Splits a plan's text, `[GraphStep(vertex,[]), CountGlobalStep]`, at the commas between its steps. */
function stepsOf(plan: string): string[] {
  const steps: string[] = [];
  let depth = 0;
  let start = 1;

  for (const { 0: mark, index } of plan.matchAll(/[()[\]]|, /g)) {
    if (mark !== ', ') depth += '(['.includes(mark) ? 1 : -1;
    else if (depth === 1) {
      steps.push(plan.slice(start, index));
      start = index + mark.length;
    }
  }
  return plan.length > 2 ? [...steps, plan.slice(start, -1)] : [];
}

export function encodeExplanation(explanation: Explanation, encoder: GraphsonEncoder): string {
  const rows = explanation.rows.map(({ strategy, category, plan }) =>
    encoder.namedMap([
      ['strategy', JSON.stringify(strategy)],
      ['category', JSON.stringify(CATEGORY_CLASSES[category])],
      ['traversal', encoder.encode(stepsOf(plan))],
    ]),
  );
  const members: Member[] = [
    ['original', encoder.encode(stepsOf(explanation.original))],
    ['intermediate', encoder.list(rows)],
    ['final', encoder.encode(stepsOf(explanation.final))],
  ];
  return encoder.tagged('g:TraversalExplanation', encoder.namedMap(members));
}
