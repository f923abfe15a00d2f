/** Reads numbers and booleans from text, strictly: each function gives `undefined` for what is not its type. */
import { BigDecimal } from '../values/big-decimal.ts';
import { BigInteger, byte, double, float, short } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';
import { Malformed } from './faults.ts';
import { MAX_DIGITS, TOO_MANY_DIGITS } from './limits.ts';

export type ScalarParser = (text: string) => Value | undefined;

const WHOLE = /^[+-]?\d+(\.0*)?$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const NOT_FINITE = /^([+-]?)(nan|inf|infinity)$/i;

function checkDigits(count: number): void {
  if (count > MAX_DIGITS) throw new Malformed(TOO_MANY_DIGITS);
}

export function parseWhole(text: string): bigint | undefined {
  checkDigits(text.length);
  return WHOLE.test(text) ? BigInt(text.split('.', 1)[0]) : undefined;
}

function parseSmall(text: string, bits: number): number | undefined {
  if (!WHOLE.test(text)) return undefined;

  const number = Number(text);
  return (number << (32 - bits)) >> (32 - bits) === number ? number | 0 : undefined;
}

function parseFloating(text: string): number | undefined {
  if (DECIMAL.test(text)) return Number(text);

  const [, sign, word] = NOT_FINITE.exec(text) ?? [];
  if (word === undefined) return undefined;
  return word.toLowerCase() === 'nan' ? Number.NaN : Number(`${sign}Infinity`);
}

function converted<Parsed>(parsed: Parsed | undefined, convert: (parsed: Parsed) => Value | undefined) {
  return parsed === undefined ? undefined : convert(parsed);
}

const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

/** By the name of the Java type. */
export const SCALAR_PARSERS = {
  Boolean: (text) => BOOLEANS.get(text.toLowerCase()),
  Byte: (text) => converted(parseSmall(text, 8), byte),
  Short: (text) => converted(parseSmall(text, 16), short),
  Integer: (text) => parseSmall(text, 32),
  Long: (text) => converted(parseWhole(text), (n) => (BigInt.asIntN(64, n) === n ? n : undefined)),
  BigInteger: (text) => converted(parseWhole(text), (n) => new BigInteger(n)),
  Float: (text) => converted(parseFloating(text), float),
  Double: (text) => converted(parseFloating(text), double),
  BigDecimal(text) {
    checkDigits(text.length);
    const decimal = BigDecimal.parse(text);
    checkDigits(Math.abs(decimal?.scale ?? 0));
    return decimal;
  },
} satisfies Record<string, ScalarParser>;
