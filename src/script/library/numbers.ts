import { BigDecimal, type Rounding } from '../../values/big-decimal.ts';
import { tick } from '../../values/interrupt.ts';
import {
  BigInteger,
  castNumber,
  double,
  isIntegral,
  isNumeric,
  NUMBER_TYPES,
  type NumberType,
  type Numeric,
  numberType,
  toBigDecimal,
  toBigInt,
  toDouble,
} from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { type Method, methodTable } from '../methods.ts';
import { callForEffect } from '../runtime/closure.ts';
import { compareValues } from '../runtime/comparison.ts';
import { failure, WrongArgument } from '../runtime/exceptions.ts';
import { ARITHMETIC, absolute, add, intdiv, negate, remainder, subtract } from '../runtime/math.ts';
import { type Argument, closure, given, integer, number } from './arguments.ts';

export const ROUNDINGS: readonly Rounding[] = [
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'HALF_UP',
  'HALF_DOWN',
  'HALF_EVEN',
];

/** A RoundingMode, or one of BigDecimal's older numbered constants. */
export function rounding(mode: Argument = 'HALF_UP'): Rounding {
  const found = isNumeric(mode) ? ROUNDINGS[integer(mode)] : ROUNDINGS.find((name) => name === textOf(mode));
  if (!found) throw new WrongArgument('a RoundingMode', mode);
  return found;
}

/** Calls the closure with `from`, then a step further each time, while `goesOn`. */
function count(from: Numeric, step: Numeric, goesOn: (n: Numeric) => boolean, action: Argument): null {
  const lambda = closure(action);
  for (let n = from; goesOn(n); n = add(n, step)) {
    tick();
    callForEffect(lambda, [n]);
  }
  return null;
}

function countTo(from: Numeric, [to, action]: Value[], direction: 1 | -1): null {
  const goesOn = (n: Numeric) => compareValues(number(to), n) * direction >= 0;
  if (!goesOn(from))
    throw failure(
      'GroovyRuntimeException',
      `cannot count ${direction > 0 ? 'up' : 'down'} from ${textOf(from)} to ${textOf(to)}`,
    );
  return count(from, direction, goesOn, action);
}

function step(from: Numeric, [to, by, action]: Value[]): null {
  const direction = compareValues(number(by), 0);
  if (direction === 0 || compareValues(number(to), from) === -direction) {
    throw failure(
      'GroovyRuntimeException',
      `steps of ${textOf(by)} never get from ${textOf(from)} to ${textOf(to)}`,
    );
  }
  return count(from, number(by), (n) => compareValues(to, n) === direction, action);
}

export function roundToWhole(n: Numeric): Numeric {
  return castNumber(double(Math.round(toDouble(n))), numberType(n) === 'Float' ? 'Integer' : 'Long');
}

function round(self: Numeric, [places]: Value[]): Value {
  if (self instanceof BigDecimal)
    return places instanceof MathContext
      ? self.withPrecision(places.digits, places.mode)
      : self.withScale(integer(places ?? 0));
  if (isIntegral(self)) return self;
  if (places === undefined) return roundToWhole(self);

  const scale = 10 ** integer(places);
  return castNumber(double(Math.floor(toDouble(self) * scale + 0.5) / scale), numberType(self));
}

function trunc(self: Numeric, [places = 0]: Value[]): Value {
  if (self instanceof BigDecimal) return self.withScale(integer(places), 'DOWN');

  const scale = 10 ** integer(places);
  return castNumber(double(Math.trunc(toDouble(self) * scale) / scale), numberType(self));
}

const conversions = Object.fromEntries(
  NUMBER_TYPES.flatMap((type: NumberType): [string, Method<Numeric>][] => [
    [`to${type}`, (self) => castNumber(self, type)],
    [`${type.replace('Integer', 'int').toLowerCase()}Value`, (self) => castNumber(self, type)],
  ]),
);

const operators = Object.fromEntries(
  Object.entries({ ...ARITHMETIC, intdiv, remainder, add, subtract, pow: ARITHMETIC.power }).map(
    ([name, apply]): [string, Method<Numeric>] => [name, (self, [other]) => apply(self, number(other))],
  ),
);

export const numberMethods = methodTable(isNumeric, {
  ...conversions,
  ...operators,
  abs: absolute,
  negative: negate,
  negate,
  positive: (self) => self,
  bitwiseNegate: (self) => ARITHMETIC.xor(self, -1),
  next: (self) => add(self, 1),
  previous: (self) => subtract(self, 1),
  signum: (self) => compareValues(self, 0),
  compareTo: (self, [other]) => compareValues(self, given(other)),
  max: (self, [other]) => (compareValues(self, number(other)) >= 0 ? self : other),
  min: (self, [other]) => (compareValues(self, number(other)) <= 0 ? self : other),
  isNaN: (self) => Number.isNaN(toDouble(self)),
  isInfinite: (self) => Math.abs(toDouble(self)) === Number.POSITIVE_INFINITY,
  round,
  trunc,
  times: (self, [action]) => count(0, 1, (n) => toDouble(n) < integer(self), action),
  upto: (self, args) => countTo(self, args, 1),
  downto: (self, args) => countTo(self, args, -1),
  step,
});

export class MathContext extends ValueObject {
  constructor(
    readonly digits: number,
    readonly mode: Rounding,
  ) {
    super();
  }

  get typeName(): string {
    return 'MathContext';
  }

  toString(): string {
    return `precision=${this.digits} roundingMode=${this.mode}`;
  }
}

function divide(self: BigDecimal, [divisor, ...how]: Value[]): Value {
  const by = toBigDecimal(number(divisor));
  const [context] = how;
  if (context instanceof MathContext) {
    const long = self.divideToScale(
      by,
      self.scale + by.precision + Math.abs(by.scale) + 2 * context.digits,
      'DOWN',
    );
    return long.withoutTrailingZeros(self.scale - by.scale).withPrecision(context.digits, context.mode);
  }
  return how.length === 0
    ? self.divide(by)
    : self.divideToScale(by, how.length > 1 ? integer(how[0]) : self.scale, rounding(how.at(-1)));
}

export const decimalMethods = methodTable((value) => value instanceof BigDecimal, {
  divide,
  scale: (self) => self.scale,
  precision: (self) => self.precision,
  setScale: (self, [scale, mode]) => self.withScale(integer(scale), rounding(mode)),
  stripTrailingZeros: (self) => self.withoutTrailingZeros(),
  movePointLeft: (self, [places]) => new BigDecimal(self.unscaled, self.scale + integer(places)),
  movePointRight: (self, [places]) =>
    new BigDecimal(self.unscaled, self.scale - integer(places)).withScale(
      Math.max(0, self.scale - integer(places)),
    ),
  unscaledValue: (self) => new BigInteger(self.unscaled),
  toPlainString: (self) => self.toPlainString(),
});

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

export const bigIntegerMethods = methodTable((value) => value instanceof BigInteger, {
  divide: (self, [other]) => intdiv(self, number(other)),
  gcd: (self, [other]) => new BigInteger(gcd(self.value, toBigInt(number(other)))),
  bitLength: (self) => (self.value < 0n ? ~self.value : self.value).toString(2).replace(/^0$/, '').length,
});
