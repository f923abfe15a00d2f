import { describe, expect, test } from 'vitest';
import { vendorFor } from '../../src/remote/handshake.ts';
import { signedHeaders } from '../../src/remote/network/signing.ts';
import { timeSpanMillis } from '../../src/remote/vendors/cosmos.ts';
import { ValueMap } from '../../src/values/map.ts';
import { AWS, connect, failureOf, interrupted, standIn } from './support.ts';

test.each([
  ['wss://db.cluster-x.us-east-1.neptune.amazonaws.com:8182/gremlin', 'neptune'],
  ['wss://a.gremlin.cosmos.azure.com/gremlin', 'cosmos'],
  ['ws://neptune.example:8182/gremlin', 'tinkerpop'],
])('the name in %s tells of %s', (url, vendor) => expect(vendorFor({ url }).name).toBe(vendor));

describe('Neptune', () => {
  const neptune = (options = {}) =>
    standIn({ kind: 'neptune', sample: 'modern', iam: { ...AWS, host: 'cluster.test' }, ...options });
  const signing = { iam: true, region: AWS.region, serverName: 'cluster.test' };
  const refusal = (code) => ({ code: 500, message: JSON.stringify({ code, detailedMessage: 'no' }) });

  test('a signature is the one that botocore makes', async () => {
    const credentials = { accessKeyId: 'key', secretAccessKey: 'secret', sessionToken: 'token' };
    const request = { method: 'GET', host: 'db.example:8182', path: '/gremlin' };
    const { authorization } = await signedHeaders(
      request,
      'us-east-1',
      credentials,
      new Date('2026-01-01T00:00:00Z'),
    );

    expect(authorization).toMatch(
      /Signature=78e0775ca4e8cc17b86dc87e45362a5bbc3ad9f535a6a2f903153451be6981bb$/,
    );
  });

  test("each upgrade is signed for the cluster's own name", async () => {
    const peer = await neptune();
    const { url } = peer;
    expect(failureOf(() => connect({ url }))).toMatch(/403: Missing Authentication Token\n.*--iam/);
    expect(failureOf(() => connect({ url, ...signing, region: 'us-east-1' }))).toMatch(
      /signature .* does not match/,
    );
    expect(failureOf(() => connect({ url, ...signing, serverName: undefined }))).toMatch(/--server-name/);
    expect(failureOf(() => connect({ url, iam: true }))).toMatch(/needs a region/);

    const { run } = connect({ url, ...signing });
    await peer.dropSockets();
    expect(run('g.V().count()')).toEqual(['6']);
  });

  test('plans come from their endpoints, and only profile() runs the traversal', async () => {
    const peer = await neptune();
    const { run } = connect({ url: peer.url, ...signing });

    expect(run("g.addV('a').explain()")).toEqual(["Neptune explain\n\ng.addV('a')"]);
    expect(run("g.addV('b').profile()")).toEqual(["Neptune profile\n\ng.addV('b')"]);
    expect(run("g.V().hasLabel('a', 'b').label()")).toEqual(['b']);
    expect(
      failureOf(() => connect({ url: peer.url, ...signing, readOnly: true }).run('g.addV().profile()')),
    ).toMatch(/read-only/);
  });

  test('Ctrl-C cancels the query', async () => {
    const peer = await neptune();
    const { run } = connect({ url: peer.url, ...signing });
    await peer.log();
    await peer.play({ hangs: true });
    await interrupted(() => run('g.V()'));

    const log = await peer.log();
    expect(log.map(({ op }) => op)).toContain(`DELETE /gremlin/status/${log[0].id}`);
  });

  test('only conflicts and throttling are tried again', async () => {
    const peer = await neptune({ iam: undefined });
    const { run } = connect({ url: peer.url, vendor: 'neptune' });

    await peer.play(refusal('ConcurrentModificationException'), refusal('ThrottlingException'));
    expect(run('g.addV().count()')).toEqual(['1']);
    await peer.play(refusal('ReadOnlyViolationException'));
    expect(failureOf(() => run('g.addV()'))).toMatch(/^ReadOnlyViolationException: no\n.*writer endpoint/);
  });

  test('what it lacks is named', async () => {
    const { url } = await neptune({ iam: undefined });
    const { run, client } = connect({ url, vendor: 'neptune', scripts: true });

    expect(run("g.V().order().by('name', desc).limit(1L).values('name')")).toEqual(['vadas']);
    expect(failureOf(() => run('g.V().map { it }'))).toMatch(/^Neptune does not support closures/);
    expect(failureOf(() => run("g.V().property(list, 'a', 1)"))).toMatch(/list cardinality/);
    expect(failureOf(() => run("g.V().property('a', 1, 'since', 2)"))).toMatch(/meta-properties/);
    expect(failureOf(() => client.submit('g.V(x)', { bindings: new ValueMap().set('x', 1) }))).toMatch(
      /bindings/,
    );
    expect(failureOf(() => client.submit('1+1').toList())).toMatch(/no Groovy/);
  });
});

describe('Cosmos DB', () => {
  const login = { user: '/dbs/shop/colls/people', password: 'made-up-key' };
  const cosmos = async () => {
    const peer = await standIn({ kind: 'cosmos', sample: 'modern', login: Object.values(login) });
    const connection = connect({ url: peer.url, ...login });
    await peer.log();
    return { peer, ...connection };
  };
  const status = (code, more) => ({
    code: 500,
    message: 'no',
    attributes: { 'x-ms-status-code': code, ...more },
  });
  const throttled = status(429, { 'x-ms-retry-after-ms': '00:00:00.0100000' });

  test('scripts go with plain numbers, and elements come back', async () => {
    const { peer, run } = await cosmos();

    expect(
      run("g.V().has('age', within(29L, 27)).order().by('age', desc).limit(1L).outE('created').inV().path()"),
    ).toEqual(['path[v[1], e[9][1-created->3], v[3]]']);
    expect(await peer.sent()).toEqual([
      "g.V().has('age', within(29, 27)).order().by('age', desc).limit(1).outE('created').inV().path()",
    ]);
    expect(run("g.V(1).next().value('name')")).toEqual(['marko']);
  });

  test('it is known by its answers when nothing else tells', async () => {
    const { url } = await standIn({ kind: 'cosmos', sample: 'modern' });
    expect(String(connect({ url }).server.link)).toBe(
      'Cosmos DB, GraphSON 2 over WebSocket, sending scripts',
    );
  });

  test('the charge is the last total, not a sum of totals', async () => {
    const { run, notes } = await cosmos();
    run("g.with('batchSize', 2).V()");
    expect(notes).toEqual(['request charge: 3.76 RU']);
  });

  test('a throttled read waits and goes again; a throttled write does not', async () => {
    const { peer, run } = await cosmos();
    expect(['00:00:03.9500000', '1.00:00:00', 'soon'].map(timeSpanMillis)).toEqual([
      3950,
      86_400_000,
      undefined,
    ]);

    await peer.play(throttled, null, throttled, status(429), status(412));
    expect(run('g.V().count()')).toEqual(['6']);
    expect(failureOf(() => run('g.addV()'))).toMatch(/may be partly made/);
    expect(failureOf(() => run('g.V()'))).toMatch(/limit of the engine/);
    expect(run('g.addV().count()')).toEqual(['1']);
  });

  test('executionProfile() is a table', async () => {
    const { client } = await cosmos();
    expect(String(client.submit('g.V().executionProfile()').next())).toMatch(
      /GetVertices +6 +6 +3\.000 +75\.00\n.*fanoutFactor 1/,
    );
  });

  test('what it lacks is named, and nothing is sent', async () => {
    const { peer, run } = await cosmos();
    const lacks = {
      "g.V().where(match(__.as('a').out()))": 'match()',
      'g.V().profile()': 'profile()',
      'g.V().explain()': 'explain()',
      "g.V().property(set, 'a', 1)": 'set cardinality',
      "g.V().property('a', [1])": 'lists and maps',
      "g.V().property('a', null)": 'null values',
      'g.V().repeat(out()).times(33)': 'more than 32 rounds',
      "g.inject('x' * 70000)": 'scripts of more than 64 KB',
    };

    for (const [text, what] of Object.entries(lacks))
      expect(failureOf(() => run(text))).toContain(`Cosmos DB does not support ${what}`);
    expect(await peer.sent()).toEqual([]);
  });
});

describe.each(['graphbinary4', 'graphson4'])('TinkerPop 4 with %s', (wire) => {
  const started = async (options = { sample: 'modern' }, settings = {}) => {
    const peer = await standIn({ kind: 'tinkerpop4', wires: [wire], ...options });
    const connection = connect({ url: peer.url, ...settings });
    await peer.log();
    return { peer, ...connection };
  };

  test('it is found even behind a ws:// URL, and gets the fields of version 4', async () => {
    const { peer, server, client, run } = await started(undefined, { requestTimeout: 30_000 });
    expect(server.link.terms).toMatchObject({ wire, carrier: 'HTTP' });
    expect(run("g.V().has('age', gt(32L)).values('name', 'age')")).toEqual(['peter', '35']);
    expect(client.submit('g.inject(x)', { bindings: new ValueMap().set('x', 1n) }).toList()).toEqual([1n]);

    expect(await peer.log()).toEqual([
      { gremlin: "g.V().has('age', P.gt(32L)).values('name', 'age')", g: 'g', timeoutMillis: 30_000 },
      { gremlin: 'g.inject(x)', g: 'g', parameters: "['x': 1L]", timeoutMillis: 30_000 },
    ]);
  });

  test('results are read before the answer ends', async () => {
    const { peer, evaluate } = await started();
    await peer.play({ first: ['early', 'next'], hangs: true });
    expect(evaluate('g.V().next()')).toBe('early');
  });

  test.each([
    [
      { code: 500, message: 'too slow', exception: 'ServerTimeoutExceededException' },
      /^too slow\nallow it longer/,
    ],
    [{ drops: true }, /was lost/],
    [{}, /cannot read the server's answer/],
  ])('HTTP 200 is not success: %o', async (fault, message) => {
    const { peer, run } = await started();
    await peer.play({ first: [1, 2], ...fault });
    expect(failureOf(() => run('g.V()'))).toMatch(message);
  });

  test('a login is Basic, and a wrong alias is named', async () => {
    const login = { user: 'me', password: 'made-up' };
    const { peer } = await started({ login: Object.values(login) }, login);

    expect(failureOf(() => connect({ url: peer.url, ...login, password: 'wrong' }))).toMatch(
      /refused the login/,
    );
    expect(failureOf(() => connect({ url: peer.url, ...login, alias: 'h' }))).toMatch(
      /no traversal source 'h'/,
    );
  });

  test.each([
    ['commit', '1'],
    ['rollback', '0'],
  ])('a transaction carries its id up to its %s', async (outcome, count) => {
    const { peer, target, run } = await started({});
    const inner = target.inTransaction();
    inner.client.submit('g.addV().iterate()').discard();
    inner.endTransaction(outcome);

    const [begin, ...rest] = await peer.log();
    expect(begin).toEqual({ gremlin: 'g.tx().begin()', g: 'g' });
    expect(rest.map(({ transactionId }) => transactionId)).toEqual(Array(2).fill(expect.any(String)));
    expect(run('g.V().count()')).toEqual([count]);
  });
});
