import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { grammarAsEbnf } from '../../grammar/ebnf.ts';
import { classify } from '../../grammar/highlight.ts';
import { isIncomplete, parse } from '../../grammar/parser.ts';
import { KIND_OF_TEXT } from '../../grammar/tokens.ts';

const parsed = (text, language?) => parse({ text, firstLine: 1 }, language);

const VALID = [
  "g.V().has('name', within(['a', 'b'])).\n  repeat(in('knows').as('x')).times(2)\n  .path().by { it.value('n') };[]",
  'g.withSack{[:]}{it.clone()}V().map(t -> t.get()).sack { m, v -> m[v.id()] = 1; m }',
  'def f(int a, b = [k: 1, (T.id): -2.5e3d], String... rest) throws IOException {\n  return a ** -b ?: rest*.size()\n}',
  `for (Map.Entry<String, List<Long>> e : rows) { if (!(e.key in 1..<9)) continue; else println "$e.key=\${e.value[0]}" }`,
  "try { assert x ==~ /a\\/b/ : '''no\n''' } catch (A | b.B e) { throw new C((int) e.code) } finally { n++ }",
  'switch (x) {\n  case 1:\n  case ~/a/: y = z as Set; break\n  default: do { i-- } while (i > 0)\n}',
  'import static a.b.C.*; /* note */ def (p, q) = new int[] {1, 2} // end',
];

test('a prefix of a statement is a program, or is incomplete, unless it stops inside a token', () => {
  for (const statement of VALID) {
    expect(parsed(statement)).toMatchObject({ kind: 'program' });

    for (const { index } of statement.matchAll(/[ \n]/g)) {
      const result = parsed(statement.slice(0, index));
      const stopsInTypeArguments = /<\w+,$/.test(statement.slice(0, index));
      if (result.kind === 'error' && !stopsInTypeArguments)
        expect([index, result]).toMatchObject([index, { incomplete: true }]);
    }
  }
});

const FRAGMENTS = [
  ...KIND_OF_TEXT.keys(),
  ...`a B 1 1.5 ' " ''' """ $ \${ $/ /$ /* */ // \\ # é “ 😀`.split(' '),
  ' ',
  '\n',
];
const valid = fc.constantFrom(...VALID);
const anyText = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 20 }).map((parts) => parts.join('')),
  fc.tuple(valid, fc.nat(130)).map(([text, end]) => text.slice(0, end)),
  fc
    .tuple(valid, fc.nat(130), fc.nat(5), fc.constantFrom(...FRAGMENTS))
    .map(([text, at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed)),
);

test('any text gives a tree, or an error that points into it', () => {
  fc.assert(
    fc.property(anyText, fc.constantFrom('groovy', 'gremlin-lang'), (text, language) => {
      const result = parsed(text, language);
      if (result.kind === 'program') return Array.isArray(result.statements);

      const { start, end } = result.span;
      return start >= 0 && start < end && end <= text.length && !result.message.includes('undefined');
    }),
    { seed: 4, numRuns: 3000 },
  );
});

test('highlighting covers all but the space of any text, in order', () => {
  fc.assert(
    fc.property(anyText, (text) => {
      const visible = (part) => part.replace(/[\s\\]/g, '');
      return (
        visible(
          classify(text)
            .map(({ start, end }) => text.slice(start, end))
            .join(''),
        ) === visible(text)
      );
    }),
    { seed: 4, numRuns: 1000 },
  );
});

test('highlighting tells the kinds apart', () => {
  const text = `if (g.in(1)) "a$b" # // c\n'open`;

  expect(classify(text).map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`)).toEqual([
    ...[
      'keyword if',
      'bracket (',
      'name g',
      'operator .',
      'name in',
      'bracket (',
      'number 1',
      'bracket )',
      'bracket )',
    ],
    ...[
      'string "',
      'string a',
      'operator $',
      'name b',
      'string "',
      'error #',
      'comment // c',
      "string 'open",
    ],
  ]);
});

test.each([
  ['g.V(1.out()', '(', 'this ( is never closed'],
  ['g.V())', ')', 'this ) has no opening bracket'],
  ['g.V([1)', ')', 'this ) cannot close the [ before it'],
  ["g.V().has('name)", "'", 'this string is never closed'],
  ['g.V().has(‘name’)', '‘', '‘ is a typographic quote'],
  ['g.V()\u200b', '\u200b', 'unexpected invisible character U+200B'],
  ['g.V().', '.', 'the statement is not finished after .'],
  ['g.V()out()', 'out', 'unexpected out'],
  ['g.V(1,,2)', ',', 'unexpected ,'],
  ["'C:\\data'", '\\d', '\\d is not an escape in a string'],
  ['[a: 1, 2]', '2', 'this has no key, but the other items of the map have'],
  ['f() = 1', 'f()', 'only a variable, a property or a subscript can be assigned to'],
  ['class A { }', 'class', 'class declarations are not supported'],
  ["@Grab('a')", '@', 'annotations are not supported'],
  ['new A() { }', 'new A() {', 'anonymous classes are not supported'],
])('%s is explained', (text, underlined, message) => {
  const result = parsed(text);

  expect([text.slice(result.span.start, result.span.end), result.message]).toEqual([underlined, message]);
});

test('only what more lines could mend is incomplete', () => {
  expect(
    ['g.V(', 'x = ', 'if (a)', "'''a", '/* a', 'try { }', 'def f(x)', 'a \\'].filter(
      (text) => !isIncomplete(text),
    ),
  ).toEqual([]);
  expect(['', 'g.V()', "'a", 'g.V(]', 'g.V(1 2'].filter((text) => isIncomplete(text))).toEqual([]);
});

test.each(['(', '[', '{', '!', 'f(', 'a ? b : ', 'if (a) ', 'try { ', 'switch (a) { case 1: '])(
  '%j cannot nest without end',
  (opener) => {
    expect(parsed(opener.repeat(5000))).toMatchObject({
      message: 'this is nested too deeply',
      incomplete: false,
    });
  },
);

test('the EBNF file is current; node tools/ebnf.js writes it', () => {
  expect(readFileSync(new URL('../../grammar/gremsh.ebnf', import.meta.url), 'utf8')).toBe(grammarAsEbnf());
});
