import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { STEPS } from '../../src/bytecode/signatures.ts';
import { PIPE } from '../../src/render/look.ts';
import { CatalogKeeper } from '../../src/shell/completion/catalog-keeper.ts';
import { complete } from '../../src/shell/completion/complete.ts';
import { usageLine } from '../../src/shell/completion/usage.ts';
import { folderWith } from '../support/program.ts';
import { sessionOn } from './session.ts';

function catalogAfter(statements) {
  const { run, shell } = sessionOn('modern');
  run(statements);
  return new CatalogKeeper().changes(shell);
}

const catalog = catalogAfter("people = ['marko']");
const offered = (text, known = catalog) =>
  complete(text, text.length, known).candidates.map((each) => each.text);

test.each([
  ['g.ad', ['addV(', 'addE(']],
  ['g.withSack(1).mergeV', ['mergeV(']],
  ['g.V().outE().in', ['inV()', 'inject(', 'index()']],
  ['g.V().where(outE().oth', ['otherV()']],
  ['g.V().toL', ['toList()']],
  ['g.V().eachW', ['eachWithIndex(']],
  ["g.V().values('name').toU", ['toUpper()']],
  ["g.V().out('", ["created'", "knows'"]],
  ["g.V().hasLabel('software').in('", ["created'"]],
  ["g.V().hasLabel('software').out('", []],
  ['g.V().out(', ["'created'", "'knows'"]],
  ["g.V().has('", ["name'", "age'", "lang'", "person'", "software'"]],
  ["g.V().has('software','", ["name'", "lang'"]],
  ["g.V().has('software', 'name', \"", ['lop"', 'ripple"']],
  ["g.V().has('name', within('josh', 'p", ["peter'"]],
  ["g.V().out('created').values('", ["name'", "lang'"]],
  ["g.V().outE().\n  values('", ["weight'"]],
  ["g.E().group().by('", ["weight'"]],
  ["g.V().values('lang').is('", ["java'"]],
  ["g.V().as('a').out().as('b').select('", ["a'", "b'"]],
  ["g.V().order().by('age', de", ['desc']],
  ["g.V().has('age', gt", ['gt(', 'gte(']],
  ['g.V().count(', ['global', 'local']],
  ['T.la', ['label']],
  ['g.V(peo', ['people']],
  ['TinkerFactory.createM', ['createModern(']],
  ['g.V() // ou', []],
  [':sch', [':schema ']],
  [':sample a', ['air-routes']],
  [':set timer ', ['true', 'false']],
  [':help repe', ['repeat']],
  [":view g.V().outE('k", ["knows'"]],
])('%j offers %j', (text, expected) => {
  expect(offered(text)).toEqual(expected);
});

test('a modulator is offered only after a step that takes it, and then first', () => {
  expect(offered('g.V().order().')[0]).toBe('by(');
  expect(offered('g.V().out().')).not.toContain('by(');
});

test("the graph's text goes in as a string that means just that", () => {
  const known = catalogAfter(String.raw`g.addV('odd').property('k', 'it\'s $x\n')`);
  expect(offered("g.V().has('odd','k','", known)).toEqual([String.raw`it\'s $x\u000a'`]);
  expect(offered("g.V().has('odd','k',\"", known)).toEqual([String.raw`it's \$x\u000a"`]);
});

test('files are offered to commands and to io()', () => {
  const folder = folderWith({ 'my graph.json': '', '.hidden': '' });
  mkdirSync(join(folder, 'more'));

  expect(offered(`:open ${folder}/`)).toEqual([`${folder}/more/`, `"${folder}/my graph.json"`]);
  expect(offered(`g.io('${folder}/my`)).toEqual([`${folder}/my graph.json'`]);
});

test('the forms shown are those of the innermost step that can still fit', () => {
  const line = (text) => usageLine(text, catalog, { ...PIPE, columns: 60 });
  expect(line("g.V().where(has('a', 'b', gt(")).toEqual(['has(label: string, key: string, test: any)']);
  expect(line("g.V().has('a')")).toEqual([]);
});

test('every step in an example is offered where it stands, and no prefix fails', () => {
  for (const { example } of STEPS.values()) {
    for (let cursor = 0; cursor <= example.length; cursor++) {
      if (/^\w\w$/.test(example.slice(cursor - 1, cursor + 1))) continue;

      const { start, candidates } = complete(example, cursor, catalog);
      const name = example.slice(start, cursor);
      if (example[cursor] === '(' && STEPS.has(name) && example.startsWith('g.') && !example.includes('; '))
        expect(
          candidates.map((each) => each.name),
          example,
        ).toContain(name);
    }
  }
});
