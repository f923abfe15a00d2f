/** Nothing can stop V8 within one operation on big numbers, so they are kept to a size at which each is brief. */
import { arithmeticError } from './errors.ts';
import { checkInterrupt } from './interrupt.ts';

export const MOST_DIGITS = 1_000_000;

const DIGITS_PER_BIT = Math.log10(2);
const MOST_BITS = Math.ceil(MOST_DIGITS / DIGITS_PER_BIT);

/** Between these, arithmetic is as quick as any other turn of a loop. */
const LARGE = 1n << 4096n;
const LARGE_NEGATIVE = -LARGE;

export const magnitude = (n: bigint) => (n < 0n ? -n : n);

/** Call it before making a number whose length can be foreseen. */
export function checkDigitCount(count: number): void {
  if (count > MOST_DIGITS) throw arithmeticError(`the result would have more than ${MOST_DIGITS} digits`);
}

export function checkBitCount(count: number): void {
  checkDigitCount(count * DIGITS_PER_BIT);
}

/** Every big number passes through here as it is made. */
export function checkSize(n: bigint): void {
  if (n < LARGE && n > LARGE_NEGATIVE) return;

  checkInterrupt();
  if (magnitude(n) >> BigInt(MOST_BITS) > 0n) checkBitCount(MOST_BITS);
}

export function wholePower(base: bigint, exponent: number): bigint {
  const size = magnitude(base);
  const bits = Number.isFinite(Number(size)) ? Math.log2(Number(size)) : 4 * (size.toString(16).length - 1);

  if (size > 1n) checkBitCount(bits * exponent);
  return base ** BigInt(exponent);
}
