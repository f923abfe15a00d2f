import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { describe, expect, onTestFinished, test } from 'vitest';
import { consoleOn } from '../support/console.ts';

/** A shell whose remote is a stand-in for Gephi. */
async function connected() {
  const thread = new Worker(new URL('gephi-stand-in.js', import.meta.url), { execArgv: [] });
  onTestFinished(() => thread.terminate());
  const [port] = await once(thread, 'message');

  const run = consoleOn('modern');
  const [greeting] = run(`:remote connect tinkerpop.gephi workspace1 127.0.0.1 ${port}`);
  if (!greeting.includes(`127.0.0.1:${port}/`)) throw new Error(greeting);
  run(':remote config stepDelay 0\n:remote config visualTraversal graph // makes vg');

  async function events() {
    thread.postMessage('events');
    return (await once(thread, 'message'))[0];
  }

  /** For each picture of the last traversal, the vertices that light up in it. */
  async function lit() {
    const changes = (await events()).filter(({ cn }) => !cn.filter);
    return changes.map(({ cn }) =>
      Object.keys(cn)
        .filter((id) => cn[id].visited)
        .join(' '),
    );
  }
  return { run, events, lit, stop: () => thread.terminate() };
}

describe('the settings', () => {
  test('are shown as in the Gremlin Console', () => {
    const run = consoleOn();
    expect(run(':remote connect tinkerpop.gephi')).toEqual([
      '==>Connection to Gephi - http://localhost:8080/workspace1 with stepDelay:1000, startRGBColor:[0.0, 1.0, 0.5], ' +
        'colorToFade:g, colorFadeRate:0.7, startSize:10.0,sizeDecrementRate:0.33',
    ]);

    const changes = ['port 1', 'workspace a/b', 'startRGBColor [0, 0.3,1]', 'colorToFade B', 'startSize 2'];
    expect(run(changes.map((change) => `:remote config ${change}`).join('\n')).at(-1)).toContain(
      'localhost:1/a%2Fb with stepDelay:1000, startRGBColor:[0.0, 0.3, 1.0], colorToFade:b, colorFadeRate:0.7, startSize:2.0',
    );
    expect(run(':remote list\n:remote close')).toEqual([
      '==>*0 - Gephi - [a/b]',
      '==>Removed - Gephi - [a/b]',
    ]);
  });

  test.each([
    ['config host a/b', /host must be/],
    ['config port 70000', /port must be/],
    ['config stepDelay -1', /stepDelay must be/],
    ['config startRGBColor [1,1]', /three numbers/],
    ['config colorToFade x', /r, g or b/],
    ['config colorFadeRate 2', /from 0 to 1/],
    ['config visualTraversal nope', /nope is not a graph/],
    ['console', /cannot take every statement/],
  ])('refuse %s', (words, message) => {
    expect(consoleOn()(`:remote connect tinkerpop.gephi\n:remote ${words}`)[1]).toMatch(message);
  });
});

test(':> graph replaces what the workspace holds', async () => {
  const { run, events } = await connected();
  run("g.V(1).property(list, 'name', 'other').property('city', 'Zürich 🌍').iterate()");

  expect(run(':> graph')).toEqual(['==>tinkergraph[vertices:6 edges:6]', '==>false']);
  const [cleared, { an }, { ae }] = await events();
  expect(cleared).toEqual({ dn: { filter: 'ALL' } });
  expect([Object.keys(an).length, Object.keys(ae).length]).toEqual([6, 6]);
  expect(an[1]).toMatchObject({ label: 'person', name: 'marko', age: 29, city: 'Zürich 🌍', size: 10 });
  expect(ae[7]).toEqual({
    weight: 0.5,
    label: 'knows',
    source: '1',
    target: '2',
    directed: true,
    visited: 0,
  });

  run(":> g.E().hasLabel('knows').subgraph('s').cap('s')");
  expect(Object.keys((await events())[1].an)).toEqual(['1', '2', '4']);

  expect(run(':> clear')[0]).toBe('Gephi workspace cleared');
  expect(await events()).toEqual([cleared]);
});

test('a large graph goes in batches, the vertices first', async () => {
  const { run, events } = await connected();
  run(':> TinkerFactory.createGratefulDead()');

  const sizes = (await events()).slice(1).map(({ an, ae }) => (an ? -1 : 1) * Object.keys(an ?? ae).length);
  expect(sizes).toEqual([-808, ...Array(8).fill(1000), 49]);
});

describe('a visual traversal', () => {
  test('lights up each step in turn while the earlier ones fade, and can be shown again', async () => {
    const { run, events, lit } = await connected();
    run("t = vg.V(2).in().out('knows').has('age', gt(30)).outE('created').has('weight', gt(0.5d)).inV();[]");

    expect(run(':> t')).toEqual(['==>v[5]', '==>false']);
    expect(await lit()).toEqual(['2', '1', '2 4', '', '', '5']);

    run(':remote config colorToFade b\n:remote config colorFadeRate 0.5');
    expect(run(':> t')).toEqual(['==>false']);
    const [, , second, , filtered] = await events();
    expect(second.cn).toEqual({ 1: { r: 0, g: 1, b: 0.5, size: 25, visited: 1 }, 2: { b: 0.25, size: 16 } });
    expect(Object.keys(filtered.cn)).toEqual(['1', '2']);
  });

  test.each([
    ["vg.V().has('name', 'marko').repeat(out()).times(2)", ['1', '2 3 4', '3 5']],
    ["vg.V(1).as('a').out('knows').where(out()).select('a').toList()", ['1', '2 4']],
    ["vg.V(4).union(__.in(), out()).path().by('name')", ['4', '1', '3 5']],
  ])('%s gives the usual results', async (traversal, pictures) => {
    const { run, lit } = await connected();
    expect(run(`:> ${traversal}`)).toEqual([...run(traversal.slice(1)), '==>false']);
    expect(await lit()).toEqual(pictures);
  });

  test('sends nothing unless it is submitted', async () => {
    const { run, events } = await connected();
    expect(run('vg.V().count()\n:> 1 + 1')).toEqual(['==>6', '==>2', '==>false']);
    expect(await events()).toEqual([]);
  });
});

test('a Gephi that refuses or has gone is reported', async () => {
  const { run, stop } = await connected();
  expect(run(':remote config workspace other\n:> graph')[1]).toMatch(/HTTP 404: no such workspace/);

  await stop();
  expect(run(':> graph').join('\n')).toMatch(/^error: cannot reach Gephi.*Master Server/s);
});
