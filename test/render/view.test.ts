import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { consoleOn } from '../support/console.ts';
import { folderWith } from '../support/program.ts';

function view(sample, argument, before = '') {
  const path = join(folderWith(), 'page.html');
  consoleOn(sample)(`${before}\n:view ${argument} > ${path}`);

  const html = readFileSync(path, 'utf8');
  return { html, ...JSON.parse(/id="data">(.*?)<\/script>/.exec(html)[1]) };
}

test.each([
  ['', '', 6, 6],
  ['', 'g.V().count()', 6, 6],
  ['', "g.V().hasLabel('person')", 4, 2],
  ['g.V(1).outE()', '', 4, 3],
  ['g.V(1).out().out().path()', '', 4, 3],
  ["g.V(1).out().tree().by('name')", '', 4, 3],
  ['g.E(7).elementMap()', '', 2, 1],
  ["g.E().hasLabel('knows').subgraph('s').cap('s')", '', 3, 2],
])(':view %s after %j draws %i vertices and %i edges', (argument, before, vertices, edges) => {
  const { nodes, links } = view('modern', argument, before);
  expect([nodes.length, links.length]).toEqual([vertices, edges]);
});

test('a large graph is cut down, and the page says so', () => {
  const { nodes, links, size } = view('grateful-dead', 'g');
  expect(nodes.length).toBeLessThanOrEqual(250);
  expect(links.length).toBeGreaterThan(100);
  expect(size).toContain('only a part');
});

test('markup in the data stays data', () => {
  const markup = '</script><img src=x onerror=alert(1)>';
  const { html, nodes } = view('modern', `g.addV('${markup}')`);
  expect(nodes[0].label).toBe(markup);
  expect(html).not.toContain('<img src=x');
});

test.each(['page.html', '/some/where/page.htm'])(':view %s is shown the way to name a page', (name) => {
  expect(consoleOn('modern')(`:view ${name}`).at(-1)).toContain(`:view > ${name}`);
});

test("a map's entry that is called html is drawn", () => {
  const [line] = consoleOn('modern')('m = [html: g.V(1).outE().toList()];[]\n:view m.html');
  const [, page] = /^Drew 4 vertices, 3 edges in (.*)/.exec(line) ?? [];

  expect(page).toMatch(/view\.html$/);
  rmSync(dirname(page), { recursive: true });
});
