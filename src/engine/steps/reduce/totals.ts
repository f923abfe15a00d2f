/** `count()`, `sum()`, `mean()`, `min()` and `max()`, over the stream or over each list. */
import { add, divide, multiply } from '../../../values/arithmetic.ts';
import { BigDecimal } from '../../../values/big-decimal.ts';
import { ValueMap } from '../../../values/map.ts';
import { unfolded } from '../../../values/members.ts';
import {
  BigInteger,
  castNumber,
  double,
  isNumeric,
  long,
  type Numeric,
  narrowestInteger,
  numberType,
  toBigDecimal,
  toDouble,
} from '../../../values/numbers.ts';
import { Collection, type Value } from '../../../values/value.ts';
import { type Mapper, MapStep, ValueStep } from '../../plan/shapes.ts';
import type { Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import { OPERATORS } from '../../runtime/operators.ts';
import type { Reducer } from '../../runtime/side-effects.ts';
import { Traverser } from '../../runtime/traverser.ts';
import { type Accumulator, type AccumulatorMaker, ReducingStep } from './reducing-step.ts';

class Count implements Accumulator {
  constructor(private count: number) {}

  add({ bulk }: Traverser): void {
    this.count += bulk;
  }

  result(): Value {
    return long(this.count);
  }
}

export class CountStep extends ReducingStep {
  get name(): string {
    return 'CountGlobalStep';
  }

  accumulators(): AccumulatorMaker {
    return (earlier) => new Count(isNumeric(earlier) ? toDouble(earlier) : 0);
  }
}

/** The value added up `bulk` times, in the type that adding would give. */
function timesBulk(value: Numeric, bulk: number): Numeric {
  if (bulk === 1) return value;

  const factor = narrowestInteger(BigInt(bulk));
  const inKind = castNumber(factor, numberType(value));
  return multiply(value, toDouble(inKind) === bulk ? inKind : factor);
}

/** Nulls are skipped. The sum of nothing but nulls is null, and that of nothing at all is no result. */
class Sum implements Accumulator {
  protected total: Numeric | null | undefined;
  protected count = 0;

  constructor(
    private readonly step: Step,
    earlier?: Value,
  ) {
    this.total = isNumeric(earlier) ? earlier : undefined;
  }

  add({ value, bulk }: Traverser): void {
    if (value === null) {
      this.total ??= null;
      return;
    }
    if (!isNumeric(value))
      throw this.step.needs(
        'numbers',
        value,
        Array.isArray(value) ? 'use the local scope for the members of a list' : undefined,
      );

    const amount = timesBulk(value, bulk);
    this.total = this.total === undefined || this.total === null ? amount : add(this.total, amount);
    this.count += bulk;
  }

  result(): Value | undefined {
    return this.total;
  }
}

class Mean extends Sum {
  override result(): Value | undefined {
    const { total, count } = this;
    if (total === undefined || total === null) return total;
    if (total instanceof BigDecimal || total instanceof BigInteger)
      return divide(toBigDecimal(total), long(count));
    return double(toDouble(total) / count);
  }
}

class Extreme implements Accumulator {
  constructor(
    private readonly better: Reducer,
    private best: Value | undefined,
  ) {}

  add({ value }: Traverser): void {
    this.best = this.best === undefined ? value : this.better(this.best, value);
  }

  result(): Value | undefined {
    return this.best;
  }
}

type Total = 'sum' | 'mean' | 'min' | 'max';

const ACCUMULATORS: Record<Total, (step: Step, earlier?: Value) => Accumulator> = {
  sum: (step, earlier) => new Sum(step, earlier),
  mean: (step) => new Mean(step),
  min: (_, earlier) => new Extreme(OPERATORS.min, earlier),
  max: (_, earlier) => new Extreme(OPERATORS.max, earlier),
};

const titleOf = (total: Total) => total[0].toUpperCase() + total.slice(1);

export class TotalStep extends ReducingStep {
  constructor(readonly total: Total) {
    super();
  }

  get name(): string {
    return `${titleOf(this.total)}GlobalStep`;
  }

  accumulators(): AccumulatorMaker {
    return (earlier) => ACCUMULATORS[this.total](this, earlier);
  }
}

class LocalTotalStep extends MapStep {
  constructor(private readonly total: Total) {
    super();
  }

  get name(): string {
    return `${titleOf(this.total)}LocalStep`;
  }

  mapper(): Mapper {
    return ({ value }) => {
      const accumulator = ACCUMULATORS[this.total](this);
      for (const item of unfolded(value)) accumulator.add(new Traverser(item, 1, null));
      return accumulator.result();
    };
  }
}

const sizeOf = (value: Value) =>
  value instanceof ValueMap || value instanceof Collection ? value.size : unfolded(value).length;
const totalling = (total: Total) => (call: StepCall) =>
  call.isLocal ? new LocalTotalStep(total) : new TotalStep(total);

export const totalSteps: StepBuilders = {
  count: (call) =>
    call.isLocal ? new ValueStep('CountLocalStep', (value) => long(sizeOf(value))) : new CountStep(),
  sum: totalling('sum'),
  mean: totalling('mean'),
  min: totalling('min'),
  max: totalling('max'),
};
