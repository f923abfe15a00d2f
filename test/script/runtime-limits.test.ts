/** The language's own operations, on values that are cheap to make and very dear to work on. */

import { expect, test } from 'vitest';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { Cancelled } from '../../src/values/errors.ts';
import { ValueSet } from '../../src/values/set.ts';
import { evaluator, testLines } from './evaluator.ts';
import { interruptedAtStart, whileInterrupted } from './interrupted.ts';

test.each([
  '3G ** 300000000',
  '1.5 ** 300000000',
  'x = 1G << 3000000; x * x',
  'x = (1G << 3000000) as BigDecimal; x * x',
  '1G << 900000000',
  '1G >> -900000000',
  "new BigInteger('9' * 2000000)",
  "new BigDecimal('9' * 2000000)",
  '(0.1 ** 500000000).toPlainString()',
])('%s has too many digits', (text) => {
  expect(evaluator().failure(text)).toMatchObject({
    exception: 'ArithmeticException',
    message: 'the result would have more than 1000000 digits',
  });
});

test("a decimal's exponent stays an int", () => {
  expect(evaluator().failure('x = 0.1; 40.times { x *= x }').message).toMatch('exponent is out of range');
});

test.each(["('x' * 90000000).each {}", 'r = 1..2000000000; "$r"'])('%s has too many items', (text) => {
  expect(evaluator().failure(text).exception).toBe('OutOfMemoryError');
});

testLines(
  'what is within the limits',
  `
  [1G ** 2000000000, (-1G) ** 2000000001, 0G << 2000000000, 5G >> 2000000000, 0 ** 0, 1.5 ** 2] ==> [1, -1, 0, 0, 1, 2.25]
  [1.0.setScale(99999), 1200.0, 0.50, -10.010]*.stripTrailingZeros() ==> [1, 1.2E+3, 0.5, -10.01]
  [(-1e-400).abs(), (-0.0d).abs(), ('9' * 2000000).isInteger()] ==> [1E-400, 0.0, false]
  ([1..2000000000, 1..<2000000001, 2000000000..1] as Set).size() ==> 2
  [' a  b '.split(), 'aXbX'.replaceFirst('X', '-'), 'ab'.replaceFirst('X', '-'), ('aaa' =~ 'a').count] ==> [[a, b], a-bX, ab, 3]
`,
);

test('a sorted map whose comparator failed is sorted when it is next read', () => {
  const { failure, show, value } = evaluator();
  value('fails = true; map = new TreeMap({ a, b -> assert !fails; a <=> b }); map.b = 2; map.a = 1; null');

  expect(failure('map.toString()').exception).toBe('AssertionError');
  expect(show('fails = false; map')).toBe('[a:1, b:2]');
});

const SETUP = `
  lists = { def all = [1]; 14.times { all = [all, all] }; all }; list = lists(); otherList = lists()
  maps = { def all = [:]; 14.times { all = [a: all, b: all] }; all }; map = maps(); otherMap = maps()
  large = 1G << 10000; digits = 'f' * 500; null`;

test.each([
  '"$list"',
  '"$map"',
  'list == otherList',
  'map == otherMap',
  'P.eq(list).test(otherList)',
  '[list, otherList].sort()',
  'list in [otherList]',
  'map in [otherMap]',
  '([*0..20] as Set) << list',
  '([*0..20] as Set) << map',
  'large * large',
  'new BigInteger(digits, 16)',
])('%s can be stopped', (text) => {
  const { value } = evaluator();
  value(SETUP);

  expect(() => interruptedAtStart(() => value(text))).toThrow(Cancelled);
});

const longLists = () => Array.from({ length: 13 }, (_, n) => Array(5000).fill(n));

test('a set that was stopped while hashing still finds its items', () => {
  const lists = longLists();
  const set = new ValueSet(lists);

  expect(() => whileInterrupted(() => set.has(1))).toThrow(Cancelled);
  expect(lists.filter((list) => set.has(list))).toHaveLength(lists.length);
});

test('a rollback is never stopped, even where the ids are long lists', () => {
  const graph = new TinkerGraph();
  const vertices = longLists().map((id) => graph.addVertex('vertex', id));
  const mark = graph.mark();
  for (const vertex of vertices) vertex.remove();

  whileInterrupted(() => graph.rollBack(mark));
  expect([...graph.vertices()]).toHaveLength(vertices.length);
});
