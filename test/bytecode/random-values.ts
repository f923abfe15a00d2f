import fc from 'fast-check';
import { BigDecimal } from '../../src/values/big-decimal.ts';
import { BigInteger, byte, double, float, short } from '../../src/values/numbers.ts';

const AWKWARD = [
  ...[
    "'",
    '"',
    '"""',
    '`',
    '\\',
    '$',
    '{',
    '}',
    '%s',
    '*/',
    ').drop(',
    'u0022',
    'u000a',
    '0',
    'n',
    'é',
    '😀',
  ],
  ...[
    '\n',
    '\r',
    '\t',
    '\0',
    '\x1a',
    '\x1b',
    '\x7f',
    '\x85',
    '\u2028',
    '\u2029',
    '\u202e',
    '\ufeff',
    '\uffff',
  ],
  ...['\ud800', '\udc00'],
];

export const strings = fc.string({
  unit: fc.oneof(
    { weight: 9, arbitrary: fc.constantFrom(...AWKWARD) },
    fc.string({ unit: 'binary', maxLength: 1 }),
  ),
});

export const numbers = fc.oneof(
  fc.integer(),
  fc.integer().map(byte),
  fc.integer().map(short),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  fc.bigInt().map((n) => new BigInteger(n)),
  fc.float().map(float),
  fc.double().map(double),
  fc
    .constantFrom(Number.NaN, Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0, -0, 1)
    .chain((n) => fc.constantFrom(float(n), double(n))),
  fc
    .tuple(fc.integer(), fc.integer({ min: -12, max: 12 }))
    .map(([digits, scale]) => new BigDecimal(BigInt(digits), scale)),
);
