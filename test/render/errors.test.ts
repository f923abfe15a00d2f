import { expect, test } from 'vitest';
import { errorText } from '../../src/render/errors.ts';
import { PIPE } from '../../src/render/look.ts';
import { QueryError } from '../../src/values/errors.ts';

function linesFor(text, fault, look = PIPE) {
  const start = text.indexOf(fault);
  const span = { source: { text, file: 'a.groovy', firstLine: 10 }, start, end: start + fault.length };
  return errorText(new QueryError('it failed', { span, hint: 'try again' }), look).split('\n');
}

test('the underline stays under its text past tabs and wide characters', () => {
  expect(linesFor("g.V().\n\thas('日本').otu().\nid()", 'otu')).toEqual([
    'error: it failed',
    '  at a.groovy, line 11, column 12',
    "      has('日本').otu().",
    '                  ^^^',
    '  try again',
  ]);
});

test('a long line is folded around the fault', () => {
  const text = `g${'.out()'.repeat(5000)}.otu()${'.in()'.repeat(5000)}`;
  const [, , line, marks] = linesFor(text, 'otu', { ...PIPE, columns: 40 });

  expect(line).toMatch(/^ {2}….{36}…$/);
  expect(line.indexOf('otu')).toBe(marks.indexOf('^^^'));
});

test('only the first line starts with "error", whatever the message holds', () => {
  expect(errorText(new QueryError('one\nerror two', { hint: 'error three' }), PIPE)).toBe(
    'error: one\n  error two\n  error three',
  );
});

test("JavaScript's errors get a plain message and no stack", () => {
  const overflow = new RangeError('Maximum call stack size exceeded');
  expect(errorText(overflow, PIPE)).toMatch(/^error: this is nested too deeply/);
  expect(errorText(new TypeError('x is undefined'), PIPE)).toBe(
    'error: a bug in gremsh: x is undefined\n  :trace shows where; please report it',
  );
});
