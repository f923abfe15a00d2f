/** Gremlin's arithmetic: the wider operand's type wins, and a result that overflows moves up a type. */
import type { BigDecimal } from './big-decimal.ts';
import { arithmeticError } from './errors.ts';
import {
  BigInteger,
  byte,
  double,
  float,
  isFloatingType,
  type NumberType,
  type Numeric,
  numberType,
  short,
  toBigDecimal,
  toBigInt,
  toDouble,
} from './numbers.ts';

const BITS: Record<NumberType, number> = {
  Byte: 8,
  Short: 16,
  Integer: 32,
  Long: 64,
  BigInteger: 128,
  Float: 32,
  Double: 64,
  BigDecimal: 128,
};

export function promotedType(a: NumberType, b: NumberType): NumberType {
  if (a === b) return a;
  if (!isFloatingType(a) && !isFloatingType(b)) return BITS[a] > BITS[b] ? a : b;

  const bits = Math.max(BITS[a], BITS[b]);
  if (bits <= 32) return 'Float';
  return bits <= 64 ? 'Double' : 'BigDecimal';
}

export interface Operation {
  whole(a: bigint, b: bigint): bigint;
  floating(a: number, b: number): number;
  decimal(a: BigDecimal, b: BigDecimal): BigDecimal;
}

function widenToFit(n: bigint, type: NumberType): Numeric {
  const fits = (bits: number) => BITS[type] <= bits && BigInt.asIntN(bits, n) === n;

  if (type === 'BigInteger') return new BigInteger(n);
  if (fits(8)) return byte(Number(n));
  if (fits(16)) return short(Number(n));
  if (fits(32)) return Number(n);
  if (fits(64)) return n;
  throw arithmeticError('long overflow');
}

function apply(operation: Operation, a: Numeric, b: Numeric): Numeric {
  const type = promotedType(numberType(a), numberType(b));

  if (type === 'Double') return double(operation.floating(toDouble(a), toDouble(b)));
  if (type === 'BigDecimal') return operation.decimal(toBigDecimal(a), toBigDecimal(b));
  if (type !== 'Float') return widenToFit(operation.whole(toBigInt(a), toBigInt(b)), type);

  const result = operation.floating(Math.fround(toDouble(a)), Math.fround(toDouble(b)));
  return Math.abs(Math.fround(result)) === Number.POSITIVE_INFINITY ? double(result) : float(result);
}

export const ADD: Operation = {
  whole: (a, b) => a + b,
  floating: (a, b) => a + b,
  decimal: (a, b) => a.add(b),
};
export const SUBTRACT: Operation = {
  whole: (a, b) => a - b,
  floating: (a, b) => a - b,
  decimal: (a, b) => a.subtract(b),
};
export const MULTIPLY: Operation = {
  whole: (a, b) => a * b,
  floating: (a, b) => a * b,
  decimal: (a, b) => a.multiply(b),
};
const DIVIDE: Operation = {
  whole(a, b) {
    if (b === 0n) throw arithmeticError('Division by zero');
    return a / b;
  },
  floating: (a, b) => a / b,
  decimal: (a, b) => a.divide(b),
};

export function add(a: Numeric, b: Numeric): Numeric {
  if (typeof a === 'number' && typeof b === 'number') {
    const sum = a + b;
    if ((a | 0) !== a || (b | 0) !== b) return double(sum);
    return (sum | 0) === sum ? sum : BigInt(sum);
  }
  return apply(ADD, a, b);
}

export const subtract = (a: Numeric, b: Numeric) => apply(SUBTRACT, a, b);
export const multiply = (a: Numeric, b: Numeric) => apply(MULTIPLY, a, b);
export const divide = (a: Numeric, b: Numeric) => apply(DIVIDE, a, b);

const asPrinted = (n: Numeric) => (numberType(n) === 'Float' ? Number(n.toString()) : toDouble(n));

/** Negative, zero or positive; NaN if either operand is NaN. */
export function compareNumbers(a: Numeric, b: Numeric): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  if (typeof a === 'bigint' && typeof b === 'bigint') return a < b ? -1 : Number(a > b);

  let x = toDouble(a);
  let y = toDouble(b);
  const type = promotedType(numberType(a), numberType(b));
  if (type === 'Float') [x, y] = [Math.fround(x), Math.fround(y)];
  if (type === 'BigDecimal') [x, y] = [asPrinted(a), asPrinted(b)];

  // Rounding keeps order, so only numbers that round to the same double need a closer look.
  if (x !== y) return x - y;
  if (type === 'BigDecimal') return Number.isFinite(x) ? toBigDecimal(a).compareTo(toBigDecimal(b)) : 0;
  if (isFloatingType(type) || Number.isSafeInteger(x)) return 0;
  return Number(toBigInt(a) - toBigInt(b));
}
