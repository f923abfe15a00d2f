/** What BigDecimal and BigInteger can do beyond other numbers. */

import { BigDecimal, type Rounding } from '../../values/big-decimal.ts';
import { checkDigitCount } from '../../values/digits.ts';
import { checkInterrupt } from '../../values/interrupt.ts';
import { BigInteger, isNumeric, toBigDecimal, toBigInt } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { intdiv } from '../runtime/math.ts';
import { type Argument, integer, number } from './arguments.ts';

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

function movePoint({ unscaled, scale }: BigDecimal, leftwards: number): BigDecimal {
  const moved = scale + leftwards;
  checkDigitCount(moved);
  return new BigDecimal(unscaled, moved).withScale(Math.max(0, moved));
}

export const decimalMethods = methodTable((value) => value instanceof BigDecimal, {
  divide,
  scale: (self) => self.scale,
  precision: (self) => self.precision,
  setScale: (self, [scale, mode]) => self.withScale(integer(scale), rounding(mode)),
  stripTrailingZeros: (self) => self.withoutTrailingZeros(),
  movePointLeft: (self, [places]) => movePoint(self, integer(places)),
  movePointRight: (self, [places]) => movePoint(self, -integer(places)),
  unscaledValue: (self) => new BigInteger(self.unscaled),
  toPlainString: (self) => self.toPlainString(),
});

function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) {
    checkInterrupt();
    [a, b] = [b, a % b];
  }
  return a < 0n ? -a : a;
}

export const bigIntegerMethods = methodTable((value) => value instanceof BigInteger, {
  divide: (self, [other]) => intdiv(self, number(other)),
  gcd: (self, [other]) => new BigInteger(gcd(self.value, toBigInt(number(other)))),
  bitLength: (self) => (self.value < 0n ? ~self.value : self.value).toString(2).replace(/^0$/, '').length,
});
