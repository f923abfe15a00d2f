/** Groovy's arithmetic. Unlike Gremlin's, integers wrap around, and dividing them gives a BigDecimal. */

import { ADD, MULTIPLY, type Operation, SUBTRACT } from '../../values/arithmetic.ts';
import { BigDecimal } from '../../values/big-decimal.ts';
import { checkBitCount } from '../../values/digits.ts';
import { arithmeticError } from '../../values/errors.ts';
import {
  BigInteger,
  castNumber,
  double,
  isFloatingType,
  long,
  type NumberType,
  type Numeric,
  numberType,
  toBigDecimal,
  toBigInt,
  toDouble,
} from '../../values/numbers.ts';
import { describe } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { failure } from './exceptions.ts';

export type Arithmetic = (a: Numeric, b: Numeric) => Numeric;

/** A number that is an Integer. The mark keeps a failed test from ruling out Doubles too. */
type Int = number & { readonly int: true };

export const isInt = (value: Value | undefined): value is Int =>
  typeof value === 'number' && (value | 0) === value;

/** An Integer or a Long. */
const isWhole = (n: Numeric): n is bigint | Int => typeof n === 'bigint' || isInt(n);
const widened = (n: bigint | number) => (typeof n === 'bigint' ? n : long(n));

const RANKS: Record<NumberType, number> = {
  Byte: 0,
  Short: 0,
  Integer: 0,
  Long: 1,
  BigInteger: 2,
  BigDecimal: 3,
  Float: 4,
  Double: 4,
};
const RANKED = ['Integer', 'Long', 'BigInteger', 'BigDecimal', 'Double'] as const;

export const commonType = (a: Numeric, b: Numeric) =>
  RANKED[Math.max(RANKS[numberType(a)], RANKS[numberType(b)])];

function wrapped(n: bigint, type: NumberType): Numeric {
  if (type === 'BigInteger') return new BigInteger(n);
  return type === 'Long' ? BigInt.asIntN(64, n) : Number(BigInt.asIntN(32, n));
}

function apply(operation: Operation, a: Numeric, b: Numeric): Numeric {
  const type = commonType(a, b);
  if (type === 'Double') return double(operation.floating(toDouble(a), toDouble(b)));
  if (type === 'BigDecimal') return operation.decimal(toBigDecimal(a), toBigDecimal(b));
  return wrapped(operation.whole(toBigInt(a), toBigInt(b)), type);
}

function divisor(n: bigint): bigint {
  if (n === 0n) throw arithmeticError('Division by zero');
  return n;
}

const REMAINDER: Operation = {
  whole: (a, b) => a % divisor(b),
  floating: (a, b) => a % b,
  decimal: (a, b) => a.subtract(a.divideToScale(b, 0, 'DOWN').multiply(b)),
};

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number')
    return isInt(a) && isInt(b) ? (a + b) | 0 : double(a + b);
  if (isWhole(a) && isWhole(b)) return BigInt.asIntN(64, widened(a) + widened(b));
  return apply(ADD, a, b);
}

export function subtract(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number')
    return isInt(a) && isInt(b) ? (a - b) | 0 : double(a - b);
  if (isWhole(a) && isWhole(b)) return BigInt.asIntN(64, widened(a) - widened(b));
  return apply(SUBTRACT, a, b);
}

export function multiply(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number')
    return isInt(a) && isInt(b) ? Math.imul(a, b) : double(a * b);
  if (isWhole(a) && isWhole(b)) return BigInt.asIntN(64, widened(a) * widened(b));
  return apply(MULTIPLY, a, b);
}

export function remainder(a: Numeric, b: Numeric): Numeric {
  return isInt(a) && isInt(b) && b !== 0 ? (a % b) | 0 : apply(REMAINDER, a, b);
}

export function divide(a: Numeric, b: Numeric): Numeric {
  if (commonType(a, b) === 'Double') return double(toDouble(a) / toDouble(b));
  if (isInt(a) && isInt(b) && a % b === 0) return new BigDecimal(BigInt(a / b), 0);
  return toBigDecimal(a).divide(toBigDecimal(b));
}

export function negate(n: Numeric): Numeric {
  if (n instanceof BigDecimal) return n.negate();

  const type = numberType(n);
  return castNumber(isFloatingType(type) ? double(-toDouble(n)) : subtract(0, n), type);
}

export function absolute(n: Numeric): Numeric {
  // As a double, a tiny negative decimal is -0 too.
  const near = toDouble(n);
  return near < 0 || Object.is(near, -0) ? negate(n) : n;
}

/** Groovy gives a whole result the narrowest type that holds it. */
export function power(base: Numeric, exponent: Numeric): Numeric {
  const type = commonType(base, 0);
  if (isInt(exponent) && exponent >= 0 && type !== 'Double') {
    const exact = toBigDecimal(base).power(exponent);
    if (type === 'BigDecimal') return exact;

    const narrow = wrapped(exact.unscaled, type);
    return toBigInt(narrow) === exact.unscaled ? narrow : new BigInteger(exact.unscaled);
  }

  const result = toDouble(base) ** toDouble(exponent);
  if (isInt(result)) return result | 0;
  return Number.isInteger(result) && Math.abs(result) < 2 ** 63 ? BigInt(result) : result;
}

function wholeType(a: Numeric, b: Numeric): NumberType {
  const type = commonType(a, b);
  if (!isFloatingType(type)) return type;

  const culprit = isFloatingType(numberType(a)) ? a : b;
  throw failure(
    'UnsupportedOperationException',
    `this works only on whole numbers, not on ${describe(culprit)}`,
  );
}

function onWholes(operate: (a: bigint, b: bigint) => bigint): Arithmetic {
  return (a, b) => {
    const type = wholeType(a, b);
    return wrapped(operate(toBigInt(a), toBigInt(b)), type);
  };
}

function shift(operate: (n: bigint, distance: bigint, bits: number) => bigint): Arithmetic {
  return (a, b) => {
    wholeType(a, b);
    const type = commonType(a, 0);
    const bits = type === 'Integer' ? 32 : 64;
    const distance = type === 'BigInteger' ? toBigInt(b) : toBigInt(b) & BigInt(bits - 1);
    return wrapped(operate(toBigInt(a), distance, bits), type);
  };
}

/** A BigInteger's distance may be negative, and then it goes the other way. */
function shiftedLeft(n: bigint, distance: bigint): bigint {
  if (n !== 0n) checkBitCount(Number(distance));
  return n << distance;
}

const divideWholes = onWholes((a, b) => a / divisor(b));

export const intdiv: Arithmetic = (a, b) =>
  isInt(a) && isInt(b) && b !== 0 ? (a / b) | 0 : divideWholes(a, b);

/** By the names of the methods that operators stand for. */
export const ARITHMETIC = {
  plus: add,
  minus: subtract,
  multiply,
  div: divide,
  mod: remainder,
  power,
  and: onWholes((a, b) => a & b),
  or: onWholes((a, b) => a | b),
  xor: onWholes((a, b) => a ^ b),
  leftShift: shift(shiftedLeft),
  rightShift: shift((n, distance) => shiftedLeft(n, -distance)),
  rightShiftUnsigned: shift((n, distance, bits) => shiftedLeft(BigInt.asUintN(bits, n), -distance)),
} satisfies Record<string, Arithmetic>;
