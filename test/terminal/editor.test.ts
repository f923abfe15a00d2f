import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { widthOf } from '../../src/render/cells.ts';
import { PLAIN } from '../../src/render/theme.ts';
import { EMPTY_CATALOG } from '../../src/shell/completion/catalog.ts';
import { complete } from '../../src/shell/completion/complete.ts';
import { Editor } from '../../src/terminal/editor/editor.ts';
import { highlight } from '../../src/terminal/editor/highlight.ts';
import { frameOf } from '../../src/terminal/editor/scene.ts';
import { History } from '../../src/terminal/history.ts';
import { folderWith } from '../support/program.ts';

function editorWith(history = []) {
  return new Editor({
    language: 'groovy',
    history,
    suggests: true,
    clipboard: { text: '' },
    complete: (text, cursor) => complete(text, cursor, EMPTY_CATALOG),
    typedAhead: () => '',
  });
}

/** The text after the keys, where `|` marks the cursor. A key of one character is typed. */
function after(start, keys, history = []) {
  const editor = editorWith(history);
  editor.buffer.set(start.replace('|', ''), start.indexOf('|'));
  for (const key of keys.split(' '))
    editor.press(key.length === 1 ? { name: 'text', text: key } : { name: key, text: '' });

  const { text, cursor } = editor.buffer;
  return `${text.slice(0, cursor)}|${text.slice(cursor)}`;
}

test.each([
  ['g.V().out()|', 'alt-b', 'g.V().|out()'],
  ['|g.V().out()', 'alt-f alt-f', 'g.V|().out()'],
  ['one two|', 'ctrl-w ctrl-w ctrl-y', 'one two|'],
  ['a|b\ncd', 'ctrl-k ctrl-k', 'a|cd'],
  ['ab\nc|d', 'ctrl-u', 'ab\n|d'],
  ['otu|', 'ctrl-t', 'out|'],
  ['|word', 'alt-c', 'Word|'],
  ['x|', 'a b . c ctrl-_', 'xab|'],
  ['a👨‍👩‍👧|', 'backspace', 'a|'],
  ['e\u0301|', 'left', '|e\u0301'],
  ['日本語\nabcd|', 'up', '日本|語\nabcd'],
  ['g.V().|', 'enter', 'g.V().\n|'],
  ['g.V()|', 'alt-enter .', 'g.V()\n.|'],
])('%j and %s give %j', (start, keys, expected) => {
  expect(after(start, keys)).toBe(expected);
});

test.each([
  ['|', 'up up up down', 'g.E().\ncount()|'],
  ['g.|', 'up', 'g.E().\ncount()|'],
  ['g.|', 'up down', 'g.|'],
  ['g.V|', 'alt-f', 'g.V().out|'],
  ['g.E|', 'right', 'g.E().\ncount()|'],
  ['|', 'ctrl-r g ctrl-r escape', 'g.V().out().in()|'],
  ['mine|', 'ctrl-r g ctrl-g', 'mine|'],
])('with a history, %j and %s give %j', (start, keys, expected) => {
  expect(after(start, keys, ['g.V().out().in()', 'g.E().\ncount()', 'x = 1'])).toBe(expected);
});

test('a pasted transcript loses its prompts and results', () => {
  const editor = editorWith();
  editor.press({ name: 'paste', text: 'gremlin> g.V().\r\n......1>   count()\r\n==>6' });
  expect(editor.buffer.text).toBe('g.V().\n  count()');
});

test('the bracket that pairs with the one at the cursor is marked, but none in a string', () => {
  const text = "g.V().has('a)', gt(1))";
  const marked = highlight(text, text.length, 'groovy').filter(({ role }) => role === 'bracket');
  expect(marked.map(({ start }) => start)).toEqual([9, 21]);
});

test('whatever is pressed, the frame fits the screen and holds no control character', () => {
  const names =
    'left right up down tab shift-tab backspace enter ctrl-r ctrl-t ctrl-k ctrl-y ctrl-_ alt-b escape';
  const key = fc.oneof(
    fc.constantFrom(...names.split(' ')).map((name) => ({ name, text: '' })),
    fc
      .constantFrom('__.', 'has(', "'", '日本語', '\x1b[2J', '\t', '\n\n', '😀', ':', ')', 'x'.repeat(30))
      .map((text) => ({ name: 'paste', text })),
  );
  const state = { text: 'gremlin>', colours: undefined, language: 'groovy' };

  fc.assert(
    fc.property(
      fc.array(key, { maxLength: 25, size: 'max' }),
      fc.integer({ min: 20, max: 60 }),
      (keys, columns) => {
        const editor = editorWith(['has(\x07)']);
        for (const each of keys) editor.press(each);

        const frame = frameOf(editor, { state, theme: PLAIN, catalog: EMPTY_CATALOG, columns, rows: 6 });
        expect(frame.rows.length).toBeLessThanOrEqual(6);
        expect(frame.rows[frame.cursorRow]).toBeDefined();
        expect(Math.max(...frame.rows.map(widthOf))).toBeLessThan(columns);
        expect(frame.rows.join('')).not.toMatch(/\p{Cc}/u);
      },
    ),
    { seed: 6, numRuns: 200 },
  );
});

describe('the history file', () => {
  const open = (path) =>
    new History(path, (error) => {
      throw error;
    });

  test('keeps what it cannot read, and survives a line that was cut short', () => {
    const path = join(folderWith(), 'history.jsonl');
    writeFileSync(path, '{"text":"a","newField":1}\n{"kind":"later"}\n{"text":"cut');

    open(path).add('g.V().\ncount()');
    expect(open(path).entries).toEqual(['a', 'g.V().\ncount()']);
    expect(readFileSync(path, 'utf8')).toContain('{"kind":"later"}');
  });

  test('is private, and holds no secrets', () => {
    const path = join(folderWith(), 'state', 'history.jsonl');
    const history = open(path);
    history.add("Cluster.build().credentials('me', 'x')");
    history.add(':connect wss://me:x@example.com/gremlin');
    history.add("g.addV().property('Password', 'x')");
    history.add('g.V().valueMap().with(WithOptions.tokens)');

    expect(history.entries).toHaveLength(4);
    expect(open(path).entries).toEqual(['g.V().valueMap().with(WithOptions.tokens)']);
    expect(statSync(path).mode & 0o077).toBe(0);
  });
});
