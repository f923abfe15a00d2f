import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, gremsh } from '../support/program.ts';
import { KEY, openTerminal } from './pseudo-terminal.ts';

const { enter, tab, up, right, left, backspace, ctrl, alt, paste } = KEY;

test('editing: keys, lines, wide characters, colours and resizing', async () => {
  const terminal = await openTerminal(['modern']);
  await terminal.shows(/^gremsh .* g is the modern sample: 6 vertices, 6 edges\nTry g\.V.*\ngremlin>$/);

  terminal.type('V().cont()', left, left, left, left, 'u', ctrl('a'), 'g.', enter);
  await terminal.endsWith('gremlin> g.V().count()', '==>6', 'gremlin>');

  terminal.type('g.V(1).', enter, "values('age')", up, left, left, backspace, '2', enter);
  await terminal.endsWith('gremlin> g.V(2).', "......1> values('age')", '==>27', 'gremlin>');

  terminal.type("'日本語' + 1", alt('b'), left, left, left, left, backspace);
  await terminal.endsWith("gremlin> '日本' + 1");
  await terminal.eventually(terminal.cursorColumn).toBe(14);
  expect(new Set([9, 16, 18].map(terminal.colourAt)).size).toBe(3);

  terminal.type(ctrl('c'), `'${'x'.repeat(80)}'`);
  await terminal.endsWith(`gremlin> '${'x'.repeat(69)}`, `${'x'.repeat(11)}'`);
  terminal.resize(200);
  await terminal.endsWith("gremlin> '日本' + 1^C", `gremlin> '${'x'.repeat(80)}'`);

  terminal.type(ctrl('u'), ctrl('d'));
  expect(await terminal.ended).toBe(0);
  await terminal.eventually(() => terminal.emulator.modes.bracketedPasteMode).toBe(false);
});

test('pasting and completing', async () => {
  const terminal = await openTerminal(['modern']);

  terminal.type(paste("g.V(1)\r\t.out('knows')\r\t.count()\r"));
  await terminal.endsWith(
    'gremlin> g.V(1)',
    "......1>     .out('knows')",
    '......2>     .count()',
    '......3>',
  );
  terminal.type(enter);
  await terminal.endsWith('......2>     .count()', '==>2', 'gremlin>');

  terminal.type("g.V(4)\r  .values('name')\r");
  await terminal.endsWith('gremlin> g.V(4)', "......1>   .values('name')", '==>josh', 'gremlin>');

  terminal.type('g.V().hasL', tab);
  await terminal.shows(/g\.V\(\)\.hasLabel\(\n +hasLabel\(label/);
  terminal.type("'p", tab, ").out('", tab);
  await terminal.shows(/created +4 edges, person → software\n +knows +2 edges, person → person$/);
  terminal.type(tab, tab, enter, ").has('name','v", tab, ')', enter);
  await terminal.endsWith(
    "gremlin> g.V().hasLabel('person').out('knows').has('name','vadas')",
    '==>v[2]',
    'gremlin>',
  );
});

test('completion follows what a client writes under :serve', async () => {
  const terminal = await openTerminal(['modern']);
  terminal.type(':serve 0', enter);
  await terminal.shows(/listening on ws:\S+\ngremlin>$/);
  await gremsh([/ws:\S+/.exec(terminal.screen())[0], '-c', "g.addV('zebra')"]);

  terminal.type("g.V().hasLabel('z");
  const afterTab = () => {
    terminal.type(tab);
    return terminal.screen();
  };
  await terminal.eventually(afterTab).toContain("hasLabel('zebra'");

  terminal.type(ctrl('c'), ':serve stop', enter);
  await terminal.endsWith('The server has stopped', 'gremlin>');
});

test('history and preferences outlast a run, and passwords do not', async () => {
  const first = await openTerminal(['modern']);
  first.type('g.V().', enter, 'count()', enter, 'g.E(7).label()', enter, "password = 'hunter2'", enter);
  first.type(':set input.prompt mine>', enter, ':q', enter);
  await first.ended;
  expect(readFileSync(join(first.folder, '.local/state/gremsh/history.jsonl'), 'utf8')).not.toContain(
    'hunter2',
  );

  const second = await openTerminal(['modern'], { folder: first.folder });
  second.type(up, up, up, up);
  await second.endsWith('mine> g.V().', '...1> count()');

  second.type(ctrl('c'), ctrl('r'), 'lab');
  await second.endsWith('mine> g.E(7).label()', 'search: lab');
  second.type(enter);
  await second.endsWith('mine> g.E(7).label()', '==>knows', 'mine>');

  second.type('g.E');
  await second.endsWith('mine> g.E(7).label()');
  expect(second.cursorColumn()).toBe(9);
  second.type(right, '.count()', enter);
  await second.endsWith('mine> g.E(7).label().count()', '==>1', 'mine>');
});

test('Ctrl-C stops the work, and keeps the variables and the graph', async () => {
  const terminal = await openTerminal(['modern']);

  terminal.type('kept = 42', enter);
  await terminal.endsWith('==>42', 'gremlin>');

  terminal.type("g.addV('new').repeat(identity()).until(hasLabel('none'))", enter);
  await terminal.shows(/\d\.\d s · Ctrl-C stops it$/);
  terminal.type(ctrl('c'));
  await terminal.endsWith('error: interrupted', 'gremlin>');

  terminal.type('g.V().repeat(addV()).emit().toList()', enter);
  await terminal.shows(/toList\(\)\n.*Ctrl-C stops it$/);
  terminal.type(ctrl('c'));
  await terminal.endsWith('gremlin> g.V().repeat(addV()).emit().toList()', 'error: interrupted', 'gremlin>');

  terminal.type('[kept, g.V().count().next()]', enter);
  await terminal.endsWith('==>42', '==>6', 'gremlin>');

  terminal.kill('SIGTERM');
  expect(await terminal.ended).toBe(143);
  await terminal.eventually(() => terminal.emulator.modes.bracketedPasteMode).toBe(false);
});

test('results come a page at a time, other programs get the terminal, and changes are not left unasked', async () => {
  const folder = folderWith({ 'roads.csv': 'from,to\na,b\n' });
  writeFileSync(join(folder, 'editor.js'), "require('node:fs').appendFileSync(process.argv[2], '.count()')");
  const env = { EDITOR: 'node editor.js', PAGER: 'sed s/^/paged/' };
  const terminal = await openTerminal(['roads.csv'], { folder, env });

  terminal.type('1..102', enter);
  await terminal.shows(/==>100\n\.\.\. more results remain.*:more.*\ngremlin>$/);
  terminal.type(':more', enter);
  await terminal.endsWith('gremlin> :more', '==>101', '==>102', 'gremlin>');

  terminal.type("'\\u001b[2J'", enter, ':page', enter);
  await terminal.endsWith('==>\\u001b[2J', 'gremlin> :page', 'paged==>\\u001b[2J', 'gremlin>');

  terminal.type('g.addV()', enter, ':edit', enter);
  await terminal.endsWith('gremlin> :edit', 'gremlin> g.addV()', '......1> .count()');

  terminal.type(ctrl('c'), ctrl('d'));
  await terminal.shows(/roads\.csv has unsaved changes.*\[y\/N\]$/s);
  terminal.type('n', enter);
  await terminal.shows(/\] n\ngremlin>$/);
  terminal.type(ctrl('d'));
  expect(await terminal.ended).toBe(0);
});

test('a dumb terminal gets no escape sequences', async () => {
  const terminal = await openTerminal(['modern'], { env: { TERM: 'dumb' } });
  terminal.type('g.V().', enter);
  await terminal.endsWith('......1>');
  terminal.type('count()', enter);
  await terminal.endsWith('......1> count()', '==>6', 'gremlin>');

  terminal.type(':save a.json', enter, 'g.addV()', enter, ctrl('d'));
  await terminal.shows(/unsaved changes.*\[y\/N\]$/s);
  terminal.type('y', enter);
  expect(await terminal.ended).toBe(0);
  expect(terminal.received()).not.toContain('\x1b');
});

test('NO_COLOR leaves the editor, without colours', async () => {
  const terminal = await openTerminal(['modern'], { env: { NO_COLOR: '1' } });
  terminal.type("g.V(1).values('n", tab, ')', enter, 'g.V().otu()', enter);
  await terminal.shows(/==>marko\n.*\nerror: .*did you mean out\(\)\?\ngremlin>$/s);
  expect(terminal.received().replaceAll('\x1b', 'ESC')).not.toMatch(/ESC\[[\d;]*m/);
});
