import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { double, long } from '../../../values/numbers.ts';
import { Explanation, type StepMetrics, TraversalMetrics } from '../../../values/reports.ts';
import { textOf } from '../../../values/text.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { type Argument, integer, text } from '../../library/arguments.ts';
import { MILLIS_PER, unitName } from '../../library/durations.ts';
import { type ClassDefinition, methodTable } from '../../methods.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';

const HANGING_INDENT = 3;

/** The explanation with each plan folded within its column. */
function prettyPrint(explanation: Explanation, [width]: Value[]): string {
  const whole = explanation.toString();
  if (width === undefined) return whole;

  const [title, , ...rows] = whole.split('\n');
  const column = rows[0].length - explanation.original.length;
  const room = integer(width) - column - HANGING_INDENT;
  if (room <= HANGING_INDENT) throw new WrongArgument(`a width above ${column + 2 * HANGING_INDENT}`, width);

  const margin = ' '.repeat(column + HANGING_INDENT);
  const pieces = new RegExp(`.{1,${Math.min(room - HANGING_INDENT, whole.length)}}`, 'g');
  const lines = rows.flatMap((row) => [
    row.slice(0, column + room),
    ...(row.slice(column + room).match(pieces) ?? []).map((piece) => margin + piece),
  ]);
  const rule = '='.repeat(lines.reduce((longest, line) => Math.max(longest, line.length), 0));
  return [title, rule, ...lines].join('\n');
}

export const explanationMethods = methodTable((value) => value instanceof Explanation, {
  prettyPrint,
  getOriginalTraversal: (self) => self.original,
  getStrategyTraversals: (self) => self.rows.map(({ strategy, plan }) => [strategy, plan]),
});

const durationIn = (unit: Argument, milliseconds: number) =>
  long(Math.floor(milliseconds / MILLIS_PER[unitName(unit)]));

/** One step's row. Its id is its position, below those of the steps that hold it. */
class Metrics extends ValueObject {
  constructor(
    readonly step: StepMetrics,
    readonly id: string,
    private readonly percent?: number,
  ) {
    super();
  }

  get typeName(): string {
    return 'Metrics';
  }

  get counts(): ValueMap {
    const { traversers, count } = this.step;
    return new ValueMap().set('traverserCount', long(traversers)).set('elementCount', long(count));
  }

  get annotations(): ValueMap {
    const annotations = ValueMap.of(this.step.annotations ?? []);
    return this.percent === undefined ? annotations : annotations.set('percentDur', double(this.percent));
  }

  get nested(): Metrics[] {
    return this.step.nested.map((step, position) => new Metrics(step, `${this.id}.${position}`));
  }

  toString(): string {
    const { name, milliseconds } = this.step;
    const duration = Math.floor(milliseconds * 1e6);
    return `Metrics{id='${this.id}', name='${name}', counts=${this.counts}, durationNs=${duration}}`;
  }
}

/** All of the rows, or the one with a position or an id. */
function pick(rows: Metrics[], which: Value | undefined): Value {
  if (which === undefined) return rows;
  if (typeof which === 'string') return rows.find(({ id }) => id === which) ?? null;

  const row = rows[integer(which)];
  if (row) return row;
  throw new QueryError(`there is no step ${textOf(which)} among ${rows.length}`, {
    exception: 'IndexOutOfBoundsException',
  });
}

export const traversalMetricsMethods = methodTable((value) => value instanceof TraversalMetrics, {
  getDuration: (self, [unit]) => durationIn(unit, self.milliseconds),
  getMetrics(self, [which]) {
    const rows = self.steps.map((step, position) => new Metrics(step, `${position}`, self.percentOf(step)));
    return pick(rows, which);
  },
});

export const metricsMethods = methodTable((value) => value instanceof Metrics, {
  getId: (self) => self.id,
  getName: (self) => self.step.name,
  getDuration: (self, [unit]) => durationIn(unit, self.step.milliseconds),
  getCounts: (self) => self.counts,
  getCount: (self, [key]) => self.counts.get(text(key)) ?? null,
  getAnnotations: (self) => self.annotations,
  getAnnotation: (self, [key]) => self.annotations.get(text(key)) ?? null,
  getNested: (self, [which]) => pick(self.nested, which),
});

export const metricsClass: ClassDefinition = {
  name: 'TraversalMetrics',
  constants: {
    ELEMENT_COUNT_ID: 'elementCount',
    TRAVERSER_COUNT_ID: 'traverserCount',
    PERCENT_DURATION_KEY: 'percentDur',
  },
};
