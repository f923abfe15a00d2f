/** The running totals behind `count()`, `sum()`, `mean()`, `min()` and `max()`. */
import { add, divide, multiply } from '../../../values/arithmetic.ts';
import { BigDecimal } from '../../../values/big-decimal.ts';
import {
  BigInteger,
  BoxedNumber,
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
import type { Value } from '../../../values/value.ts';
import type { Step } from '../../plan/step.ts';
import { OPERATORS } from '../../runtime/operators.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import type { Accumulator } from './reducing-step.ts';

/** An accumulator that needs only values and bulks, and not the order they come in. */
export abstract class Tally implements Accumulator {
  abstract addValue(value: Value, bulk: number): void;
  abstract result(): Value | undefined;

  add({ value, bulk }: Traverser): void {
    this.addValue(value, bulk);
  }
}

export class Count extends Tally {
  constructor(private count: number) {
    super();
  }

  addValue(_: Value, bulk: number): void {
    this.count += bulk;
  }

  result(): Value {
    return long(this.count);
  }
}

/** The value added up `bulk` times, in the type that adding would give. */
function timesBulk(value: Numeric, bulk: number): Numeric {
  if (bulk === 1) return value;

  const factor = narrowestInteger(BigInt(bulk));
  const inKind = castNumber(factor, numberType(value));
  return multiply(value, toDouble(inKind) === bulk ? inKind : factor);
}

/** The types that a sum can keep in one JavaScript number, narrowest first. */
const Width = { none: 0, Integer: 1, Long: 2, Double: 3, other: 4 } as const;

function widthOf(value: Value): number {
  if (typeof value === 'number') return (value | 0) === value ? Width.Integer : Width.Double;
  if (typeof value === 'bigint') return Width.Long;
  return value instanceof BoxedNumber && value.type === 'Double' ? Width.Double : Width.other;
}

/** Nulls are skipped. The sum of nothing but nulls is null, and that of nothing at all is no result. */
export class Sum extends Tally {
  protected count = 0;
  private width: number = Width.none;
  private unboxed = 0;
  /** The total once it no longer fits `unboxed`. */
  private exact: Numeric = 0;
  private hasNull = false;

  constructor(private readonly step: Step) {
    super();
  }

  addValue(value: Value, bulk: number): void {
    const width = Math.max(this.width, widthOf(value));
    if (width !== Width.other) {
      const amount = (typeof value === 'number' ? value : toDouble(value as Numeric)) * bulk;
      const total = this.unboxed + amount;

      if (width === Width.Double || (Number.isSafeInteger(amount) && Number.isSafeInteger(total))) {
        this.width = width === Width.Integer && (total | 0) !== total ? Width.Long : width;
        this.unboxed = total;
        this.count += bulk;
        return;
      }
    }
    this.addExactly(value, bulk);
  }

  result(): Value | undefined {
    return this.total() ?? (this.hasNull ? null : undefined);
  }

  protected total(): Numeric | undefined {
    switch (this.width) {
      case Width.none:
        return undefined;
      case Width.Integer:
        return this.unboxed | 0;
      case Width.Long:
        return long(this.unboxed);
      case Width.Double:
        return double(this.unboxed);
      default:
        return this.exact;
    }
  }

  private addExactly(value: Value, bulk: number): void {
    if (value === null) {
      this.hasNull = true;
      return;
    }
    if (!isNumeric(value))
      throw this.step.needs(
        'numbers',
        value,
        Array.isArray(value) ? 'use the local scope for the members of a list' : undefined,
      );

    const total = this.total();
    this.exact = total === undefined ? timesBulk(value, bulk) : add(total, timesBulk(value, bulk));
    this.width = Width.other;
    this.count += bulk;
  }
}

export class Mean extends Sum {
  override result(): Value | undefined {
    const total = this.total();
    if (total === undefined) return super.result();
    if (total instanceof BigDecimal || total instanceof BigInteger)
      return divide(toBigDecimal(total), long(this.count));
    return double(toDouble(total) / this.count);
  }
}

export class Extreme extends Tally {
  private best: Value | undefined = undefined;

  constructor(private readonly which: 'min' | 'max') {
    super();
  }

  addValue(value: Value): void {
    const { best } = this;

    // A worse number of the same type, or a worse Integer beside a Double, changes nothing.
    if (
      typeof best === 'number' &&
      typeof value === 'number' &&
      ((best | 0) !== best || (value | 0) === value)
    ) {
      if (this.which === 'min' ? value >= best : value <= best) return;
    }
    this.best = best === undefined ? value : OPERATORS[this.which](best, value);
  }

  result(): Value | undefined {
    return this.best;
  }
}
