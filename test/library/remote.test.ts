import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import {
  __,
  DriverRemoteConnection,
  evaluate,
  QueryError,
  ReadOnlyStrategy,
  RemoteError,
  serve,
  TinkerFactory,
  TinkerGraph,
} from 'gremsh';
import { expect, onTestFinished, test, vi } from 'vitest';
import { connectTo, failure, PLACES, served } from './support.ts';

// The server is in this thread, so a client that blocked would never get its answer.

test.each(['websocket', 'http'])('many requests at once all get their own answers, by %s', async (place) => {
  const g = await PLACES[place](TinkerGraph.open());
  const numbers = Array.from({ length: 60 }, (_, n) => n);

  expect(await Promise.all(numbers.map((n) => g.addV().property('n', n).values('n').next()))).toEqual(
    numbers,
  );
  expect(await g.V().count().next()).toBe(60);
});

test('loops over results can nest deeper than there are sockets, and can be left early', async () => {
  const g = connectTo((await served(TinkerFactory.createModern())).url, { batchSize: 2 });

  async function depthOf(levels) {
    for await (const _ of g.V()) return levels > 1 ? 1 + (await depthOf(levels - 1)) : 1;
  }
  expect(await depthOf(12)).toBe(12);

  const ids = [];
  for await (const vertex of g.V()) ids.push(vertex.id);
  expect(ids).toEqual([1, 2, 3, 4, 5, 6]);
});

test("nobody sees a transaction's writes before its commit, and closing the connection rolls it back", async () => {
  const graph = TinkerGraph.open();
  const { url } = await served(graph);
  const [g, other] = [connectTo(url), connectTo(url)];

  const [kept, lost] = [g.tx(), g.tx()];
  const inside = kept.begin();
  await Promise.all([
    inside.addV('a').iterate(),
    inside.addV('b').iterate(),
    lost.begin().addV('c').iterate(),
  ]);
  expect([await other.V().toList(), graph.traversal().V().toList()]).toEqual([[], []]);

  await kept.commit();
  await g.close();
  expect([lost.isOpen, await other.V().label().toList()]).toEqual([false, ['a', 'b']]);
  expect((await failure(() => g.V().toList())).message).toMatch(/has been closed/);
});

test('a served graph is the same graph, with transactions of its own', async () => {
  const graph = TinkerGraph.open();
  const local = graph.traversal();
  const g = await PLACES.websocket(graph);

  local.addV().iterate();
  const tx = local.tx();
  tx.begin().addV().iterate();
  expect(await g.V().count().next()).toBe(1);

  tx.rollback();
  await g.addV().iterate();
  expect(local.V().count().next()).toBe(2);
});

test('a local transaction outlives the server, and the graph can be served again', async () => {
  const graph = TinkerFactory.createModern();
  const local = graph.traversal();
  const server = await serve(graph);
  expect((await failure(() => serve(graph))).message).toMatch(/already being served/);

  const tx = local.tx();
  tx.begin().V().drop().iterate();
  await server.close();
  expect(local.V().count().next()).toBe(0);

  tx.rollback();
  expect(await (await PLACES.websocket(graph)).V().count().next()).toBe(6);
});

test('serve() takes names, a login and a log', async () => {
  const log = [];
  const sources = {
    g: TinkerGraph.open(),
    safe: TinkerFactory.createModern().traversal().withStrategies(ReadOnlyStrategy),
  };
  const { url } = await served(sources, {
    users: { ada: 'made-up' },
    onRequest: ({ gremlin }) => log.push(gremlin),
  });
  const g = connectTo(url, { traversalSource: 'safe', user: 'ada', password: 'made-up' });

  expect(await g.V().count().next()).toBe(6);
  expect(log.at(-1)).toMatch(/\.V\(\)\.count\(\)$/);
  expect(await g.V().out().explain()).toContain('Final Traversal');
  const refusal = await failure(() => g.addV().iterate());
  expect(refusal).toBeInstanceOf(RemoteError);
  expect(refusal.name).toBe('RemoteError');
  expect((await failure(() => connectTo(url).V().toList())).message).toMatch(/login/);
});

test('a connection that failed dials again', async () => {
  const graph = TinkerFactory.createModern();
  const first = await serve(graph);
  await first.close();

  const g = connectTo(first.url);
  expect(await failure(() => g.V().toList())).toMatchObject({ leavesOutcomeUnknown: false });
  await served(graph, { port: first.port });
  expect(await g.V().count().next()).toBe(6);
});

test('a silent server is given up on', async () => {
  const sockets = [];
  const silent = createServer((socket) => sockets.push(socket)).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    silent.close();
  });

  for (const scheme of ['ws', 'http']) {
    const g = connectTo(`${scheme}://127.0.0.1:${silent.address().port}`, { connectTimeout: 50 });
    expect(await failure(() => g.V().toList())).toBeInstanceOf(RemoteError);
  }
});

test('nothing waits by blocking', async () => {
  const wait = vi.spyOn(Atomics, 'wait');
  onTestFinished(() => wait.mockRestore());

  for (const place of ['websocket', 'http']) {
    const g = await PLACES[place](TinkerGraph.open());
    await g.tx().begin().addV().iterate();
    await g.close();
  }
  expect(wait).not.toHaveBeenCalled();
});

test('an open connection does not keep the process alive, and a request in progress does', async () => {
  const { url } = await served(TinkerFactory.createModern());
  const code = `require('gremsh').traversal().withRemote('${url}').V().count().next().then(console.log)`;

  const { stdout } = await promisify(execFile)(process.execPath, ['-e', code], { timeout: 50_000 });
  expect(stdout).toBe('6\n');
});

test('what cannot be sent is refused before it is', async () => {
  const { url } = await served(TinkerGraph.open());
  const g = connectTo(url);

  for (const [work, message] of [
    [
      () =>
        g
          .V()
          .where(__.filter(() => true))
          .toList(),
      'function in filter() cannot be sent',
    ],
    [() => evaluate('f(1)', g, { f: () => 1 }), 'function in the bindings'],
    [() => evaluate('g.addV()', g.withStrategies(ReadOnlyStrategy)), 'cannot take withStrategies()'],
    [() => connectTo(url, { readOnly: true }).addV().iterate(), 'read-only'],
    [() => new DriverRemoteConnection(url, { mimeType: 'x' }), "no option 'mimeType'"],
    [() => new DriverRemoteConnection('localhost'), 'not the URL'],
    [() => serve(g), 'needs a graph or a local g'],
    [() => serve(TinkerGraph.open(), { port: -1 }), 'the port must be'],
  ]) {
    const error = await failure(work);
    expect(error, String(work)).toBeInstanceOf(QueryError);
    expect(error.message).toContain(message);
  }
});
