import { describe, expect, test, vi } from 'vitest';
import { readUrl } from '../../src/remote/settings.ts';
import { certificateFor } from './stand-ins/certificate.ts';
import { connect, failureOf, fileWith, standIn } from './support.ts';

describe.each([
  { wire: 'graphbinary' },
  { wire: 'graphson3' },
  { wire: 'graphson2' },
  { wire: 'graphbinary', scripts: true },
  { wire: 'graphson3', scripts: true },
])('over %o', (settings) => {
  test('g is the graph of the server', async () => {
    const { url } = await standIn({ sample: 'modern' });
    const { run } = connect({ url, ...settings });

    expect(run("who = 'marko'; g.V().has('name', who).out('knows').values('name')")).toEqual([
      'vadas',
      'josh',
    ]);
    expect(run("g.V().has('age', between(28, 33).or(eq(35))).toList().collect { it.id() }")).toEqual([
      '[1, 4, 6]',
    ]);
    expect(run('v = g.V(1).next(); g.V(v).outE("created").inV().path()')).toEqual([
      'path[v[1], e[9][1-created->3], v[3]]',
    ]);
    expect(run('g.inject(9007199254740993L, 1, 1.0d, 0.4f, 1.10).toList()*.getClass()*.simpleName')).toEqual([
      '[Long, Integer, Double, Float, BigDecimal]',
    ]);
    expect(run('g.inject(9007199254740993L, 1.10)')).toEqual(['9007199254740993', '1.10']);
    expect(run('g.V().out().count().explain()')[0]).toMatch(/^Traversal Explanation[\s\S]*Final Traversal/);
    expect(run('g.V().out().profile()')[0]).toMatch(/^Traversal Metrics[\s\S]*>TOTAL/);
  });
});

test.each(['graphbinary', 'graphson3', 'graphson2'])(
  'a server that speaks only %s is found out',
  async (wire) => {
    const { url } = await standIn({ sample: 'modern', wires: [wire] });
    const { server, run } = connect({ url });

    expect(server.link.terms.wire).toBe(wire);
    expect(run('g.V().count()')).toEqual(['6']);
  },
);

test('a format that is named and not spoken is an error', async () => {
  const { url } = await standIn({ wires: ['graphson3'] });
  expect(failureOf(() => connect({ url, wire: 'graphbinary' }))).toMatch(
    /does not speak graphbinary[\s\S]*leave --wire out/,
  );
});

test('a server from before 3.8 is sent none() for iterate()', async () => {
  const peer = await standIn();
  await peer.play(
    { code: 599, message: 'Could not locate method: DefaultGraphTraversal.discard()' },
    { code: 204 },
  );
  connect({ url: peer.url }).evaluate('g.addV().iterate()');

  expect((await peer.sent()).at(-1)).toBe('[[], [addV(), none()]]');
});

test.each([
  ['ws://db', 'ws://db:8182/gremlin'],
  ['wss://db:443', 'wss://db/gremlin'],
  ['http://[::1]:80/x?a=1', 'http://[::1]/x?a=1'],
  ['wss://a.gremlin.cosmos.azure.com', 'wss://a.gremlin.cosmos.azure.com/gremlin'],
])('%s stands for %s', (text, url) => expect(readUrl(text)).toEqual({ url }));

test('a password is moved out of a URL, and is in no error', () => {
  expect(readUrl('ws://me:p%40s+s@db')).toEqual({
    url: 'ws://db:8182/gremlin',
    user: 'me',
    password: 'p@s+s',
  });
  expect(failureOf(() => readUrl('ws://me:hunter2@db:port'))).not.toContain('hunter2');
});

test('a refused connection and a wrong alias say what to do', async () => {
  const peer = await standIn({ alias: 'people' });
  expect(connect({ url: peer.url, alias: 'people' }).run('g.V().count()')).toEqual(['0']);
  expect(failureOf(() => connect({ url: peer.url, alias: 'poeple' }))).toMatch(
    /no traversal source 'poeple'\n.*--alias/,
  );

  await peer.stop();
  expect(failureOf(() => connect({ url: peer.url }))).toMatch(
    /connection was refused\ncheck that the server is running/,
  );
});

test('a login is by SASL, and the held request is not sent twice', async () => {
  const peer = await standIn({ login: ['zoë', 'pässword'] });
  const { url } = peer;
  expect(failureOf(() => connect({ url }))).toMatch(/asks for a login\ngive --user/);
  expect(failureOf(() => connect({ url, user: 'zoë' }))).toMatch(/no password for zoë\nset GREMSH_PASSWORD/);
  expect(failureOf(() => connect({ url, user: 'zoë', password: 'wrong' }))).toMatch(
    /refused the login.*\ncheck --user/,
  );

  vi.stubEnv('OTHER_PASSWORD', 'pässword');
  const { run } = connect({ url, user: 'zoë', passwordEnv: 'OTHER_PASSWORD' });

  await peer.dropSockets();
  expect(run('g.V().count()')).toEqual(['0']);
  run('g.addV().iterate()');
  expect(run('g.V().count()')).toEqual(['1']);
});

describe('TLS', () => {
  const [ours, theirs] = [certificateFor('client.test'), certificateFor('db.test')];
  const trusting = { ca: fileWith('ca.pem', theirs.cert), serverName: 'db.test' };

  test('the certificate and its name are verified', async () => {
    const { url } = await standIn({ tls: theirs });

    expect(failureOf(() => connect({ url }))).toMatch(/not trusted.*\n.*--ca FILE/);
    expect(failureOf(() => connect({ url, ca: trusting.ca }))).toMatch(/not trusted.*\n.*--server-name/);
    expect(failureOf(() => connect({ url, ...trusting, serverName: 'other.test' }))).toMatch(/not trusted/);
    expect(connect({ url, ...trusting }).run('g.inject(1)')).toEqual(['1']);
    expect(connect({ url, insecure: true }).run('g.inject(1)')).toEqual(['1']);
  });

  test('a client certificate is shown', async () => {
    const { url } = await standIn({ tls: { ...theirs, ca: ours.cert, requestCert: true } });
    const identity = { cert: fileWith('cert.pem', ours.cert), key: fileWith('key.pem', ours.key) };

    expect(failureOf(() => connect({ url, ...trusting }))).toMatch(/--cert FILE/);
    expect(connect({ url, ...trusting, ...identity }).run('g.inject(1)')).toEqual(['1']);
  });

  test('the wrong scheme is pointed out', async () => {
    const [plain, secure] = [await standIn(), await standIn({ tls: theirs })];

    expect(failureOf(() => connect({ url: plain.url.replace('ws', 'wss') }))).toMatch(/connect with ws:\/\//);
    expect(failureOf(() => connect({ url: secure.url.replace('wss', 'ws') }))).toMatch(
      /connect with wss:\/\//,
    );
  });
});

describe('a read-only connection', () => {
  test('refuses what may write, and sends nothing', async () => {
    const peer = await standIn({ sample: 'modern' });
    const { run, client } = connect({ url: peer.url, readOnly: true });
    await peer.log();

    const traversals = [
      'g.addV()',
      'g.V().drop().iterate()',
      "g.V().where(out().sideEffect(property('a', 1)))",
      'g.V().map { it.get().remove() }',
      'g.withStrategies(new SubgraphStrategy(vertices: drop())).V()',
      "g.io('x.json').write().iterate()",
      "g.call('anything')",
    ];
    const scripts = [
      "g.V().has('a', 'b').drop()",
      "graph.addVertex 'x'",
      'g."addV"()',
      "g.('add' + 'V')()",
      `g.inject("\${g.addV().next()}")`,
      "evaluate('g.addV()')",
      'g.V().toList()*.remove()',
      "/* ' */ g.addV() /* ' */",
      'g.\\u0061ddV()',
      'g.V().next().&remove',
    ];
    for (const text of traversals)
      expect(
        failureOf(() => run(text)),
        text,
      ).toMatch(/read-only/);
    for (const text of scripts)
      expect(
        failureOf(() => client.submit(text)),
        text,
      ).toMatch(/read-only/);
    expect(await peer.sent()).toEqual([]);
  });

  test('lets reads through', async () => {
    const { url } = await standIn({ sample: 'modern' });
    const { run, client } = connect({ url, readOnly: true });

    expect(run("g.V().has('name', 'drop').count()")).toEqual(['0']);
    expect(run('g.addV().explain()')[0]).toContain('AddVertex');
    expect(
      client
        .submit("g.V().has('name', 'it\\'s addV()').has('age', P.gt(1.5)).order().by(T.id, desc).count()")
        .toList(),
    ).toEqual([0n]);
  });
});
