import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, equal, order } from '../../src/values/compare.ts';
import { DateTime } from '../../src/values/dates.ts';
import { KeyTable } from '../../src/values/key-table.ts';
import { ValueMap } from '../../src/values/map.ts';
import { double } from '../../src/values/numbers.ts';
import { ValueSet } from '../../src/values/set.ts';
import { textOf, typeNameOf } from '../../src/values/text.ts';

const scalar = fc.oneof(
  fc.integer({ min: -9, max: 9 }),
  fc.bigInt({ min: -9n, max: 9n }),
  fc.integer({ min: -9, max: 9 }).map((n) => double(n / 2)),
  fc.constantFrom('a', 'b', '1', true, null, Number.NaN),
);
const value = fc.oneof(scalar, fc.array(scalar, { maxLength: 2 }));
const identity = (key) =>
  Array.isArray(key) ? `[${key.map(identity)}]` : `${typeNameOf(key)} ${textOf(key)}`;

test('a map keeps what a plain model keeps, in the same order', () => {
  const changes = fc.array(fc.tuple(value, fc.option(fc.nat(), { freq: 3 })), {
    maxLength: 200,
    size: 'max',
  });

  fc.assert(
    fc.property(changes, (all) => {
      const map = new ValueMap();
      const model = new Map();
      for (const [key, item] of all) {
        if (item === null) {
          expect(map.delete(key)).toBe(model.delete(identity(key)));
        } else {
          map.set(key, item);
          model.set(identity(key), item);
        }
        expect(map.get(key)).toBe(model.get(identity(key)));
      }
      expect(Array.from(map, ([key, item]) => [identity(key), item])).toEqual([...model]);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('maps that share their keys change apart', () => {
  const keys = new KeyTable(['a', 'b']);
  const [first, second, third] = [1, 2, 3].map((n) => new ValueMap(keys, [n, n]));
  first.set('c', 0);
  second.delete('a');

  expect([first, second, third].join(' ')).toBe('{a=1, b=1, c=0} {b=2} {a=3, b=3}');
});

test('sets tell number types apart, and predicates do not', () => {
  expect(new ValueSet([1, 1n, double(1), 1]).size).toBe(3);
  expect(equal([1, 2n], [double(1), 2])).toBe(true);
  expect(equal(Number.NaN, Number.NaN)).toBe(false);
  expect(compare('1', 1)).toBeNaN();
});

test('order() is a total order', () => {
  fc.assert(
    fc.property(value, value, value, (a, b, c) => {
      expect(Math.sign(order(a, b)) + Math.sign(order(b, a))).toBe(0);
      if (order(a, b) <= 0 && order(b, c) <= 0) expect(order(a, c)).toBeLessThanOrEqual(0);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ['2024-02', '2024-02-01T00:00Z'],
  ['2024-02-29T10:20:30.5-0330', '2024-02-29T10:20:30.500-03:30'],
  ['1969-12-31T23:59:59.000000001Z', '1969-12-31T23:59:59.000000001Z'],
  ['2023-02-29', undefined],
])('the date %s reads as %s', (text, expected) => expect(DateTime.parse(text)?.toString()).toBe(expected));
