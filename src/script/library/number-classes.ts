/** Integer, Double and their kin as classes. */

import { BigDecimal } from '../../values/big-decimal.ts';
import {
  BigInteger,
  byte,
  castNumber,
  float,
  isNumeric,
  type NumberType,
  type Numeric,
  short,
  toBigDecimal,
  toBigInt,
} from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { enumClass, tokensOf } from '../gremlin/tables.ts';
import type { ClassDefinition, StaticMethod } from '../methods.ts';
import { compareValues } from '../runtime/comparison.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { add, commonType } from '../runtime/math.ts';
import { parseNumber } from '../runtime/number-parsing.ts';
import { qualifiedName } from '../runtime/packages.ts';
import { type Argument, integer, number, real, text } from './arguments.ts';
import { MathContext, ROUNDINGS, rounding } from './big-numbers.ts';
import { mathClass } from './math.ts';

function radix(value: Argument = 10): number {
  if (integer(value) < 2 || integer(value) > 36) throw new WrongArgument('a radix from 2 to 36', value);
  return integer(value);
}

function numberClass(
  name: NumberType,
  parser: string,
  constants: Record<string, Value>,
  more: Record<string, StaticMethod> = {},
): ClassDefinition {
  const from: StaticMethod = ([value, base]) =>
    isNumeric(value) ? castNumber(value, name) : parseNumber(text(value), name, radix(base));

  return {
    name,
    constants,
    construct: from,
    methods: {
      valueOf: from,
      [parser]: from,
      compare: ([a, b]) => compareValues(number(a), number(b)),
      sum: ([a, b]) => add(number(a), number(b)),
      max: mathClass.methods.max,
      min: mathClass.methods.min,
      toString([n, base]: Value[]) {
        if (n === undefined) return `class ${qualifiedName(name)}`;
        return base === undefined ? textOf(n) : toBigInt(number(n)).toString(radix(base));
      },
      ...more,
    },
  };
}

function wholeMethods(bits: number): Record<string, StaticMethod> {
  const unsigned = (n: Argument, base: number) => BigInt.asUintN(bits, toBigInt(number(n))).toString(base);
  return {
    toHexString: ([n]) => unsigned(n, 16),
    toOctalString: ([n]) => unsigned(n, 8),
    toBinaryString: ([n]) => unsigned(n, 2),
    bitCount: ([n]) => unsigned(n, 2).replaceAll('0', '').length,
    signum: ([n]) => compareValues(number(n), 0),
  };
}

const floatingMethods: Record<string, StaticMethod> = {
  isNaN: ([n]) => Number.isNaN(real(n)),
  isFinite: ([n]) => Number.isFinite(real(n)),
  isInfinite: ([n]) => Math.abs(real(n)) === Number.POSITIVE_INFINITY,
};

const floatingConstants = (make: (n: number) => Value, least: number, greatest: number) => ({
  MIN_VALUE: make(least),
  MAX_VALUE: make(greatest),
  NaN: make(Number.NaN),
  POSITIVE_INFINITY: make(Number.POSITIVE_INFINITY),
  NEGATIVE_INFINITY: make(Number.NEGATIVE_INFINITY),
});

const smallConstants = (make: (n: bigint) => Value) => ({
  ZERO: make(0n),
  ONE: make(1n),
  TWO: make(2n),
  TEN: make(10n),
});
const toBoolean: StaticMethod = ([value = null]) => textOf(value).toLowerCase() === 'true';

/** All the digits of a binary fraction: 0.1d is a little over 0.1. */
function exactDecimal(n: Numeric): BigDecimal {
  if (commonType(n, 0) !== 'Double' || !Number.isFinite(real(n))) return toBigDecimal(n);

  let scale = 0;
  let whole = real(n);
  for (; !Number.isInteger(whole); scale++) whole *= 2;
  return new BigDecimal(BigInt(whole) * 5n ** BigInt(scale), scale);
}

export const numberClasses: ClassDefinition[] = [
  numberClass('Byte', 'parseByte', { MIN_VALUE: byte(-128), MAX_VALUE: byte(127) }),
  numberClass('Short', 'parseShort', { MIN_VALUE: short(-32768), MAX_VALUE: short(32767) }),
  numberClass('Integer', 'parseInt', { MIN_VALUE: -(2 ** 31), MAX_VALUE: 2 ** 31 - 1 }, wholeMethods(32)),
  numberClass('Long', 'parseLong', { MIN_VALUE: -(2n ** 63n), MAX_VALUE: 2n ** 63n - 1n }, wholeMethods(64)),
  numberClass(
    'Float',
    'parseFloat',
    floatingConstants(float, 2 ** -149, 3.4028234663852886e38),
    floatingMethods,
  ),
  numberClass(
    'Double',
    'parseDouble',
    floatingConstants(Number, Number.MIN_VALUE, Number.MAX_VALUE),
    floatingMethods,
  ),
  numberClass(
    'BigInteger',
    'valueOf',
    smallConstants((n) => new BigInteger(n)),
  ),
  {
    ...numberClass('BigDecimal', 'valueOf', {
      ...smallConstants((n) => new BigDecimal(n, 0)),
      ...Object.fromEntries(ROUNDINGS.map((name, code) => [`ROUND_${name}`, code])),
    }),
    construct: ([value]) => (isNumeric(value) ? exactDecimal(value) : parseNumber(text(value), 'BigDecimal')),
  },
  enumClass('RoundingMode', tokensOf('RoundingMode', ROUNDINGS)),
  {
    name: 'MathContext',
    construct: ([digits, mode]) => new MathContext(Math.max(1, integer(digits)), rounding(mode)),
    constants: {
      DECIMAL32: new MathContext(7, 'HALF_EVEN'),
      DECIMAL64: new MathContext(16, 'HALF_EVEN'),
      DECIMAL128: new MathContext(34, 'HALF_EVEN'),
    },
  },
  {
    name: 'Boolean',
    construct: toBoolean,
    constants: { TRUE: true, FALSE: false },
    methods: { valueOf: toBoolean, parseBoolean: toBoolean },
  },
];
