import fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, compareNumbers, divide, multiply } from '../../src/values/arithmetic.ts';
import { BigDecimal } from '../../src/values/big-decimal.ts';
import {
  BigInteger,
  byte,
  castNumber,
  double,
  float,
  long,
  numberType,
  short,
  toDouble,
} from '../../src/values/numbers.ts';
import { textOf } from '../../src/values/text.ts';

const decimal = BigDecimal.parse;
const shown = (number) => `${numberType(number)} ${textOf(number)}`;

test.each([
  [double(2), 'Double 2.0'],
  [double(-0), 'Double -0.0'],
  [double(1e7), 'Double 1.0E7'],
  [double(0.00025), 'Double 2.5E-4'],
  [double(3e10), 'Double 3.0E10'],
  [float(0.1), 'Float 0.1'],
  [decimal('1.50'), 'BigDecimal 1.50'],
  [decimal('1e3'), 'BigDecimal 1E+3'],
  [decimal('-0.00000012'), 'BigDecimal -1.2E-7'],

  [add(byte(127), byte(1)), 'Short 128'],
  [add(short(1), 1), 'Integer 2'],
  [add(2_147_483_647, 1), 'Long 2147483648'],
  [add(0.5, 0.5), 'Double 1.0'],
  [add(float(0.5), 1), 'Float 1.5'],
  [add(float(0.5), 1n), 'Double 1.5'],
  [add(new BigInteger(1n), 0.5), 'BigDecimal 1.5'],
  [multiply(-1, 0), 'Integer 0'],
  [divide(7, 2), 'Integer 3'],
  [divide(decimal('1'), 8), 'BigDecimal 0.125'],
  [divide(decimal('2'), 3), 'BigDecimal 0.6666666667'],

  [castNumber(1e12, 'Integer'), 'Integer 2147483647'],
  [castNumber(4_294_967_297n, 'Integer'), 'Integer 1'],
  [castNumber(Number.NaN, 'Long'), 'Long 0'],
])('%s is %s', (number, expected) => expect(shown(number)).toBe(expected));

test('Longs convert as BigInt() and Number() would', () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), (n) => long(n) === BigInt(n)),
    { seed: 1 },
  );
  fc.assert(
    fc.property(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (n) => toDouble(n) === Number(n)),
    { seed: 1 },
  );
  expect(() => long(1e19)).toThrow('long overflow');
});

test('a Long that overflows is an error', () => {
  expect(() => add(2n ** 63n - 1n, 1)).toThrow('long overflow');
});

test('numbers that round to one double are still told apart', () => {
  expect(compareNumbers(2n ** 60n + 1n, new BigInteger(2n ** 60n))).toBeGreaterThan(0);
  expect(compareNumbers(0.1, decimal('0.1000000000000000000001'))).toBeLessThan(0);
  expect(compareNumbers(0.1, decimal('0.10'))).toBe(0);
});

test('a Float equals the decimal that it prints as, but not the Double', () => {
  expect(compareNumbers(float(0.3), decimal('0.3'))).toBe(0);
  expect(compareNumbers(float(0.3), 0.3)).toBeGreaterThan(0);
});

test("a double's text reads back as the same double", () => {
  fc.assert(
    fc.property(fc.double(), (n) => Object.is(Number(textOf(double(n))), n)),
    { seed: 1 },
  );
});
