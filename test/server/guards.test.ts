/** What a client cannot do to the machine, to the graph or to other clients. */
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { ValueMap } from '../../src/values/map.ts';
import { folderWith } from '../support/program.ts';
import { failureOf, frameOf, MODERN, serving, TRANSACTIONAL } from './support.ts';

const MEGABYTE = 2 ** 20;
const SESSION = { processor: 'session' };

const GRAPH_FILE = '<graphml><graph><node id="secret"/></graph></graphml>';
const WITH_EXTRAS = `${MODERN}; g.V(1).property('tags', ['a']).iterate(); graph.variables().set('kept', [1])`;
const WHOLE_GRAPH = `[g.V().valueMap(true).toList(), g.E().valueMap(true).toList(), graph.variables().asMap(),
  graph.getIndexedKeys(Vertex), g.call().toList()].toString()`;

const WRITES = [
  'g.addV().iterate()',
  'g.withoutStrategies(ReadOnlyStrategy).V().drop().iterate()',
  "g.V(1).next().property('age', 1)",
  'g.E(7).next().remove()',
  'graph.addVertex()',
  'graph.clear()',
  "graph.variables().set('x', 1)",
  "graph.variables().get('kept').get().add(2)",
  "graph.createIndex('name', Vertex)",
  "graph.getServiceRegistry().registerLambdaService('mine').addStartLambda { [].iterator() }; null",
];

describe('a served script', () => {
  test('reaches no file, process, environment or network', async () => {
    const folder = folderWith({ 'graph.xml': GRAPH_FILE });
    const { client, server } = await serving();
    const mine = client();

    for (const script of [
      'new File(path).text',
      'new File(path).exists()',
      "new File(path + '.new') << 'x'",
      'new FileInputStream(path)',
      'g.io(path).read()',
      "g.io(path + '.json').write()",
      'graph.traversal().io(path).read()',
      'graph.io(graphml()).readGraph(path)',
      'GraphFactory.open(path)',
      'fs.ls(path)',
      'System.getenv()',
      'System.exit(1)',
      `Cluster.build('127.0.0.1').port(${server.port}).create().connect().submit('1')`,
    ]) {
      const { message } = await failureOf(mine.run(script, { path: join(folder, 'graph.xml') }));
      expect(`${script}: ${message}`).toMatch(/may not use files|not allowed here|may not connect/);
    }
    expect(await mine.run("System.getProperty('user.home')")).toEqual([null]);
    expect(readdirSync(folder)).toEqual(['graph.xml']);
  });

  test('reaches one folder through io(), if that is allowed', async () => {
    const outside = folderWith({ 'secret.xml': GRAPH_FILE });
    const folder = join(outside, 'open');
    mkdirSync(folder);
    symlinkSync(outside, join(folder, 'up'));
    symlinkSync(join(outside, 'new.xml'), join(folder, 'dangling.xml'));
    const client = (await serving(MODERN, { folder })).client();

    await client.run("g.io('copy.json').write()");
    expect(
      await client.run('g.V().drop().iterate(); g.io(path).read().iterate(); g.V().count()', {
        path: join(folder, 'copy.json'),
      }),
    ).toEqual([6]);

    for (const path of [
      '../secret.xml',
      join(outside, 'secret.xml'),
      'up/secret.xml',
      `${folder}-too/a.xml`,
      'dangling.xml',
      '.',
    ])
      for (const mode of ['read', 'write'])
        expect((await failureOf(client.run(`g.io(path).${mode}()`, { path }))).message).toMatch(
          /the folder that io\(\) may use/,
        );
    expect((await failureOf(client.run("new File('copy.json').text"))).message).toMatch(/may not use files/);
    expect(existsSync(join(outside, 'new.xml'))).toBe(false);
  });

  test("calls the server's functions with no more rights than its own", async () => {
    const functions = "def people() { g.V().hasLabel('person') }\ndef secret() { System.getenv() }";
    const client = (await serving(MODERN, { functions })).client();

    expect(await client.run('people().count()')).toEqual([4]);
    expect((await failureOf(client.run('secret()'))).message).toMatch(/not allowed here/);
  });
});

test('a read-only server refuses every kind of write', async () => {
  const client = (await serving(WITH_EXTRAS, { isReadOnly: true })).client();
  const before = await client.run(WHOLE_GRAPH);

  for (const script of WRITES) expect((await failureOf(client.run(script))).message).toMatch(/read only/);
  await client.run("g.V(1).values('tags').next().add('b')");
  expect(await client.run(WHOLE_GRAPH)).toEqual(before);
  expect(await client.run("g.E().subgraph('s').cap('s').next().traversal().E().count()")).toEqual([6]);
});

test.each(['throw new Exception()', 'while (true) {}', 'g'])(
  'a request that ends in %s changes nothing',
  async (ending) => {
    const client = (await serving(WITH_EXTRAS)).client();
    const before = await client.run(WHOLE_GRAPH);

    for (const script of [...WRITES, "g.V(1).values('tags').next().add('b')"])
      await failureOf(client.run(`${script}; ${ending}`, {}, { evaluationTimeout: 30 }));
    expect(await client.run(WHOLE_GRAPH)).toEqual(before);
  },
);

describe('a runaway', () => {
  test.each([
    'g.V().repeat(both()).emit()',
    'g.V().repeat(addV())',
    'while (true) { try { sleep(1000) } catch (e) {} }',
    "g.with('evaluationTimeout', 0).V().repeat(both())",
    "g.inject('a' * 60 + '!').is(regex('^(a+)+$'))",
    "('a' * 60 + '!') ==~ /(a|aa)*/",
    "('a' * 9000).replaceAll(/a*a*a*a*a*b/, '')",
  ])("%s ends at the server's timeout", async (script) => {
    const client = (await serving(MODERN, { limits: { timeoutMillis: 80 } })).client();

    expect((await failureOf(client.run(script, {}, { evaluationTimeout: 3_600_000 }))).statusCode).toBe(598);
    expect(await client.run('g.V().count()')).toEqual([6]);
  });

  test('client with many of them delays another by one', async () => {
    const order = [];
    const { socket } = await serving(MODERN, {
      limits: { timeoutMillis: 40 },
      onRequest: ({ gremlin }) => order.push(gremlin),
    });
    const [greedy, modest] = [await socket(), await socket()];

    for (let i = 0; i < 50; i++) greedy.send(frameOf({ gremlin: 'while (true) {}' }));
    await once(greedy, 'message');
    await modest.ask({ gremlin: '1' });
    expect(order.indexOf('1')).toBeLessThanOrEqual(2);
  });

  test('leaves no room taken, and the graph as it was', async () => {
    const { client, variables } = await serving(`${WITH_EXTRAS}; g.V(2).drop().iterate()`);
    const mine = client();
    const layout = `[${WHOLE_GRAPH}, g.V().bothE().toList().toString(), g.V().properties().id().toList().toString()]`;
    const before = await mine.run(layout);

    await failureOf(mine.run('60000.times { graph.addVertex() }; throw new Exception()'));
    expect(variables.get('graph').vertexTable.slots).toBe(5);
    expect(await mine.run(layout)).toEqual(before);
    expect(await mine.run("g.addV().as('a').V(1).addE('new').to('a').inV().in().values('name')")).toEqual([
      'marko',
    ]);
  });
});

describe('a client that', () => {
  test('vanishes loses its open transaction and its session', async () => {
    const { client, socket } = await serving(TRANSACTIONAL, { limits: { sessions: 1 } });
    const [first, second] = [await socket(), await socket()];

    await first.ask({ gremlin: 'g.addV()', session: 'a' }, SESSION);
    expect(await second.ask({ gremlin: '1', session: 'b' }, SESSION)).toMatchObject({
      code: 429,
      message: expect.stringContaining('limit of 1'),
    });

    first.terminate();
    await vi.waitFor(
      async () =>
        expect((await second.ask({ gremlin: 'g.tx().commit()', session: 'b' }, SESSION)).code).toBe(200),
      10_000,
    );
    expect(await client().run('g.V().count()')).toEqual([0]);
  });

  test('does not read gets no more turns, and is dropped', async () => {
    let answered = 0;
    const { client, socket } = await serving(MODERN, {
      limits: { timeoutMillis: 1000, connections: 2 },
      onRequest: () => answered++,
    });
    const [deaf, other] = [await socket(), client()];

    deaf.pause();
    for (let i = 0; i < 200; i++) deaf.send(frameOf({ gremlin: `'x' * ${MEGABYTE}` }));
    expect(await other.run('1')).toEqual([1]);

    await expect(socket()).rejects.toThrow('503');
    await vi.waitFor(() => socket(), { timeout: 20_000, interval: 100 });
    expect(answered).toBeLessThan(50);
  });

  test('leaves a session idle loses it', async () => {
    const socket = await (await serving(MODERN, { limits: { idleSessionMillis: 1, sessions: 1 } })).socket();

    await socket.ask({ gremlin: 'x = 1', session: 'a' }, SESSION);
    await vi.waitFor(
      async () => expect((await socket.ask({ gremlin: '1', session: 'b' }, SESSION)).code).toBe(200),
      10_000,
    );
  });
});

test('what is too large is refused by name', async () => {
  const { socket, post } = await serving(MODERN, {
    limits: { requestBytes: MEGABYTE, answerBytes: MEGABYTE },
  });
  const [bare, huge] = [await socket(), { gremlin: `'${'x'.repeat(MEGABYTE)}'` }];
  const bindings = ValueMap.of(Array.from({ length: 17 }, (_, i) => [`x${i}`, i]));

  expect((await bare.ask({ gremlin: '1..1000000' })).message).toMatch(/larger than the limit of 1 MB/);
  expect((await bare.ask({ gremlin: '1', bindings })).message).toMatch(/17 bindings.*limit of 16/);
  expect((await bare.ask({ gremlin: `${'('.repeat(20_000)}1${')'.repeat(20_000)}` })).message).toMatch(
    /nest|deep/,
  );
  expect((await post(huge)).status).toBe(413);

  bare.send(frameOf(huge));
  expect((await once(bare, 'close'))[0]).toBe(1009);
});

test('no write is lost among many clients', async () => {
  const { client } = await serving("g = TinkerGraph.open().traversal(); g.addV().property('n', 0).iterate()");
  const clients = Array.from({ length: 20 }, () => client());
  const increment = "v = g.V().next(); v.property('n', v.value('n') + 1); null";

  await Promise.all(clients.flatMap((each) => Array.from({ length: 25 }, () => each.run(increment))));
  expect(await clients[0].run("g.V().values('n')")).toEqual([500]);
});

test('the process that serves keeps its own transaction apart', async () => {
  const { client, variables } = await serving(TRANSACTIONAL, { ownsGraphs: false });
  const [graph, session] = [variables.get('graph'), client({ session: 'a' })];
  const labels = () => Array.from(graph.vertices(), ({ label }) => label);

  graph.addVertex('ours');
  expect(await session.run("g.addV('theirs').iterate(); g.V().label()")).toEqual(['theirs']);
  expect(labels()).toEqual(['ours']);

  graph.abort();
  await session.run('g.tx().commit()');
  expect(labels()).toEqual(['theirs']);
});
