import { checkDigitCount, checkSize, magnitude, wholePower } from './digits.ts';
import { arithmeticError } from './errors.ts';
import { type Value, ValueObject } from './value.ts';

export type Rounding = 'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN';

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d+))?$/;
const EXTRA_DIGITS = 10;

function powerOfTen(exponent: number): bigint {
  checkDigitCount(exponent);
  return 10n ** BigInt(exponent);
}

/** Java keeps the scale in an int. */
function checkedScale(scale: number): number {
  if ((scale | 0) !== scale) throw arithmeticError("the result's exponent is out of range");
  return scale | 0;
}

function roundedQuotient(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const twiceRemainder = 2n * magnitude(dividend % divisor);
  if (twiceRemainder === 0n) return quotient;

  const negative = dividend < 0n !== divisor < 0n;
  const aboveHalf = twiceRemainder > magnitude(divisor);
  const half = twiceRemainder === magnitude(divisor);
  const awayFromZero = {
    UP: true,
    DOWN: false,
    CEILING: !negative,
    FLOOR: negative,
    HALF_UP: aboveHalf || half,
    HALF_DOWN: aboveHalf,
    HALF_EVEN: aboveHalf || (half && quotient % 2n !== 0n),
  }[rounding];
  return awayFromZero ? quotient + (negative ? -1n : 1n) : quotient;
}

/** `unscaled` × 10^-`scale`. It is our own because Java prints the scale (1.50), which decimal.js drops. */
export class BigDecimal extends ValueObject {
  private nearestDouble: number | undefined = undefined;

  constructor(
    readonly unscaled: bigint,
    readonly scale: number,
  ) {
    super();
    checkSize(unscaled);
  }

  static parse(text: string): BigDecimal | undefined {
    const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
    if (!whole && !fraction) return undefined;

    checkDigitCount(whole.length + fraction.length);
    const digits = BigInt(whole + fraction);
    return new BigDecimal(sign === '-' ? -digits : digits, fraction.length - Number(exponent));
  }

  get typeName(): string {
    return 'BigDecimal';
  }

  get precision(): number {
    return magnitude(this.unscaled).toString().length;
  }

  /** Cached, so that comparing a column with one decimal literal costs a conversion once. */
  toDouble(): number {
    this.nearestDouble ??= Number(`${this.unscaled}e${-this.scale}`);
    return this.nearestDouble;
  }

  toBigInt(): bigint {
    return this.withScale(0, 'DOWN').unscaled;
  }

  withScale(scale: number, rounding: Rounding = 'HALF_UP'): BigDecimal {
    if (scale === this.scale) return this;
    if (scale > this.scale) return new BigDecimal(this.unscaled * powerOfTen(scale - this.scale), scale);
    return new BigDecimal(roundedQuotient(this.unscaled, powerOfTen(this.scale - scale), rounding), scale);
  }

  withPrecision(digits: number, rounding: Rounding = 'HALF_UP'): BigDecimal {
    const excess = this.precision - digits;
    return excess > 0 ? this.withScale(this.scale - excess, rounding) : this;
  }

  withoutTrailingZeros(leastScale = Number.NEGATIVE_INFINITY): BigDecimal {
    if (this.unscaled === 0n) return new BigDecimal(0n, Number.isFinite(leastScale) ? leastScale : 0);

    const digits = this.unscaled.toString();
    const most = this.scale - leastScale;
    let zeros = 0;
    while (zeros < most && digits[digits.length - 1 - zeros] === '0') zeros++;

    return this.withScale(this.scale - zeros);
  }

  negate(): BigDecimal {
    return new BigDecimal(-this.unscaled, this.scale);
  }

  add(other: BigDecimal): BigDecimal {
    const scale = Math.max(this.scale, other.scale);
    return new BigDecimal(this.withScale(scale).unscaled + other.withScale(scale).unscaled, scale);
  }

  subtract(other: BigDecimal): BigDecimal {
    return this.add(other.negate());
  }

  multiply(other: BigDecimal): BigDecimal {
    return new BigDecimal(this.unscaled * other.unscaled, checkedScale(this.scale + other.scale));
  }

  power(exponent: number): BigDecimal {
    return new BigDecimal(wholePower(this.unscaled, exponent), checkedScale(this.scale * exponent));
  }

  divideToScale(divisor: BigDecimal, scale: number, rounding: Rounding): BigDecimal {
    if (divisor.unscaled === 0n) throw arithmeticError('Division by zero');

    const shift = scale - this.scale + divisor.scale;
    const top = this.unscaled * powerOfTen(Math.max(shift, 0));
    const bottom = divisor.unscaled * powerOfTen(Math.max(-shift, 0));
    return new BigDecimal(roundedQuotient(top, bottom, rounding), scale);
  }

  /** The exact quotient if it ends; otherwise ten more digits than the operands have, as in Groovy. */
  divide(divisor: BigDecimal): BigDecimal {
    const naturalScale = this.scale - divisor.scale;
    const precision = Math.max(this.precision, divisor.precision) + EXTRA_DIGITS;

    // A quotient that ends needs at most log2(divisor) further digits, which is under four per digit.
    const long = this.divideToScale(divisor, naturalScale + 4 * divisor.precision + precision + 1, 'DOWN');
    if (long.multiply(divisor).compareTo(this) === 0) return long.withoutTrailingZeros(naturalScale);

    const rounded = long.withPrecision(precision);
    return rounded.withScale(Math.min(rounded.scale, Math.max(this.scale, divisor.scale, EXTRA_DIGITS)));
  }

  compareTo(other: BigDecimal): number {
    const [near, otherNear] = [this.toDouble(), other.toDouble()];
    if (near !== otherNear) return near < otherNear ? -1 : 1;

    return Math.sign(Number(this.subtract(other).unscaled));
  }

  override equals(other: Value): boolean {
    return other instanceof BigDecimal && other.unscaled === this.unscaled && other.scale === this.scale;
  }

  override hash(): number {
    return (Number(BigInt.asIntN(32, this.unscaled)) * 31 + this.scale) | 0;
  }

  toPlainString(): string {
    if (this.scale <= 0) return this.toBigInt().toString();

    checkDigitCount(this.scale);
    const digits = magnitude(this.unscaled)
      .toString()
      .padStart(this.scale + 1, '0');
    return `${this.unscaled < 0n ? '-' : ''}${digits.slice(0, -this.scale)}.${digits.slice(-this.scale)}`;
  }

  toString(): string {
    const exponent = this.precision - 1 - this.scale;
    if (this.scale >= 0 && exponent >= -6) return this.toPlainString();

    const mantissa = new BigDecimal(this.unscaled, this.precision - 1).toPlainString();
    return `${mantissa}E${exponent >= 0 ? '+' : ''}${exponent}`;
  }
}
