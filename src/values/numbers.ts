/**
 * Java's eight number types, with the common three unboxed:
 *
 *   Integer   a number that is a 32-bit integer
 *   Double    any other number; one that looks like an Integer (2.0) is boxed instead
 *   Long      a bigint
 *
 * So the result of floating-point work must pass through `double()` before it becomes a value.
 */

import { BigDecimal } from './big-decimal.ts';
import { checkSize } from './digits.ts';
import { arithmeticError } from './errors.ts';
import { doubleText, floatText } from './float-text.ts';
import { longToDouble } from './long.ts';
import { type Value, ValueObject } from './value.ts';

export { long } from './long.ts';

export type NumberType =
  'Byte' | 'Short' | 'Integer' | 'Long' | 'BigInteger' | 'Float' | 'Double' | 'BigDecimal';
export const NUMBER_TYPES: readonly NumberType[] = [
  'Byte',
  'Short',
  'Integer',
  'Long',
  'BigInteger',
  'Float',
  'Double',
  'BigDecimal',
];

export type Numeric = number | bigint | BoxedNumber | BigInteger | BigDecimal;

export class BoxedNumber extends ValueObject {
  constructor(
    readonly type: 'Byte' | 'Short' | 'Float' | 'Double',
    readonly value: number,
  ) {
    super();
  }

  get typeName(): string {
    return this.type;
  }

  override equals(other: Value): boolean {
    return other instanceof BoxedNumber && other.type === this.type && Object.is(other.value, this.value);
  }

  override hash(): number {
    return (this.value * 8191) | 0;
  }

  toString(): string {
    if (this.type === 'Float') return floatText(this.value);
    return this.type === 'Double' ? doubleText(this.value) : String(this.value);
  }
}

export class BigInteger extends ValueObject {
  constructor(readonly value: bigint) {
    super();
    checkSize(value);
  }

  get typeName(): string {
    return 'BigInteger';
  }

  override equals(other: Value): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  override hash(): number {
    return Number(BigInt.asIntN(32, this.value));
  }

  toString(): string {
    return String(this.value);
  }
}

export const byte = (n: number) => new BoxedNumber('Byte', (n << 24) >> 24);
export const short = (n: number) => new BoxedNumber('Short', (n << 16) >> 16);
export const float = (n: number) => new BoxedNumber('Float', Math.fround(n));

export function double(n: number): number | BoxedNumber {
  return (n | 0) === n ? new BoxedNumber('Double', n) : n;
}

export function isNumeric(value: Value | undefined): value is Numeric {
  if (typeof value === 'number' || typeof value === 'bigint') return true;
  if (typeof value !== 'object') return false;
  return value instanceof BoxedNumber || value instanceof BigDecimal || value instanceof BigInteger;
}

export function numberType(n: Numeric): NumberType {
  if (typeof n === 'number') return (n | 0) === n ? 'Integer' : 'Double';
  if (typeof n === 'bigint') return 'Long';
  if (n instanceof BoxedNumber) return n.type;
  return n instanceof BigInteger ? 'BigInteger' : 'BigDecimal';
}

export function isFloatingType(type: NumberType): boolean {
  return type === 'Double' || type === 'Float' || type === 'BigDecimal';
}

export function isIntegral(value: Value | undefined): value is Numeric {
  return isNumeric(value) && !isFloatingType(numberType(value));
}

export function isNotANumber(value: Value): boolean {
  return Number.isNaN(value instanceof BoxedNumber ? value.value : value);
}

/** The nearest JavaScript number. */
export function toDouble(n: Numeric): number {
  if (typeof n === 'number') return n;
  if (typeof n === 'bigint') return longToDouble(n);
  return n instanceof BigDecimal ? n.toDouble() : Number(n.value);
}

/** The whole part. */
export function toBigInt(n: Numeric): bigint {
  if (typeof n === 'bigint') return n;
  if (n instanceof BigInteger) return n.value;
  if (n instanceof BigDecimal) return n.toBigInt();

  const value = toDouble(n);
  if (!Number.isFinite(value)) throw arithmeticError(`${value} is not a whole number`);
  return BigInt(Math.trunc(value));
}

export function toBigDecimal(n: Numeric): BigDecimal {
  if (n instanceof BigDecimal) return n;
  if (!isFloatingType(numberType(n))) return new BigDecimal(toBigInt(n), 0);

  // A Float counts as the digits that it prints, and not as the double that it would widen to.
  const decimal = BigDecimal.parse(typeof n === 'number' ? doubleText(n) : n.toString());
  if (!decimal) throw arithmeticError(`${toDouble(n)} cannot be a BigDecimal`);
  return decimal;
}

function saturate(n: number, bits: number): bigint {
  const limit = 1n << BigInt(bits - 1);
  if (Number.isNaN(n)) return 0n;
  if (n >= Number(limit)) return limit - 1n;
  return n <= -Number(limit) ? -limit : BigInt(Math.trunc(n));
}

/** Java's cast: integers wrap around, while floating-point numbers stop at the ends of the range. */
export function castNumber(n: Numeric, type: NumberType): Numeric {
  const from = numberType(n);
  if (from === type) return n;

  const whole = (bits: number) =>
    from === 'Double' || from === 'Float' ? saturate(toDouble(n), bits) : BigInt.asIntN(bits, toBigInt(n));

  switch (type) {
    case 'Byte':
      return byte(Number(whole(32)));
    case 'Short':
      return short(Number(whole(32)));
    case 'Integer':
      return Number(whole(32));
    case 'Long':
      return whole(64);
    case 'BigInteger':
      return new BigInteger(toBigInt(n));
    case 'Float':
      return float(toDouble(n));
    case 'Double':
      return double(toDouble(n));
    case 'BigDecimal':
      return toBigDecimal(n);
  }
}

/** The first of Integer, Long and BigInteger that holds `n`. */
export function narrowestInteger(n: bigint): Numeric {
  if (BigInt.asIntN(32, n) === n) return Number(n);
  return BigInt.asIntN(64, n) === n ? n : new BigInteger(n);
}
