/** What a script that shares a server with others must not be able to do. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CLASSES } from '../../src/script/library/index.ts';
import { indexIn, lastIndexIn } from '../../src/script/library/long-text.ts';
import { Cancelled } from '../../src/values/errors.ts';
import { evaluator } from './evaluator.ts';
import { interruptedAtStart } from './interrupted.ts';

test.each([
  "'ab' * 2000000000",
  "'a'.padLeft(2000000000)",
  "'a'.center(2000000000)",
  "sprintf('%2000000000s', 1)",
  "sprintf('%02000000000d', 1)",
  'new StringBuilder().setLength(2000000000)',
  "(1..1000).join('x' * 1000000)",
  "('a' * 1000).replace('a', 'x' * 1000000)",
  '(1..20).permutations()',
  '(1..40).subsequences()',
  '([1..100] * 5).combinations()',
])('%s is refused before it takes the memory', (text) => {
  expect(evaluator().failure(text)).toMatchObject({
    exception: 'OutOfMemoryError',
    message: expect.stringMatching(/^out of memory: .*[\d,]+ (items|characters)$/),
  });
});

test.each([
  'list.flatten()',
  'list.hashCode()',
  '[1][list]',
  'JsonOutput.toJson(list)',
  "new JsonSlurper().parseText('[' * 100000)",
  'tree.getLeafObjects()',
  'tree.prettyPrint()',
])('%s is refused when the nesting has no end', (text) => {
  const cycles = 'list = []; list << [list]; tree = new Tree(); tree.put(1, tree)';
  expect(evaluator().failure(`${cycles}; ${text}`).exception).toBe('StackOverflowError');
});

test('a point cannot be moved out of reach', () => {
  expect(evaluator().failure('1.0.movePointLeft(2000000000)').message).toMatch('more than 1000000 digits');
});

const SETUP = `
  list = (0..<5000).toList(); text = 'a' * 50000; line = 'a' * 1000; sought = 'a' * 100 + 'b'; sorted = (0..<1000).collect { it * 7919 % 1000 }
  nested = [1]; 16.times { nested = [nested, nested] }
  tree = new Tree(); 16.times { below = tree; tree = new Tree(); tree.put(1, below); tree.put(2, below) }
  order = Comparator.naturalOrder(); 16.times { order = order.thenComparing(order) }`;

test.each([
  'list.reverse()',
  'Collections.max(list)',
  'list[0..-1]',
  'list.contains(-1)',
  "text.contains('b')",
  'text.toUpperCase()',
  'line.indexOf(sought)',
  'line.lastIndexOf(sought)',
  'sorted.toSorted()',
  'sorted.collate(500, 1)',
  'nested.flatten()',
  'nested.collectNested()',
  'nested.hashCode()',
  'list[nested]',
  'tree.getLeafObjects()',
  'tree.getObjectsAtDepth(16)',
  'tree.prettyPrint()',
  'new Tree().addTree(tree)',
  'order(1, 1)',
  '12G.gcd(18G)',
])('%s can be stopped', (text) => {
  const { value } = evaluator();
  value(SETUP);

  expect(() => interruptedAtStart(() => value(text))).toThrow(Cancelled);
});

test('a date pattern does not backtrack', () => {
  expect(evaluator().failure("Date.parse('y1d1' * 20 + '!', '1' * 200)").exception).toBe('ParseException');
});

test("a search for a long text finds what JavaScript's does", () => {
  const runs = fc
    .array(fc.constantFrom('a'.repeat(20), 'a', 'b'), { maxLength: 8 })
    .map((all) => all.join(''));

  fc.assert(
    fc.property(runs, runs, runs, fc.nat(200), (before, part, after, from) => {
      const text = before + part + after;
      expect(indexIn(text, part, from)).toBe(text.indexOf(part, from));
      expect(lastIndexIn(text, part, from)).toBe(text.lastIndexOf(part, from));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a long text is cut into the same pieces as a short one', () => {
  const text = "('x' * 2000000 + '\\r\\n\\nb,c\\n')";
  const { show } = evaluator();

  expect(show(`${text}.readLines()*.size()`)).toBe('[2000000, 0, 3]');
  expect(show(`${text}.tokenize('\\r\\n,')*.size()`)).toBe('[2000000, 1, 1]');
});

test('a shared formatter cannot be changed', () => {
  const { message } = evaluator().failure('DateTimeFormatter.ISO_DATE.timeZone = ZoneOffset.ofHours(9)');
  expect(message).toBe('a DateTimeFormatter cannot be changed');
});

test('no constant of a class is a collection, which one script could change for another', () => {
  const { value } = evaluator();
  const changeable = [...CLASSES.values()]
    .flatMap(({ name, constants = {} }) => Object.keys(constants).map((constant) => `${name}.${constant}`))
    .filter((constant) => value(`${constant} instanceof Collection || ${constant} instanceof Map`));

  expect(changeable).toEqual([]);
});
