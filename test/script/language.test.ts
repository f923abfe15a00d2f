import { describe, expect, test } from 'vitest';
import { evaluator, testLines } from './evaluator.ts';

const raw = (parts) => parts.raw[0].replaceAll('#{', '${');

testLines(
  'numbers keep their Groovy types',
  `
  [9 / 4, 8 / 4, 2 / 3, 9.intdiv(4), -9 % 4] ==> [2.25, 2, 0.6666666667, 2, -1]
  [Integer.MAX_VALUE + 1, Integer.MAX_VALUE + 1L, Long.MAX_VALUE + 1] ==> [-2147483648, 2147483648, -9223372036854775808]
  [1.10 + 2, 1.5f * 2, 1 / 4d, 1e2, 1e7d] ==> [3.10, 3.0, 0.25, 1E+2, 1.0E7]
  [2 ** 31, 2 ** -2, -3 ** 2, 2 ** 3 ** 2, 9 ** 0.5]*.class*.simpleName ==> [BigInteger, Double, Integer, Integer, Integer]
  [-3 ** 2, 2 ** 3 ** 2, 1 + 2 * 3 - 4, 1 << 33, 1L << 33, -16 >>> 28, ~5, 6 & 3 | 8] ==> [-9, 64, 3, 2, 8589934592, 15, -6, 10]
  [0x1F, 0b11, 010, 1_000, -2147483648]*.class.unique() ==> [class java.lang.Integer]
  [1 == 1.0, 1.equals(1L), [1] == [1L], [a: 1] == [a: 1.0], null < 1, 'a' <=> 'b'] ==> [true, false, true, true, true, -1]
  [(int) 3.9, '12' as long, (char) 98, 300 as byte, (int) 'a', 0 as boolean] ==> [3, 12, b, 44, 97, false]
  int i = 7; i /= 2; double d = 1; long n; [i, d, n] ==> [3, 1.0, 0]
`,
);

testLines(
  'truth and the operators for null',
  `
  [null, 0, 0L, 0.0, '', [], [:], [].iterator(), Optional.empty(), 'a' =~ /b/].any() ==> false
  [1, 'false', [null], [a: null], { }].every() ==> true
  [[].empty, 'a'.blank, [1, 2].size, 'ab'.bytes.length] ==> [true, false, 2, 2]
  x = null; x ?= 2; [null?.size(), null?[1], '' ?: 'none', x] ==> [null, null, none, 2]
  n = 0; false && n++; true || n++; n ==> 0
`,
);

testLines(
  'strings in every form',
  raw`
  p = [to: [name: 'x']]; "$p.to.name. #{1 + 1} \$ #{"in#{'ner'}"}" ==> x. 2 $ inner
  ['$a', '''it's''', """"q" #{1}""", /a\/b\d/, $/a/b$$c/$, '\u0041\101'] ==> [$a, it's, "q" 1, a/b\d, a/b$c, AA]
  "#{1..3} #{[a: [1]]} #{if (true) 'y' else 'n'} #{'}'}" ==> [1, 2, 3] [a:[1]] y }
  a = 8; b = 2; a / b / 2 + (a) / b ==> 6
`,
);

testLines(
  'lists, maps, ranges and subscripts',
  `
  l = [1, 2, 3]; [l[-1], l[9], l[1..-1], l[-1..0], l[0..<0], l[0, 2]] ==> [3, null, [2, 3], [3, 2, 1], [], [1, 3]]
  l = [1]; l[3] = 4; l[0] += 5; l[-1]++; l ==> [6, null, null, 5]
  k = 'v'; m = [k: 1, (k): 2, 'a b': 3, if: 4, *: [z: 5]]; m.k++; m."$k" = 0; m ==> [k:2, v:0, a b:3, if:4, z:5]
  [*(1..<3), *(5..4), *('a'..'b'), *(1<..2)] ==> [1, 2, 5, 4, a, b, 2]
  rows = [[a: 1], null, [a: 2]]; [rows.a, rows*.a, rows.size] ==> [[1, 2], [1, null, 2], 3]
  calls = 0; l = [0]; l[calls++] += 1; [calls, l] ==> [1, [1]]
  def (a, b, c) = [1, 2]; (a, b) = [b, a]; [a, b, c] ==> [2, 1, null]
  g = TinkerGraph.open().traversal(); [[1, 2], [1, 2].toArray(), 'a,b'.split(',')].collect { g.inject(it).toList() } ==> [[[1, 2]], [1, 2], [a, b]]
  Map<String, List<Integer>> m = new HashMap<>(); m ==> [:]
`,
);

testLines(
  'statements',
  `
  r = []; rows: for (i in 1..3) for (j in 1..3) { if (j > i) continue rows; if (i == 3) break rows; r << i * 10 + j }; r ==> [11, 21, 22]
  n = 0; for (int i = 0, j = 6; i < j; i++, j--) n++; do n++ while (n < 0); n ==> 4
  [1, 'a', 7, 30, null].collect { switch (it) { case 1: case 2: 'low'; break; case String: return 's'; case 5..9: 'mid'; break; case null: 0; break; default: 'other' } } ==> [low, s, mid, other, 0]
  size = switch (3) { case 1, 2 -> 'small'; default -> 'big' } ==> big
  if (false) 1 else if (true) 2 else 3 ==> 2
  log = []; try { 'x' as int } catch (IOException e) { log << 1 } catch (IllegalArgumentException e) { log << e.class.simpleName } finally { log << 3 }; log ==> [NumberFormatException, 3]
  try { try { throw new IOException('a') } catch (e) { throw e } } catch (Exception e) { e } ==> java.io.IOException: a
  import static java.lang.Math.*; import java.util.TreeSet as Ordered; [sqrt(4), max(1, 2), new Ordered([2, 1])] ==> [2.0, 2, [1, 2]]
  java.lang.Math.abs(-1) + java.util.Arrays.asList(1, 2).size() ==> 3
`,
);

testLines(
  'functions and closures',
  `
  def f(a = 1, b, c = 3) { [a, b, c] }; [f(0), f(0, 0), f(0, 0, 0)] ==> [[1, 0, 3], [0, 0, 3], [0, 0, 0]]
  def f(String s) { 's' }; def f(Integer i) { 'i' }; def f(... rest) { rest }; [f('a'), f(1), f(1, 2)] ==> [s, i, [1, 2]]
  def f(options, x) { [options, x] }; r = f 1, k: 2 ==> [[k:2], 1]
  def first(l) { for (x in l) { if (x > 1) return x }; -1 }; [first([1, 2, 3]), first([])] ==> [2, -1]
  counter = { def n = 0; { -> ++n } }; a = counter(); b = counter(); [a(), a(), b()] ==> [1, 2, 1]
  r = []; for (i in 1..2) { def j = i; r << { [i, j] } }; r*.call() ==> [[2, 1], [2, 2]]
  [[1, 2]].collect { a, b -> a + b } + [3].collect(x -> x * 2) + ['a'].collect(String::toUpperCase) ==> [3, 6, A]
  [{ a, b -> a - b }.curry(5)(1), ({ it + 1 } >> { it * 2 })(1), 'ab'.with { size() }, [:].tap { a = 1 }] ==> [4, 4, 2, [a:1]]
`,
);

testLines(
  'gremlin-lang has literals of its own',
  `
  [1.0, 1b, 1s, 1i, 1l, 1n, 1f, 1d, 1m, -128b]*.class*.simpleName ==> [Double, Byte, Short, Integer, Long, BigInteger, Float, Double, BigDecimal, Byte]
  [{1, 2, 1}, {}, +Infinity, -Infinity, NaN, 1..3, "$a"] ==> [[1, 2], [], Infinity, -Infinity, NaN, [1, 2, 3], $a]
  [T.id: 1, (T.label): 2, id: 3, new: 4, {1}: 5].keySet()*.getClass()*.simpleName ==> [T, T, String, String, LinkedHashSet]
`,
  'gremlin-lang',
);

test('declarations outside a block last, and those inside one do not', () => {
  const { value, show, failure, interpreter } = evaluator();
  value('def kept = 1; if (true) { def gone = 2 }; def twice(x) { x * 2 }');

  expect(show('twice(kept)')).toBe('2');
  expect([...interpreter.variables.keys()]).toEqual(['kept']);

  value('read = { kept }; copy = read');
  interpreter.variables.delete('kept');
  expect(failure('copy()').message).toBe('there is no variable kept');

  interpreter.variables.clear();
  expect(failure('twice(1)').message).toBe('there is no step or function twice()');
});

test('printing needs no brackets', () => {
  const { value, printed } = evaluator();
  value(`println 'a' + 1; print([k: 1]); printf '%03d%n', 7; System.out.println()`);

  expect(printed.join('')).toBe('a1\n[k:1]007\n\n');
});

describe('a failure underlines its cause', () => {
  test.each([
    [
      "'a'.trim().toUpercase()",
      'toUpercase',
      "the string 'a' has no method toUpercase()",
      'did you mean toUpperCase()?',
    ],
    ['total = 1; totl + 1', 'totl', 'there is no variable totl', 'did you mean total?'],
    ['[:].a.b', 'b', 'null has no property b', 'write ?. in place of . where the value may be null'],
    ['[1].collect { it / 0 }', '/', 'Division by zero', undefined],
    [
      '[1].iterator() + 1',
      '+',
      'cannot apply + to a traversal or an iterator',
      expect.stringContaining('next()'),
    ],
    ['[1].each(2)', 'each(2)', 'each() needs a closure, got the number 2', undefined],
    ['1 - [2]', '-', 'cannot apply - to the number 1 and the list [2]', undefined],
    ['def f(a, b) { }; f(1)', 'f(1)', 'f() takes 2 arguments, got 1', undefined],
    [
      "assert 'a' * 2 == 'b'",
      "'a' * 2 == 'b'",
      "assertion failed: 'a' * 2 == 'b'",
      "the left side is 'aa', and the right side is 'b'",
    ],
    ['[1].each { break }', 'break', 'break is not inside a loop', expect.stringContaining('return')],
    [
      '[1].out()',
      'out',
      'the list [1] has no method out()',
      expect.stringContaining('toList() and next() end the traversal'),
    ],
    [
      '[1].iterator().take(1).out()',
      'out',
      'an iterator has no method out()',
      expect.stringContaining('use limit()'),
    ],
    [
      'l = [1]; for (x in l) l << x',
      'l',
      'the list changed while it was being looped over',
      expect.any(String),
    ],
  ])('%s', (code, underlined, message, hint) => {
    expect(evaluator().failure(code)).toMatchObject({ underlined, message, hint });
  });
});

test.each(['def f(n) { f(n + 1) }; f(0)', 'c = { [1].each { c() } }; c()', 'a = []; a << [a]; "$a"'])(
  'endless recursion is an error, after which all still works: %s',
  (code) => {
    const { failure, show } = evaluator();

    expect(failure(code).message).toBe('the recursion is too deep');
    expect(show('def down(n) { n == 0 ? 0 : down(n - 1) }; down(200)')).toBe('0');
  },
);

test('a writing traversal is reported where it is dropped, and only there', () => {
  const { value, warnings } = evaluator();
  value('g = TinkerGraph.open().traversal(); def extend(t) { t.property("k", 1) }');

  value(
    "t = g.addV(); t.property('a', 1); extend(t); [1].each { t.property('b', 1) }; g.addV().iterate(); g.addV()",
  );
  expect(warnings).toEqual([]);

  value("g.addV('a'); [1, 2].each { g.addV('b') }; g.addV('c')", { discardResult: true });
  expect(warnings).toEqual(["g.addV('a')", "g.addV('b')", "g.addV('c')"]);
});

test('nothing of JavaScript can be reached', () => {
  const { failure, show } = evaluator();

  for (const receiver of ["'a'", '1', '[1]', '{ }', 'Math', '(1..2)', 'new Random()', 'new Object()']) {
    for (const member of [
      '.constructor',
      '.__proto__',
      "['prototype']",
      '.hasOwnProperty(1)',
      '.constructor()',
    ]) {
      expect(failure(`x = ${receiver}; x${member}`).message).toMatch(
        /has no (property|method)|needs a whole number/,
      );
    }
  }
  for (const name of [
    'globalThis',
    'process',
    'constructor',
    'require(1)',
    'toString()',
    'new Function(1)',
  ]) {
    expect(failure(name).message).toMatch(/^there is no|^cannot make/);
  }

  expect(show('m = [__proto__: [x: 1]]; m.constructor = 2; [m, m.x, [:].constructor]')).toBe(
    '[[__proto__:[x:1], constructor:2], null, null]',
  );
});

test('long input needs no deep stack', () => {
  const { value } = evaluator();

  expect(value(`'a'${'.trim()'.repeat(10_000)}`)).toBe('a');
  expect(value(`0${' + 1'.repeat(10_000)}`)).toBe(10_000);
  expect(value(`${'if (false) 0 else '.repeat(2000)} 1`)).toBe(1);
  expect(value(`l = [${'1,'.repeat(20_000)}]; l.addAll(l); [*l].sum()`)).toBe(40_000);
});
