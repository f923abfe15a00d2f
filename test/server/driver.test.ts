/** TinkerPop's own driver for JavaScript against the server. */
import { randomUUID } from 'node:crypto';
import gremlin from 'gremlin';
import { ReadOnlyStrategy, SubgraphStrategy } from 'gremlin/lib/process/traversal-strategy.js';
import { describe, expect, test } from 'vitest';
import { certificateFor } from '../remote/stand-ins/certificate.ts';
import { failureOf, frameOf, MODERN, serving, TRANSACTIONAL, variablesOf } from './support.ts';

const { statics: __, P, TextP, order, t, merge } = gremlin.process;

describe.each([
  'application/vnd.graphbinary-v1.0',
  'application/vnd.gremlin-v3.0+json',
  'application/vnd.gremlin-v2.0+json',
])('in %s', (mimeType) => {
  test('bytecode gives values, elements and paths', async () => {
    const g = (await serving()).source({ mimeType });

    expect(
      await g
        .V()
        .has('age', P.gt(30).and(P.lt(35)))
        .values('name')
        .toList(),
    ).toEqual(['josh']);
    expect(await g.V().has('name', TextP.startingWith('p')).id().toList()).toEqual([6]);
    expect(await g.V().out().order().by('name', order.desc).values('name').toList()).toEqual([
      'vadas',
      'ripple',
      'lop',
      'lop',
      'lop',
      'josh',
    ]);
    expect((await g.V(1).next()).value).toMatchObject({ id: 1, label: 'person' });
    expect((await g.E(7).next()).value).toMatchObject({ label: 'knows', outV: { id: 1 }, inV: { id: 2 } });
    expect((await g.V(1).out('created').path().by('name').next()).value.objects).toEqual(['marko', 'lop']);
  });

  test('bytecode writes, and may hold a lambda or a strategy', async () => {
    const g = (await serving()).source({ mimeType });

    const { value: ann } = await g.addV('person').property('name', 'ann').next();
    await g.V(1).addE('knows').to(__.V().has('name', 'ann')).iterate();
    expect(await g.V(1).out('knows').id().toList()).toEqual([2, 4, ann.id]);
    expect(
      await g
        .V(1)
        .map(() => "it.get().value('name').size()")
        .toList(),
    ).toEqual([5]);

    const software = g.withStrategies(new SubgraphStrategy({ vertices: __.hasLabel('software') }));
    expect(await software.V().values('name').toList()).toEqual(['lop', 'ripple']);
  });

  test('scripts take bindings', async () => {
    const client = (await serving()).client({ mimeType });
    expect(await client.run("g.V(who).out(how).values('name')", { who: 1, how: 'knows' })).toEqual([
      'vadas',
      'josh',
    ]);
  });
});

test('a map of tokens merges a vertex once', async () => {
  const g = (await serving()).source();
  const search = new Map([[t.label, 'city']]);
  for (const visits of [1, 2])
    await g
      .mergeV(search)
      .option(merge.onMatch, new Map([['visits', visits]]))
      .iterate();

  expect(await g.V().hasLabel('city').values('visits').toList()).toEqual([2]);
});

test("a script's value is unrolled one level", async () => {
  const client = (await serving()).client();

  expect(await client.run('[[1, 2], 3]')).toEqual([[1, 2], 3]);
  expect(await client.run('[a: 1, b: 2]')).toEqual([new Map([['a', 1]]), new Map([['b', 2]])]);
  expect(await client.run('null')).toEqual([null]);
  expect(await client.run('g.V().iterate()')).toEqual([]);
});

test('a script that is sent again has nothing from the last time', async () => {
  const client = (await serving()).client();
  const script =
    'seen = x; g = g.withStrategies(ReadOnlyStrategy); [seen, g.bytecode.sourceInstructions.size()]';

  expect([await client.run(script, { x: 1 }), await client.run(script, { x: 2 })]).toEqual([
    [1, 1],
    [2, 1],
  ]);
  expect((await failureOf(client.run(script))).message).toMatch(/no variable x/);
});

test('gremlin-lang reads its own literals', async () => {
  const socket = await (await serving()).socket();
  const quotient = async (language) => String((await socket.ask({ gremlin: '1.0 / 3', language })).data);

  expect([await quotient('gremlin-groovy'), await quotient('gremlin-lang')]).toEqual([
    '0.3333333333',
    '0.3333333333333333',
  ]);
});

test('an alias names another source, with its strategies', async () => {
  const { client, source } = await serving(`${MODERN}; safe = g.withStrategies(ReadOnlyStrategy)
    crew = TinkerFactory.createTheCrew().traversal()`);

  expect(await client({ traversalSource: 'crew' }).run('g.E().count()')).toEqual([14]);
  expect(await source({ traversalSource: 'crew' }).E().count().toList()).toEqual([14]);
  expect((await failureOf(source({ traversalSource: 'safe' }).addV().next())).message).toMatch(
    /not read only/,
  );
  expect(await failureOf(source({ traversalSource: 'crow' }).V().next())).toMatchObject({
    statusCode: 499,
    statusMessage: expect.stringMatching(/\[crow\].*did you mean crew/),
  });
});

test('results come in batches of the size that was asked for', async () => {
  const socket = await (await serving()).socket();
  const shapeOf = async (args) =>
    (await socket.exchange(frameOf(args))).map(({ code, data }) => [code, data?.length]);

  expect(await shapeOf({ gremlin: '1..130' })).toEqual([
    [206, 64],
    [206, 64],
    [200, 2],
  ]);
  expect(await shapeOf({ gremlin: 'g.V()', batchSize: 3 })).toEqual([
    [206, 3],
    [200, 3],
  ]);
  expect(await shapeOf({ gremlin: "g.with('batchSize', 5).V()", batchSize: 3 })).toEqual([
    [206, 5],
    [200, 1],
  ]);
  expect(await shapeOf({ gremlin: '[]' })).toEqual([[204, undefined]]);
});

test('elements come without properties when that is asked for', async () => {
  const g = (await serving()).source();

  expect((await g.V(1).next()).value.properties).toHaveLength(2);
  expect((await g.with_('materializeProperties', 'tokens').V(1).next()).value.properties).toEqual([]);
});

test('each kind of failure has its documented status', async () => {
  const { socket, source } = await serving();
  const bare = await socket();
  const codeOf = async (...request) => (await bare.ask(...request)).code;

  expect(await codeOf({ gremlin: 'g.V(' })).toBe(597);
  expect(await codeOf({ gremlin: '1 / 0' })).toBe(597);
  expect(await codeOf({ gremlin: 'while (true) {}', evaluationTimeout: 20 })).toBe(598);
  expect(await codeOf({ gremlin: 'g' })).toBe(599);
  expect(await codeOf({})).toBe(499);
  expect(await codeOf({ gremlin: '1', language: 'sql' })).toBe(499);
  expect(await codeOf({ gremlin: '1' }, { processor: 'other' })).toBe(499);
  expect(await codeOf({ gremlin: '1' }, { processor: 'session' })).toBe(499);
  expect(await codeOf({ gremlin: '1' }, { op: 'dance' })).toBe(498);
  expect(await codeOf({ gremlin: 'g.V()' }, { op: 'bytecode', processor: 'traversal' })).toBe(499);

  const failed = await bare.ask({ gremlin: "g.V().fail('no way')" });
  expect([failed.code, failed.attributes.get('failStepMessage')]).toEqual([595, 'no way']);
  expect((await failureOf(source().V().values('name').out().next())).statusCode).toBe(500);
  expect((await failureOf(source().withStrategies(new ReadOnlyStrategy()).addV().next())).statusCode).toBe(
    500,
  );
});

test('a request that cannot be read is refused under its id, and the connection goes on', async () => {
  const socket = await (await serving()).socket();
  const id = randomUUID();

  expect(await socket.exchange(frameOf({ gremlin: '1' }, { id }).subarray(0, -1))).toMatchObject([
    { id, code: 498 },
  ]);
  expect(await socket.exchange(Buffer.alloc(0))).toMatchObject([{ id: null, code: 498 }]);
  expect((await socket.ask({ gremlin: '1' })).data).toEqual([1]);
});

test('a session keeps its variables from others, and a request without one keeps none', async () => {
  const { client, socket } = await serving();
  const session = randomUUID();
  const [mine, plain] = [client({ session }), client()];

  await mine.run('x = 41; def twice(n) { 2 * n }');
  await plain.run('y = 1; g = null');
  expect(await mine.run('twice(x + 1)')).toEqual([84]);
  expect(await plain.run('g.V().count()')).toEqual([6]);
  for (const script of ['x', 'y', 'twice(1)'])
    expect((await failureOf(plain.run(script))).statusCode).toBe(597);

  const intruder = await (await socket()).ask({ gremlin: 'x', session }, { processor: 'session' });
  expect([intruder.code, intruder.message]).toEqual([500, expect.stringContaining('another connection')]);
});

describe.each([
  ['a plain graph', 'g = TinkerGraph.open().traversal()'],
  ['a transactional graph', TRANSACTIONAL],
])('a transaction on %s', (_, script) => {
  const names = (g) => g.V().values('name').toList();

  test('is seen by others only once it commits', async () => {
    const g = (await serving(script)).source();
    const [kept, dropped] = [g.tx(), g.tx()];
    const [gKept, gDropped] = [kept.begin(), dropped.begin()];

    await gKept.addV().property('name', 'kept').iterate();
    await gDropped.addV().property('name', 'dropped').iterate();
    await g.addV().property('name', 'plain').iterate();
    expect([await names(g), await names(gKept), await names(gDropped)]).toEqual([
      ['plain'],
      ['kept', 'plain'],
      ['dropped', 'plain'],
    ]);

    await kept.commit();
    await dropped.rollback();
    expect(await names(g)).toEqual(['kept', 'plain']);
  });

  test('outlives a request that fails', async () => {
    const g = (await serving(script)).source();
    const tx = g.tx();
    const gtx = tx.begin();

    await gtx.addV().property('name', 'first').iterate();
    await failureOf(gtx.addV().property('name', 'second').fail().iterate());
    await tx.commit();
    expect(await names(g)).toEqual(['first']);
  });

  test('loses to one that changed the same element first', async () => {
    const g = (await serving(`${script}; g.addV().property('name', 'old').iterate()`)).source();
    const [early, late] = [g.tx(), g.tx()];
    const [gEarly, gLate] = [early.begin(), late.begin()];

    await names(gLate);
    await gEarly.V().property('name', 'early').iterate();
    await early.commit();
    await gLate.V().property('name', 'late').iterate();

    expect((await failureOf(late.commit())).message).toMatch(
      /Conflict: element modified in another transaction/,
    );
    expect(await names(g)).toEqual(['early']);
  });
});

test("a session's scripts commit by themselves on a plain graph, until one begins a transaction", async () => {
  const { client } = await serving();
  const [mine, other] = [client({ session: randomUUID() }), client()];

  await mine.run('g.addV()');
  expect((await failureOf(mine.run('g.tx().rollback()'))).message).toMatch(/no open transaction/);
  await mine.run('g.tx().begin(); v = g.addV().next()');
  expect(await other.run('g.V().count()')).toEqual([7]);

  await mine.run("v.property('name', 'late'); g.tx().commit()");
  expect(await other.run("g.V().tail().values('name')")).toEqual(['late']);
});

test('on a transactional graph, they wait for a commit unless the session is managed', async () => {
  const { client, socket } = await serving(TRANSACTIONAL);
  const bare = await socket();

  await bare.ask({ gremlin: "g.addV('manual')", session: 'a' }, { processor: 'session' });
  await bare.ask(
    { gremlin: "g.addV('managed')", session: 'b', manageTransaction: true },
    { processor: 'session' },
  );
  await bare.ask({ session: 'a' }, { op: 'close', processor: 'session' });
  await bare.ask({ gremlin: 'g.tx().commit()', session: 'a' }, { processor: 'session' });
  expect(await client().run('g.V().label()')).toEqual(['managed']);
});

describe('with credentials', () => {
  const credentials = () =>
    variablesOf(`graph = TinkerGraph.open()
      traversal(CredentialTraversalSource.class).with(graph).user('ann', 'pass:wörd').iterate()`).get(
      'graph',
    );
  const as = (name, password) => ({
    authenticator: new gremlin.driver.auth.PlainTextSaslAuthenticator(name, password),
  });

  test('SASL runs the requests that waited for it', async () => {
    const client = (await serving(MODERN, { credentials: credentials() })).client(as('ann', 'pass:wörd'));
    expect(await Promise.all(['1', '2', '3'].map((script) => client.run(script)))).toEqual([[1], [2], [3]]);
  });

  test('a wrong password or name runs nothing', async () => {
    const { client, variables } = await serving(MODERN, { credentials: credentials() });

    for (const login of [as('ann', 'guess'), as('bob', 'pass:wörd')])
      expect((await failureOf(client(login).run('g.V().drop()'))).statusCode).toBe(401);
    expect(variables.get('graph').vertexTable.size).toBe(6);
  });

  test('a handshake logs in only with a name and a password', async () => {
    const { socket } = await serving(MODERN, { credentials: credentials() });
    const codeWith = async (authorization) =>
      (await (await socket({ authorization })).ask({ gremlin: '1' })).code;

    expect(await codeWith(`Basic ${Buffer.from('ann:pass:wörd').toString('base64')}`)).toBe(200);
    expect([await codeWith(''), await codeWith(' ')]).toEqual([407, 407]);
    await expect(codeWith('Basic')).rejects.toThrow('401');
  });

  test('HTTP takes Basic with each request', async () => {
    const { post } = await serving(MODERN, { credentials: credentials() });
    const statusWith = async (login) =>
      (
        await post(
          { gremlin: '1' },
          login && { authorization: `Basic ${Buffer.from(login).toString('base64')}` },
        )
      ).status;

    for (const [login, status] of [
      ['ann:pass:wörd', 200],
      [undefined, 401],
      ['ann:pass', 401],
      ['ann:pass:wörd', 200],
    ])
      expect(await statusWith(login)).toBe(status);
  });

  test('a password that is not hashed is refused at the start', async () => {
    const plain = variablesOf(
      "graph = TinkerGraph.open(); graph.addVertex(label, 'user', 'username', 'ann', 'password', 'x')",
    );
    await expect(serving(MODERN, { credentials: plain.get('graph') })).rejects.toThrow(
      'ann is not a bcrypt hash',
    );
  });
});

test('TLS', async () => {
  const tls = certificateFor('localhost');
  const { server } = await serving(MODERN, { tls });
  const client = new gremlin.driver.Client(server.url.replace('127.0.0.1', 'localhost'), {
    traversalSource: 'g',
    ca: [tls.cert],
  });

  expect(server.url).toMatch(/^wss:/);
  expect((await client.submit('g.V().count()')).toArray()).toEqual([6]);
  await client.close();
});

test('the log has each request as Gremlin', async () => {
  const log = [];
  const { client, source } = await serving(MODERN, { onRequest: (entry) => log.push(entry) });

  await source().V().has('name', "o'neil").toList();
  await client().run('g.V(x).out()', { x: 1 });
  await failureOf(client().run('1 / 0'));
  expect(log).toMatchObject([
    { gremlin: "g.V().has('name', 'o\\'neil')", results: 0 },
    { gremlin: 'g.V(x).out()', bindings: "['x': 1]", results: 3 },
    { gremlin: '1 / 0', failure: expect.stringMatching(/zero/) },
  ]);
});
