import { describe, expect, test, vi } from 'vitest';
import { connect, failureOf, interrupted, standIn } from './support.ts';

async function connected(options = {}, settings = {}) {
  const peer = await standIn(options);
  const connection = connect({ url: peer.url, ...settings });
  await peer.log();
  return { peer, ...connection };
}

const countIn = (log, op) => log.filter((entry) => entry.op === op).length;

describe('an answer that breaks off', () => {
  test.each([
    ['the socket drops', { drops: true }, /was lost before the answer was complete/],
    ['an error follows', { code: 500, message: 'disk on fire\x1b[2J' }, /^disk on fire \[2J/],
    ['a frame is garbage', { bytes: [0x81, 0, 1, 2] }, /cannot read the server's answer/],
  ])('is an error each time it is read, when %s', async (_, fault, message) => {
    const { peer, evaluate, run } = await connected();
    await peer.play({ first: [1, 2], ...fault });

    expect(evaluate('t = g.V(); [t.next(), t.next()]')).toEqual([1, 2]);
    expect(failureOf(() => evaluate('t.hasNext()'))).toMatch(message);
    expect(failureOf(() => evaluate('t.toList()'))).toMatch(message);
    expect(run('g.inject(3)')).toEqual(['3']);
  });
});

test('a write whose outcome is unknown is not sent again, and a read is', async () => {
  const { peer, run } = await connected();

  await peer.play({ runs: true, drops: true });
  expect(failureOf(() => run('g.addV()'))).toMatch(/may or may not have been made, and was not sent again/);

  await peer.play({ drops: true });
  expect(run('g.V().count()')).toEqual(['1']);
  expect(await peer.sent()).toEqual(['[[], [addV()]]', '[[], [V(), count()]]', '[[], [V(), count()]]']);
});

test('a write that fails after its first results gives none of them', async () => {
  const { peer, evaluate } = await connected();
  await peer.play({ first: [1], code: 500, message: 'the commit failed' });
  expect(failureOf(() => evaluate('g.addV().next()'))).toMatch(/the commit failed/);
});

test('a full queue is waited out, as the request never started', async () => {
  const { peer, run } = await connected();
  await peer.play({ code: 429, message: 'Rate limiting' });
  expect(run('g.addV().count()')).toEqual(['1']);
});

test('a step that the server lacks is named and pointed at', async () => {
  const { peer, run } = await connected();
  await peer.play({ code: 599, message: 'Could not locate method: DefaultGraphTraversal.asBool()' });

  expect(() => run('g.V().asBool()')).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/^the server has no step asBool/),
      span: expect.objectContaining({ start: 6 }),
    }),
  );
});

test('warnings are passed on, and bulk is expanded as it is read', async () => {
  const { peer, evaluate, notes } = await connected();
  await peer.play({ code: 204, attributes: { warnings: ['a full scan'] } }, { bulk: 2 ** 40 });

  evaluate('g.V().toList()');
  expect(notes).toEqual(['a full scan']);
  expect(evaluate('g.V().next(3)')).toEqual(['again', 'again', 'again']);
});

test('Ctrl-C closes the socket of a request that hangs', async () => {
  const { peer, run } = await connected();
  await peer.play({ hangs: true });

  expect(await interrupted(() => run('g.V()'))).toBe('interrupted\n');
  await vi.waitFor(async () => expect(await peer.countSockets()).toBe(0));
  expect(run('g.inject(1)')).toEqual(['1']);
});

test('a timeout goes to the server, and holds even if the server ignores it', async () => {
  const { peer, run } = await connected({}, { requestTimeout: 50 });
  await peer.play({ hangs: true });

  expect(failureOf(() => run('g.V()'))).toMatch(/^timed out/);
  run("g.with('evaluationTimeout', 70000).with('batchSize', 5L).V()");
  expect((await peer.log()).filter(({ gremlin }) => gremlin)).toMatchObject([
    { evaluationTimeout: '50' },
    { evaluationTimeout: '70000', batchSize: '5' },
  ]);
});

describe('a large result', () => {
  test('is held back at the server while it is not read', async () => {
    const { peer, evaluate, run } = await connected();
    await peer.play({ megabytes: 60 });

    evaluate('t = g.V(); t.next()');
    expect(run('g.inject(1)')).toEqual(['1']);
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect(countIn(await peer.log(), 'megabyte sent')).toBeLessThan(45);
    expect(evaluate('n = 1; while (t.hasNext()) { t.next(); n++ }; n')).toBe(60);
  });

  test('that is left half read many times over does not pile up', async () => {
    const { peer, evaluate } = await connected();
    await peer.play(...Array(14).fill({ megabytes: 40 }));

    evaluate('first = g.V(); first.next(); 13.times { g.V().next() }');
    await vi.waitFor(async () => expect(await peer.countSockets()).toBeLessThanOrEqual(10));
    expect(failureOf(() => evaluate('first.toList()'))).toMatch(/was dropped/);
  });
});

describe('an idle connection', () => {
  test('is pinged', async () => {
    const { peer } = await connected({}, { keepAlive: 20 });
    await vi.waitFor(async () => expect(countIn(await peer.log(), 'ping')).toBeGreaterThan(0), 10_000);
  });

  test('that has gone dead ends a request', async () => {
    const { peer, run } = await connected({ ignoresPings: true }, { keepAlive: 200 });
    await peer.play({ hangs: true });
    expect(failureOf(() => run('g.addV()'))).toMatch(/stopped answering pings/);
  });
});

describe('a session', () => {
  const dropped = async (peer) => {
    await peer.dropSockets();
    await new Promise((resolve) => setTimeout(resolve, 200));
  };

  test('keeps variables, and says so when they are lost', async () => {
    const { peer, client, notes } = await connected({}, { session: true });
    client.submit('x = 2').discard();
    expect(client.submit('x + 1').toList()).toEqual([3]);

    await dropped(peer);
    expect(failureOf(() => client.submit('x').toList())).toMatch(/\bx\b/);
    expect(notes).toEqual([expect.stringMatching(/session's variables are lost/)]);
  });

  test('does not go on as if nothing had happened to its changes', async () => {
    const { peer, run } = await connected({}, { session: true });
    run('g.addV()');

    await dropped(peer);
    expect(failureOf(() => run('g.addV()'))).toMatch(/uncommitted changes\nthis request was not sent/);
  });

  test('reads one answer to its end before the next', async () => {
    const { evaluate } = await connected({ sample: 'modern' }, { session: true, batchSize: 1 });
    expect(evaluate('t = g.V().id(); [t.next(), g.E().count().next(), t.toList()]')).toEqual([
      1,
      6n,
      [2, 3, 4, 5, 6],
    ]);
  });

  test('rolls back and says goodbye as it closes', async () => {
    const { peer, run, server } = await connected({}, { session: true });
    run('g.addV()');
    server.close();

    const requests = (await peer.log()).filter(({ processor }) => processor === 'session');
    expect(requests.map(({ gremlin, op }) => gremlin ?? op)).toEqual([
      '[[], [addV()]]',
      '[[tx(rollback)], []]',
      'close',
    ]);
  });

  test('tells what Ctrl-C cost', async () => {
    const { peer, run } = await connected({}, { session: true });
    await peer.play({ hangs: true });
    expect(await interrupted(() => run('g.V()'))).toMatch(/the session had to be closed/);
  });
});
