/** `explain()` and `profile()` at a terminal. */
import { categoryMark, Explanation, type StepMetrics, TraversalMetrics } from '../values/reports.ts';
import type { Value } from '../values/value.ts';
import { type GridRow, grid, type Heading } from './grid.ts';
import type { Look } from './look.ts';
import { bar, grouped } from './quantities.ts';
import { unstyled } from './theme.ts';

const WIDE = 120;
const NARROW = 70;

function explanationTable(explanation: Explanation, look: Look): string {
  const { heading, info, gremlin } = look.theme;

  const strategies = explanation.rows.map(({ strategy, category, plan }, position): GridRow => {
    const hasChanged = plan !== (explanation.rows[position - 1]?.plan ?? explanation.original);
    const style = hasChanged ? (text: string) => heading(gremlin(text)) : info;
    return [
      { text: `${hasChanged ? '*' : ' '} ${strategy}`, style },
      { text: look.columns < WIDE ? categoryMark(category) : category, style: hasChanged ? gremlin : info },
      hasChanged ? plan : { text: 'no change', style: info },
    ];
  });

  const titled = (title: string, plan: string): GridRow[] => [[{ text: title, style: heading }, '', plan]];
  const headings = [
    { title: 'Strategy', isFixed: look.columns >= NARROW },
    { title: look.columns < WIDE ? '' : 'Category' },
    { title: 'Plan' },
  ];
  return grid(
    headings,
    [
      titled('Original Traversal', explanation.original),
      strategies,
      titled('Final Traversal', explanation.final),
    ],
    look,
  );
}

function metricsTable(metrics: TraversalMetrics, look: Look): string {
  const { heading, info, step: accent } = look.theme;
  const barWidth = look.columns < NARROW ? 0 : look.columns < WIDE ? 6 : 20;

  const rowsOf = (step: StepMetrics, prefix: string, below: string): GridRow[] => {
    const isNested = prefix !== '';
    const percent = metrics.percentOf(step);
    const notes = Array.from(step.annotations ?? [], ([key, text]) => `\n  ${key}=${text}`);
    const figures = [grouped(step.count), grouped(step.traversers), step.milliseconds.toFixed(3)];

    const own: GridRow = [
      { text: step.name + notes.join(''), prefix },
      ...figures.map((text) => ({ text, style: isNested ? info : unstyled })),
      {
        text: `${percent.toFixed(1).padStart(5)} ${bar(percent / 100, barWidth)}`,
        style: isNested ? info : accent,
      },
    ];
    const children = step.nested.flatMap((child, position) =>
      position === step.nested.length - 1
        ? rowsOf(child, `${below}└ `, `${below}  `)
        : rowsOf(child, `${below}├ `, `${below}│ `),
    );
    return [own, ...children];
  };

  const figure = (title: string): Heading => ({ title, align: 'right', isFixed: true });
  const total = { text: metrics.milliseconds.toFixed(3), style: heading };
  return grid(
    [
      { title: 'Step' },
      ...['Count', 'Traversers', 'Time (ms)'].map(figure),
      { title: '% Dur', isFixed: true },
    ],
    [
      metrics.steps.flatMap((step) => rowsOf(step, '', '')),
      [[{ text: 'Total', style: heading }, '', '', total, '']],
    ],
    look,
  );
}

/** The table for a value that is a report. */
export function reportTable(value: Value, look: Look): string | undefined {
  // A report with no rows is one that a server has laid out itself.
  if (value instanceof Explanation) return value.rows.length > 0 ? explanationTable(value, look) : undefined;
  return value instanceof TraversalMetrics ? metricsTable(value, look) : undefined;
}
