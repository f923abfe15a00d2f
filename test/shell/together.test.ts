/** Features that were built apart, used at once. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TOPICS } from '../../src/shell/commands/topics.ts';
import { folderWith } from '../support/program.ts';
import { sessionOn } from './session.ts';

test('a recording keeps no password, from a statement, its result or its error', () => {
  const file = join(folderWith(), 'record.groovy');
  sessionOn('modern').run(`:record start ${file}
    graph.traversal(CredentialTraversalSource).user('ann', 'hunter2').otu()
    password = 'hunter2'
    :conect ws://ann:hunter2@localhost:8182
    g.E().count()
    :record stop`);

  expect(readFileSync(file, 'utf8')).not.toContain('hunter2');
  expect(readFileSync(file, 'utf8')).toMatch(/left out here.\n.*g.E\(\).count\(\)\n\/\/ ==>6\n$/s);
});

test(':history lists no password, but can recall one', () => {
  const { run, shell, offered } = sessionOn('modern');
  shell.user.history = () => ["g.user('ann', 'hunter2')", 'g.V()'];

  expect(run(':history').join('\n')).toMatch(/^ +1 {2}\(it may hold a password\)\n +2 {2}g.V\(\)$/);
  run(':history recall 1');
  expect(offered).toEqual(["g.user('ann', 'hunter2')"]);
});

test(':save and :undo say where they stand in a transaction', () => {
  const { run } = sessionOn('modern', { columns: 200 });
  run("g = TinkerTransactionGraph.open().traversal(); g.addV('a')");

  expect(run(`:save ${join(folderWith(), 'a.json')}`)[1]).toContain('not yet committed');
  run('g.tx().commit()');
  expect(run(':undo')[1]).toBe('  it reaches back only to the last commit');
});

test(':schema follows a format that is for programs', () => {
  const { run } = sessionOn('modern');

  expect(run(':format ndjson\n:schema knows').map((line) => JSON.parse(line))).toEqual([
    { kind: 'edge', label: 'knows', count: 2, keys: { weight: 'Double' }, joins: [['person', 'person']] },
  ]);
});

test(':translate takes short names, variables, named steps and Sugar', () => {
  const { run } = sessionOn('modern');
  run("SugarLoader.load(); who = 'marko'; friends = out('knows');[]");

  expect(run(":translate js g.V.has('name', who).friends().age")).toEqual([
    '==>g.V().has("name", "marko").out("knows").values("age")',
  ]);
});

test.each(Object.keys(TOPICS))('the examples of :help %s give results', (name) => {
  const { run } = sessionOn('modern');
  expect(run(`:help ${name}`)[0]).toBe(TOPICS[name].summary);

  // A plugin that is chosen at the prompt would be saved in the settings.
  for (const line of TOPICS[name].example.map((each) => each.replace(/^:plugin.*/, 'SugarLoader.load()')))
    expect(run(line)[0]).toMatch(/^==>/);
});

test('saving an opened sheet does not pass for having changed it', () => {
  const sheet = join(folderWith({ 'a.csv': 'name,age\nann,31' }), 'a.csv');
  const { run } = sessionOn('modern', { columns: 1000 });
  run(`:open ${sheet}\ng.V().property('age', 32)`);

  expect(run(':save').at(-1)).toMatch(/^Saved 1 vertex, 0 edges to .*a-nodes.csv and .*a.csv is as it was$/);
  expect(run(`:open ${sheet}`)[0]).toMatch(/is in .*a-nodes.csv and .*, which were not opened$/);
});

test.each([
  ['toList()', 'results'],
  ['P.within', 'predicates'],
  ['g.tx()', 'tx'],
])(':help %s leads to the topic %s', (name, topic) => {
  expect(sessionOn('modern').run(`:help ${name}`)[0]).toBe(TOPICS[topic].summary);
});
