/** What `explain()` and `profile()` return, as data. The classic text layouts are their `toString()`. */
import { ValueObject } from './value.ts';

export type StrategyCategory = 'decoration' | 'optimization' | 'provider' | 'finalization' | 'verification';

export interface ExplanationRow {
  readonly strategy: string;
  readonly category: StrategyCategory;
  /** The plan once this strategy has run. */
  readonly plan: string;
}

export const categoryMark = (category: StrategyCategory) => `[${category[0].toUpperCase()}]`;

export class Explanation extends ValueObject {
  constructor(
    readonly original: string,
    readonly rows: readonly ExplanationRow[],
  ) {
    super();
  }

  get typeName(): string {
    return 'TraversalExplanation';
  }

  get final(): string {
    return this.rows.at(-1)?.plan ?? this.original;
  }

  toString(): string {
    const width = Math.max('Original Traversal'.length, ...this.rows.map((row) => row.strategy.length));
    const line = (name: string, mark: string, plan: string) =>
      `${name.padEnd(width)} ${mark.padEnd(5)} ${plan}`;
    const body = [
      line('Original Traversal', '', this.original),
      '',
      ...this.rows.map((row) => line(row.strategy, categoryMark(row.category), row.plan)),
      '',
      line('Final Traversal', '', this.final),
    ];
    const rule = '='.repeat(Math.max(...body.map((text) => text.length)));
    return ['Traversal Explanation', rule, ...body].join('\n');
  }
}

export interface StepMetrics {
  readonly name: string;
  /** Results, counting bulk. */
  readonly count: number;
  readonly traversers: number;
  /** Time in this step and its child traversals, without the steps before it. */
  readonly milliseconds: number;
  /** The steps of its child traversals. */
  readonly nested: readonly StepMetrics[];
  /** Further facts about the step, as servers add them. */
  readonly annotations?: ReadonlyMap<string, string>;
}

const NAME_WIDTH = 50;
const COLUMN_WIDTHS = [22, 12, 16, 9];

function metricsLine(name: string, cells: string[]): string {
  const shown = name.length > NAME_WIDTH ? `${name.slice(0, NAME_WIDTH - 3)}...` : name;
  return (
    shown.padEnd(NAME_WIDTH) + cells.map((cell, column) => cell.padStart(COLUMN_WIDTHS[column])).join('')
  );
}

export class TraversalMetrics extends ValueObject {
  constructor(readonly steps: readonly StepMetrics[]) {
    super();
  }

  get typeName(): string {
    return 'TraversalMetrics';
  }

  get milliseconds(): number {
    return this.steps.reduce((sum, step) => sum + step.milliseconds, 0);
  }

  percentOf(step: StepMetrics): number {
    return this.milliseconds === 0 ? 0 : (100 * step.milliseconds) / this.milliseconds;
  }

  toString(): string {
    const header = metricsLine('Step', ['Count', 'Traversers', 'Time (ms)', '% Dur']);
    const total = metricsLine('>TOTAL'.padStart(NAME_WIDTH), ['-', '-', this.milliseconds.toFixed(3), '-']);
    return ['Traversal Metrics', header, '='.repeat(header.length), ...this.lines(this.steps, 0), total].join(
      '\n',
    );
  }

  private lines(steps: readonly StepMetrics[], depth: number): string[] {
    const indent = '  '.repeat(depth);

    return steps.flatMap((step) => {
      const counts = [step.count, step.traversers].map((n) => (n === 0 ? '' : BigInt(n).toString()));
      const share = depth === 0 ? [this.percentOf(step).toFixed(2)] : [];
      return [
        metricsLine(indent + step.name, [...counts, step.milliseconds.toFixed(3), ...share]),
        ...Array.from(step.annotations ?? [], ([key, text]) => `${indent}    \\_${key}=${text}`),
        ...this.lines(step.nested, depth + 1),
      ];
    });
  }
}
