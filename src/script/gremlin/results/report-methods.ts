/** The parts of what `explain()` and `profile()` give. */
import { Token } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { double, long } from '../../../values/numbers.ts';
import { Explanation, type StepMetrics, TraversalMetrics } from '../../../values/reports.ts';
import { textOf } from '../../../values/text.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { type CallSite, type ClassDefinition, methodTable } from '../../methods.ts';
import { expectInteger, expectString, wrongArgument } from '../expect.ts';
import { enumClass, tokensOf } from '../tables.ts';

const HANGING_INDENT = 3;

/** The explanation with each plan folded within its column. */
function prettyPrint(explanation: Explanation, [width]: Value[], site: CallSite): string {
  const text = explanation.toString();
  if (width === undefined) return text;

  const [title, , ...rows] = text.split('\n');
  const column = rows[0].length - explanation.original.length;
  const room = expectInteger(width, site) - column - HANGING_INDENT;
  if (room <= HANGING_INDENT)
    throw wrongArgument(`a width above ${column + 2 * HANGING_INDENT}`, width, site);

  const margin = ' '.repeat(column + HANGING_INDENT);
  const pieces = new RegExp(`.{1,${Math.min(room - HANGING_INDENT, text.length)}}`, 'g');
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

const NANOSECONDS_IN: Record<string, number> = {
  NANOSECONDS: 1,
  MICROSECONDS: 1e3,
  MILLISECONDS: 1e6,
  SECONDS: 1e9,
  MINUTES: 60e9,
  HOURS: 3600e9,
  DAYS: 86_400e9,
};

function durationIn(unit: Value | undefined, milliseconds: number, site: CallSite): bigint {
  if (!(unit instanceof Token) || unit.type !== 'TimeUnit') throw wrongArgument('a TimeUnit', unit, site);
  return long(Math.floor((milliseconds * 1e6) / NANOSECONDS_IN[unit.name]));
}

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
function pick(rows: Metrics[], which: Value | undefined, site: CallSite): Value {
  if (which === undefined) return rows;
  if (typeof which === 'string') return rows.find(({ id }) => id === which) ?? null;

  const row = rows[expectInteger(which, site)];
  if (row) return row;
  throw new QueryError(`there is no step ${textOf(which)} among ${rows.length}`, {
    exception: 'IndexOutOfBoundsException',
  });
}

export const traversalMetricsMethods = methodTable((value) => value instanceof TraversalMetrics, {
  getDuration: (self, [unit], site) => durationIn(unit, self.milliseconds, site),
  getMetrics(self, [which], site) {
    const rows = self.steps.map((step, position) => new Metrics(step, `${position}`, self.percentOf(step)));
    return pick(rows, which, site);
  },
});

export const metricsMethods = methodTable((value) => value instanceof Metrics, {
  getId: (self) => self.id,
  getName: (self) => self.step.name,
  getDuration: (self, [unit], site) => durationIn(unit, self.step.milliseconds, site),
  getCounts: (self) => self.counts,
  getCount: (self, [key], site) => self.counts.get(expectString(key, site)) ?? null,
  getAnnotations: (self) => self.annotations,
  getAnnotation: (self, [key], site) => self.annotations.get(expectString(key, site)) ?? null,
  getNested: (self, [which], site) => pick(self.nested, which, site),
});

export const reportClasses: ClassDefinition[] = [
  enumClass('TimeUnit', tokensOf('TimeUnit', Object.keys(NANOSECONDS_IN))),
  {
    name: 'TraversalMetrics',
    constants: {
      ELEMENT_COUNT_ID: 'elementCount',
      TRAVERSER_COUNT_ID: 'traverserCount',
      PERCENT_DURATION_KEY: 'percentDur',
    },
  },
];
