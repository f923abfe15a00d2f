/** Java's format strings, for `printf`, `sprintf` and `String.format`. */

import { withThousands } from '../../formats/counts.ts';
import { BigDecimal } from '../../values/big-decimal.ts';
import { Character } from '../../values/character.ts';
import { Moment } from '../../values/dates.ts';
import {
  isFloatingType,
  isIntegral,
  isNumeric,
  type NumberType,
  type Numeric,
  numberType,
  toBigDecimal,
  toBigInt,
  toDouble,
} from '../../values/numbers.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { failure } from '../runtime/exceptions.ts';
import { absolute } from '../runtime/math.ts';
import { codePoint } from './arguments.ts';
import { formatDate } from './date-patterns.ts';
import { filler, replaceEach } from './long-text.ts';

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT]?[\s\S]?)/g;

/** The letters after `%t`, as date patterns. */
const DATE_PARTS: Record<string, string> = {
  Y: 'yyyy',
  y: 'yy',
  m: 'MM',
  B: 'MMMM',
  b: 'MMM',
  d: 'dd',
  e: 'd',
  A: 'EEEE',
  a: 'EEE',
  j: 'DDD',
  H: 'HH',
  I: 'hh',
  M: 'mm',
  S: 'ss',
  L: 'SSS',
  F: 'yyyy-MM-dd',
  D: 'MM/dd/yy',
  T: 'HH:mm:ss',
  R: 'HH:mm',
};

interface Specifier {
  readonly typed: string;
  readonly flags: string;
  readonly width: number;
  readonly precision?: number;
  readonly conversion: string;
}

const badFormat = (message: string, hint?: string) => failure('IllegalFormatException', message, hint);
const notAFormat = (typed: string) => badFormat(`${typed} is not a format`, 'for a percent sign, write %%');

function scientific(size: BigDecimal, precision: number): string {
  const rounded = size.withPrecision(precision + 1);
  const exponent = size.unscaled === 0n ? 0 : rounded.precision - 1 - rounded.scale;
  const mantissa = new BigDecimal(rounded.unscaled, rounded.scale + exponent).withScale(precision);
  return `${mantissa.toPlainString()}e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

function fractionDigits(n: Numeric, { conversion, precision = 6 }: Specifier): string {
  if (!(n instanceof BigDecimal) && !Number.isFinite(toDouble(n))) return String(Math.abs(toDouble(n)));

  const size = toBigDecimal(absolute(n));
  if (conversion === 'f') return size.withScale(precision).toPlainString();
  if (conversion === 'e') return scientific(size, precision);

  const rounded = size.withPrecision(precision);
  const exponent = size.unscaled === 0n ? 0 : rounded.precision - 1 - rounded.scale;
  const isPlain = exponent >= -4 && exponent < precision;
  return isPlain
    ? rounded.withScale(precision - 1 - exponent).toPlainString()
    : scientific(size, precision - 1);
}

function signed(digits: string, isNegative: boolean, { flags, width }: Specifier, mark = ''): string {
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const [sign, after] = !isNegative ? [positive, ''] : flags.includes('(') ? ['(', ')'] : ['-', ''];
  const before = sign + mark;

  const body = flags.includes(',') ? withThousands(digits) : digits;
  const zeros = flags.includes('0') ? filler(width - before.length - body.length - after.length, '0') : '';
  return before + zeros + body + after;
}

const BITS: Partial<Record<NumberType, number>> = { Byte: 8, Short: 16, Integer: 32, Long: 64 };

/** `%x` and `%o`. A BigInteger keeps its sign, and the other types show their two's complement. */
function inOtherBase(n: Numeric, specifier: Specifier): string {
  const bits = BITS[numberType(n)];
  const shown = bits ? BigInt.asUintN(bits, toBigInt(n)) : toBigInt(n);
  const [base, mark] = specifier.conversion === 'x' ? [16, '0x'] : [8, '0'];

  const digits = shown.toString(base).replace('-', '');
  return signed(digits, shown < 0n, specifier, specifier.flags.includes('#') ? mark : '');
}

function converted(value: Value, specifier: Specifier): string {
  const { typed, conversion, precision } = specifier;
  if (conversion === 'b') return String(value !== null && value !== false);
  if (conversion === 's' || value === null) return textOf(value).slice(0, precision);

  if (conversion === 'd' && isIntegral(value)) {
    return signed(String(toBigInt(value)).replace('-', ''), toDouble(value) < 0, specifier);
  }
  if (/^[xo]$/.test(conversion) && isIntegral(value)) return inOtherBase(value, specifier);
  if (/^[feg]$/.test(conversion) && isNumeric(value) && isFloatingType(numberType(value))) {
    return signed(fractionDigits(value, specifier), toDouble(value) < 0, specifier);
  }
  if (conversion === 'c' && value instanceof Character) return value.text;
  if (conversion === 'c' && isIntegral(value)) return codePoint(value);
  if (Object.hasOwn(DATE_PARTS, conversion[1]) && value instanceof Moment)
    return formatDate(value, DATE_PARTS[conversion[1]]);

  if (!/^(?:[dxofegc]|t.)$/.test(conversion)) throw notAFormat(typed);
  throw badFormat(
    `${typed} cannot format ${describe(value)}`,
    isNumeric(value) ? '%d is for whole numbers, and %f for fractions' : undefined,
  );
}

export function javaFormat(template: string, args: readonly Value[]): string {
  let next = 0;
  let used = 0;

  return replaceEach(template, SPECIFIER, ([typed, index, flags, width = '0', precision, letters]) => {
    if (letters === 'n') return '\n';
    if (letters === '%') return '%';
    if (!/^[a-z]/i.test(letters)) throw notAFormat(typed);

    if (!flags.includes('<')) used = index ? Number(index) - 1 : next++;
    if (args[used] === undefined) throw badFormat(`there is no argument for ${typed}`);

    const conversion = letters[0].toLowerCase() + letters.slice(1);
    const text = converted(args[used], {
      typed,
      flags,
      conversion,
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
    });

    const cased = letters === conversion ? text : text.toUpperCase();
    const padding = filler(Number(width) - cased.length);
    return flags.includes('-') ? cased + padding : padding + cased;
  });
}
