/** Numbers from text, as Java's `parseInt` and its like read them. */
import { BigDecimal } from '../../values/big-decimal.ts';
import { checkDigitCount, MOST_DIGITS } from '../../values/digits.ts';
import { tick } from '../../values/interrupt.ts';
import {
  BigInteger,
  castNumber,
  double,
  type NumberType,
  type Numeric,
  toBigInt,
} from '../../values/numbers.ts';
import { describe } from '../../values/text.ts';
import { failure } from './exceptions.ts';

const FLOATING = /^[+-]?(?:NaN|Infinity|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?)$/;
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyz';

function parseWhole(text: string, radix: number): bigint | undefined {
  if (radix === 10) return /^[+-]?\d+$/.test(text) ? BigInt(text) : undefined;

  const digits = Array.from(text.replace(/^[+-]/, '').toLowerCase(), (digit) => DIGITS.indexOf(digit));
  if (digits.length === 0 || digits.some((digit) => digit < 0 || digit >= radix)) return undefined;

  let size = 0n;
  for (const [position, digit] of digits.entries()) {
    tick(position);
    size = size * BigInt(radix) + BigInt(digit);
  }
  return text.startsWith('-') ? -size : size;
}

export function tryParseNumber(text: string, type: NumberType, radix = 10): Numeric | undefined {
  if (type === 'BigDecimal') return BigDecimal.parse(text);
  if (type === 'Double' || type === 'Float') {
    return FLOATING.test(text.trim()) ? castNumber(double(Number.parseFloat(text)), type) : undefined;
  }

  if (type === 'BigInteger') checkDigitCount(text.length);
  const whole = text.length > MOST_DIGITS ? undefined : parseWhole(text, radix);
  const typed = whole === undefined ? undefined : castNumber(new BigInteger(whole), type);
  return typed !== undefined && toBigInt(typed) === whole ? typed : undefined;
}

export function parseNumber(text: string, type: NumberType, radix = 10): Numeric {
  const parsed = tryParseNumber(text, type, radix);
  if (parsed === undefined)
    throw failure('NumberFormatException', `${describe(text)} is not a valid ${type}`);
  return parsed;
}
