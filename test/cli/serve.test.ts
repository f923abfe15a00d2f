import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { folderWith, gremsh, start } from '../support/program.ts';

async function served(args, folder = folderWith(), input = '') {
  const run = start(args, folder);
  run.child.stdin.write(input);
  const port = await vi.waitUntil(
    () => /listening on ws:.*:(\d+)\/gremlin/.exec(run.printed.out)?.[1],
    30_000,
  );

  const ask = async (gremlin) => {
    const request = { method: 'POST', headers: { accept: 'text/plain' }, body: JSON.stringify({ gremlin }) };
    return (await fetch(`http://127.0.0.1:${port}`, request)).text();
  };
  return { ...run, port, ask };
}

test("a start-up script's sources, functions and file are served, and the log keeps to one line a request", async () => {
  const folder = folderWith({
    'init.groovy': `conf = new BaseConfiguration()
      conf.setProperty('gremlin.tinkergraph.graphLocation', 'kept.json')
      conf.setProperty('gremlin.tinkergraph.graphFormat', 'graphson')
      def globals = [:]
      globals << [kept: TinkerGraph.open(conf).traversal()]
      secret = 'hidden'
      def add(label) { kept.addV(label).label().next() }`,
  });
  const { ask, child, ended, port } = await served(
    ['serve', 'modern', '-i', 'init.groovy', '--port', '0', '--log'],
    folder,
  );

  expect(await ask("[add('note'),\n g.V().count().next()] // \x1b[2J")).toBe('==>note\n==>6');
  expect(await ask('secret')).toMatch(/no variable secret/);
  expect(await gremsh(['serve', '--port', port])).toMatchObject({
    status: 1,
    err: expect.stringMatching(/port is in use/),
  });

  child.kill('SIGTERM');
  const { status, out } = await ended;
  expect([status, out.split('\n').length, out.includes('\x1b')]).toEqual([0, 4, false]);
  expect(out).toMatch(/\d\d:\d\d:\d\d {2}\[add\('note'\).* \/\/ [\d.]+ ms, 2 results/);
  expect(readFileSync(join(folder, 'kept.json'), 'utf8')).toContain('"note"');
});

test.each([
  [['--port', 'abc'], 2, /--port takes a whole number/],
  [['ws://127.0.0.1:1/gremlin'], 2, /not a server/],
  [['--port', '0', '--max-sessions', '0'], 1, /more than 0/],
  [['--port', '0', '--allow-files', 'nowhere'], 1, /no folder nowhere/],
  [['--port', '0', '--cert', 'bad.groovy'], 1, /certificate or key cannot be used/],
  [['--port', '0', '-i', 'bad.groovy'], 1, /no step otu/],
])('gremsh serve %j does not start', async (args, status, message) => {
  const files = { 'bad.groovy': 'g.V().otu()' };
  expect(await gremsh(['serve', ...args], { files })).toEqual({
    status,
    out: '',
    err: expect.stringMatching(message),
  });
});

test(':serve shares the graph both ways, and follows g to another', async () => {
  const { ask, child, printed, ended, port } = await served(
    ['modern', '--keep-going'],
    folderWith(),
    ':serve 0\n',
  );
  const type = async (text) => {
    const before = printed.out.length + printed.err.length;
    child.stdin.write(`${text}\n`);
    await vi.waitUntil(() => printed.out.length + printed.err.length > before, 30_000);
  };

  await type("g.addV('mine').label()");
  expect(await ask("g.addV('theirs').V().tail(2).label()")).toBe('==>mine\n==>theirs');
  await type(':undo');
  await type('g.V().count()');
  await type(`:connect ws://localhost:${port}/gremlin`);
  await type(':sample grateful-dead\n1');
  expect(await ask('g.V().count()')).toBe('==>808');

  child.stdin.end(':serve stop\n');
  expect(await ended).toMatchObject({
    out: expect.stringContaining('==>8\n'),
    err: expect.stringMatching(/nothing to undo.*its own server/s),
  });
});
