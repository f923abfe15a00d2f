import { expect, test } from 'vitest';
import { StatementReader } from '../../src/shell/statement-reader.ts';

function sourcesIn(text, options?) {
  const reader = new StatementReader('a.groovy', options);
  return [...text.split('\n').map((line) => reader.push(line)), reader.finish()].filter(Boolean);
}

const statementsIn = (text, options?) => sourcesIn(text, options).map((source) => source.text);

test.each([
  'g.V().\n  // why\n\n  out()',
  'g.V()\n  // why\n  .out()\n  ?.next()',
  'if (a) {\n}\nelse\n  b',
  'if (a)\n  b',
  'try {\n}\ncatch (e) {\n}\nfinally {\n}',
  'try (r = open()) {\n}',
  'do {\n}\nwhile (a)',
  'def f(x)\n{\n}',
  'x = [\n  a\n  : 1]',
  "s = '''(\n:help\ngremlin> '''",
  'x = 1 /* (\n*/ + 2',
  'x = 1 \\\n + 2',
  'x = a\n  ? 1\n  : 2',
  'import a.b.*',
  'x++',
  "g.V().has('it",
])('one statement: %j', (statement) => {
  expect(statementsIn(`first\n${statement}\nlast`)).toEqual(['first', statement, 'last']);
});

test('a command is one line, whatever is in it', () => {
  expect(statementsIn("a\n:load it's (\n:> g.V().\n.b\nc")).toEqual([
    'a',
    ":load it's (",
    ':> g.V().',
    '.b',
    'c',
  ]);
});

test('prompts, results, a #! line and comments are dropped, and lines keep their numbers', () => {
  const sources = sourcesIn(
    '#!/usr/bin/env gremsh\n/* a\n b */\ngremlin> g.V().\n......1> out()\n==>v[1]\ngremlin> :help',
  );

  expect(sources.map(({ text, firstLine }) => [firstLine, text])).toEqual([
    [4, 'g.V().\nout()'],
    [7, ':help'],
  ]);
});

test('a forgotten bracket does not swallow what follows', () => {
  expect(statementsIn('g.V(1\nx\ny')).toEqual(['g.V(1\nx', 'y']);
});

test('a complete statement is held until a blank line or takeComplete', () => {
  const reader = new StatementReader();

  expect([reader.push('a'), reader.push('')?.text]).toEqual([undefined, 'a']);
  expect([reader.push('b'), reader.takeComplete()?.text]).toEqual([undefined, 'b']);
  expect([reader.push('c.'), reader.takeComplete(), reader.pendingLines]).toEqual([undefined, undefined, 1]);
});

test('a live prompt gets each statement at once', () => {
  const reader = new StatementReader(undefined, { lookAhead: false });

  expect(['a', 'try {', '}', 'catch (e) { }'].map((line) => reader.push(line)?.text)).toEqual([
    'a',
    undefined,
    undefined,
    'try {\n}\ncatch (e) { }',
  ]);
});
