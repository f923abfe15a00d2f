import type { Language } from '../../grammar/tree.ts';
import { BigDecimal } from '../values/big-decimal.ts';
import { QueryError } from '../values/errors.ts';
import {
  castNumber,
  double,
  float,
  type NumberType,
  type Numeric,
  narrowestInteger,
  toBigInt,
} from '../values/numbers.ts';

const SMALL_INTEGER = /^(?:0|-?[1-9]\d{0,8})$/;
const WHOLE = /^([+-]?)(0x[\da-f]+|0b[01]+|\d+)([bsilng]?)$/;
const WHOLE_SUFFIXES: Record<string, NumberType> = {
  b: 'Byte',
  s: 'Short',
  i: 'Integer',
  l: 'Long',
  n: 'BigInteger',
  g: 'BigInteger',
};

function wholeNumber(text: string, [, sign, digits, suffix]: string[]): Numeric {
  const size = BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);
  const whole = sign === '-' ? -size : size;
  if (!suffix) return narrowestInteger(whole);

  const typed = castNumber(narrowestInteger(whole), WHOLE_SUFFIXES[suffix]);
  if (toBigInt(typed) !== whole)
    throw new QueryError(`${text} is out of range for the type ${WHOLE_SUFFIXES[suffix]}`);
  return typed;
}

/** A fraction with no suffix is a BigDecimal in Groovy, and a Double in gremlin-lang. */
export function numberLiteral(text: string, language: Language): Numeric {
  if (SMALL_INTEGER.test(text)) return Number(text);

  const plain = text.replaceAll('_', '').toLowerCase();
  const whole = WHOLE.exec(plain);
  if (whole) return wholeNumber(text, whole);

  const digits = plain.replace(/[fdmg]$/, '');
  const suffix = plain.slice(digits.length) || (language === 'groovy' ? 'g' : 'd');
  const decimal = BigDecimal.parse(digits);
  if (!decimal) throw new QueryError(`${text} is not a number`);
  if (suffix === 'f') return float(Number(digits));
  return suffix === 'd' ? double(Number(digits)) : decimal;
}
