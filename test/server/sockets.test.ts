/** Clients that pipeline, stay silent or ask for too much. */
import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { certificateFor } from '../remote/stand-ins/certificate.ts';
import { failureOf, MODERN, serving, variablesOf } from './support.ts';

const MEGABYTE = 2 ** 20;

async function rawSocket({ port }) {
  const socket = connect(port, '127.0.0.1').on('error', () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket, 'connect');
  return socket;
}

const getting = (gremlin) =>
  `GET /?gremlin=${encodeURIComponent(gremlin)} HTTP/1.1\r\nhost: localhost\r\naccept: text/plain\r\n\r\n`;

describe('pipelined HTTP', () => {
  test('is answered in order, however much waits', async () => {
    const socket = await rawSocket((await serving()).server);
    const results = Array.from({ length: 300 }, (_, i) => `==>${i}`);
    let answers = '';

    socket.on('data', (chunk) => (answers += chunk));
    socket.write(results.map((_, i) => getting(i)).join(''));
    await vi.waitFor(() => expect(answers.match(/==>\d+/g)).toEqual(results), 20_000);
  });

  test('gets no more turns while its answers lie unread', async () => {
    let large = 0;
    const { server, client } = await serving(MODERN, {
      onRequest: ({ gremlin }) => gremlin !== '1' && large++,
    });
    const [deaf, other] = [await rawSocket(server), client()];

    deaf.write(getting("'x' * 900000").repeat(200));
    await vi.waitFor(() => expect(large).toBeGreaterThan(0), 10_000);
    for (let i = 0; i < 100; i++) await other.run('1');
    expect(large).toBeLessThan(40);
  });
});

test('an offer to upgrade to HTTP/2 gets a plain answer', async () => {
  const { port } = (await serving()).server;
  const headers = { connection: 'Upgrade', upgrade: 'h2c', accept: 'text/plain' };
  const post = request({ host: '127.0.0.1', port, method: 'POST', headers }).end('{"gremlin": "1 + 1"}');

  const [response] = await once(post, 'response');
  expect(await text(response)).toBe('==>2');
});

test('a ping is answered', async () => {
  const socket = await (await serving()).socket();

  socket.ping('here');
  expect(String((await once(socket, 'pong'))[0])).toBe('here');
});

describe('connections that never', () => {
  test('speak keep nobody out', async () => {
    const { server, client } = await serving(MODERN, { limits: { connections: 1 } });
    const oldest = (await rawSocket(server)).resume();

    await Promise.all(Array.from({ length: 80 }, () => rawSocket(server)));
    expect(await client().run('1')).toEqual([1]);
    await vi.waitFor(() => expect(oldest.destroyed).toBe(true), 10_000);
  });

  test('shake hands do not keep a server with TLS from closing', async () => {
    const { server } = await serving(MODERN, { tls: certificateFor('localhost') });
    const closed = once((await rawSocket(server)).resume(), 'close');

    await new Promise((resolve) => setTimeout(resolve, 20));
    await server.close();
    expect(await closed).toEqual([false]);
  });

  test('log in give way to one that does', async () => {
    const users =
      "graph = TinkerGraph.open(); traversal(CredentialTraversalSource).with(graph).user('ann', 'pw').iterate()";
    const credentials = variablesOf(users).get('graph');
    const { socket } = await serving(MODERN, { credentials, limits: { connections: 1 } });
    const dropped = once(await socket(), 'close');

    const ann = await socket({ authorization: `Basic ${btoa('ann:pw')}` });
    await dropped;
    await expect(socket()).rejects.toThrow('503');
    expect((await ann.ask({ gremlin: '1' })).code).toBe(200);
  });
});

describe('an answer beyond the limit is refused before it is made', () => {
  const limits = { answerBytes: MEGABYTE };

  test.each([
    "[['x' * 500000] * 100000]",
    "[(g.V(1).property('long', 'x' * 500000).toList()) * 100000]",
    "g.V(1).property('long', 'x' * 500000).properties('long').toList() * 100000",
    'l = [1]; 40.times { l = [l, l] }; l',
    '[1..2000000000]',
    '1..2000000000',
    'g.V().repeat(both()).emit()',
  ])('%s', async (gremlin) => {
    const { post } = await serving(MODERN, { limits });
    expect((await (await post({ gremlin })).json()).message).toMatch(/larger than the limit of 1 MB/);
  });

  test('but properties that are not sent do not count', async () => {
    const { post } = await serving(`${MODERN}; g.V().property('long', 'x' * 500000).iterate()`, { limits });

    expect((await post({ gremlin: 'g.V()' })).status).toBe(500);
    expect((await post({ gremlin: 'g.V()' }, { accept: 'text/plain' })).status).toBe(200);
    expect((await post({ gremlin: 'g.V()', materializeProperties: 'tokens' })).status).toBe(200);
  });
});

test("a script's own error message is cut short", async () => {
  const error = await failureOf((await serving()).client().run("throw new Exception('x' * 5000000)"));
  expect(error.statusMessage.length + error.statusAttributes.get('stackTrace').length).toBeLessThan(21_000);
});
