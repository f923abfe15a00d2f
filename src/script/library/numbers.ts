import { BigDecimal } from '../../values/big-decimal.ts';
import { tick } from '../../values/interrupt.ts';
import {
  castNumber,
  double,
  isIntegral,
  isNumeric,
  NUMBER_TYPES,
  type NumberType,
  type Numeric,
  numberType,
  toDouble,
} from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type Method, methodTable } from '../methods.ts';
import { callForEffect } from '../runtime/closure.ts';
import { compareValues } from '../runtime/comparison.ts';
import { failure } from '../runtime/exceptions.ts';
import { ARITHMETIC, absolute, add, intdiv, negate, remainder, subtract } from '../runtime/math.ts';
import { type Argument, closure, given, integer, number } from './arguments.ts';
import { MathContext } from './big-numbers.ts';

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
