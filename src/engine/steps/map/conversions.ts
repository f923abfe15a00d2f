import { isToken } from '../../../bytecode/tokens.ts';
import { CLASS_OF_GTYPE } from '../../../bytecode/type-test.ts';
import { BigDecimal } from '../../../values/big-decimal.ts';
import { Moment } from '../../../values/dates.ts';
import { arithmeticError, QueryError } from '../../../values/errors.ts';
import { floatText } from '../../../values/float-text.ts';
import { iterableItems } from '../../../values/members.ts';
import {
  castNumber,
  double,
  float,
  isFloatingType,
  isNumeric,
  NUMBER_TYPES,
  type NumberType,
  type Numeric,
  narrowestInteger,
  numberType,
  toBigInt,
  toDouble,
} from '../../../values/numbers.ts';
import { textOf, typeNameOf } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { ValueStep } from '../../plan/shapes.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';

const WHOLE_TEXT = /^([+-]?)(0x[\da-f]+|\d+)(l?)$/i;

export function cannotParse(value: Value, type: string): QueryError {
  return new QueryError(`Can't parse ${textOf(value)} as ${type}.`);
}

function asString(value: Value): string {
  if (value === null) throw cannotParse(value, 'String');
  return textOf(value);
}

function asBool(value: Value): boolean {
  if (typeof value === 'boolean') return value;
  if (isNumeric(value)) return Boolean(toDouble(value));

  const word = typeof value === 'string' ? value.trim().toLowerCase() : undefined;
  if (word !== 'true' && word !== 'false') throw cannotParse(value, 'Boolean');
  return word === 'true';
}

/** With no suffix, the first of Float, Double and BigDecimal that loses none of the digits. */
function parseFraction(text: string): Numeric | undefined {
  const digits = text.replace(/[fd]$/i, '');
  const exact = BigDecimal.parse(digits);
  if (!exact) return undefined;

  const near = Number(digits);
  if (digits !== text) return /f$/i.test(text) ? float(near) : double(near);

  const isExact = (shown: string) => BigDecimal.parse(shown)?.compareTo(exact) === 0;
  if (isExact(floatText(Math.fround(near)))) return float(near);
  return isExact(String(near)) ? double(near) : exact;
}

function parseNumber(text: string): Numeric | undefined {
  const [, sign, digits, suffix] = WHOLE_TEXT.exec(text) ?? [];
  if (digits === undefined) return parseFraction(text);

  const size = BigInt(/^0[0-7]+$/.test(digits) ? `0o${digits}` : digits);
  const whole = narrowestInteger(sign === '-' ? -size : size);
  return suffix && typeof whole === 'number' ? BigInt(whole) : whole;
}

function toNumber(value: Value): Numeric {
  if (isNumeric(value)) return value;
  if (value instanceof Moment) return BigInt(value.epochMillis);
  if (typeof value !== 'string') throw new QueryError(`Can't parse type ${typeNameOf(value)} as number.`);

  const number = parseNumber(value.trim());
  if (number === undefined)
    throw new QueryError(`Can't parse string '${value}' as number.`, { exception: 'NumberFormatException' });
  return number;
}

/** Unlike Java's cast, it refuses a number that the type has no room for. */
function convertNumber(number: Numeric, type: NumberType): Numeric {
  const converted = castNumber(number, type);
  const overflows = isFloatingType(type)
    ? type !== 'BigDecimal' && Number.isFinite(toDouble(number)) && !Number.isFinite(toDouble(converted))
    : toBigInt(converted) !== toBigInt(number);

  if (overflows)
    throw arithmeticError(`Can't convert number of type ${numberType(number)} to ${type} due to overflow.`);
  return converted;
}

function asNumber({ args: [token] }: StepCall): ValueStep {
  const type = isToken(token, 'GType')
    ? NUMBER_TYPES.find((name) => name === CLASS_OF_GTYPE[token.name])
    : undefined;
  if (token !== undefined && !type)
    throw new QueryError(`asNumber() requires a numeric type token, got ${token}`);

  const convert = (value: Value) => (type ? convertNumber(toNumber(value), type) : toNumber(value));
  return new ValueStep('AsNumberStep', (value) => (value === null ? null : convert(value)), [token]);
}

export const conversionSteps: StepBuilders = {
  asBool: () => new ValueStep('AsBoolStep', asBool),
  asNumber,

  asString(call) {
    if (!call.isLocal) return new ValueStep('AsStringGlobalStep', asString);
    return new ValueStep(
      'AsStringLocalStep',
      (value) => iterableItems(value)?.map(asString) ?? asString(value),
    );
  },
};
