import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import {
  GRAPHBINARY_1,
  GRAPHBINARY_4,
  graphBinaryCodec,
  readBinaryStream,
} from '../../src/formats/graphbinary/messages.ts';
import { BinaryWriter } from '../../src/formats/graphbinary/writer.ts';
import { GRAPHSON_4, readJsonStream } from '../../src/formats/graphson/messages.ts';
import { ValueMap } from '../../src/values/map.ts';
import { textOf } from '../../src/values/text.ts';
import { frameOf, MODERN, serving } from './support.ts';

const UNTYPED_1 = { accept: 'application/vnd.gremlin-v1.0+json;types=false' };
const UNTYPED_4 = { accept: `${GRAPHSON_4};types=false` };

const bytesOf = async (response) => Buffer.from(await response.arrayBuffer());

describe("TinkerPop 3's API", () => {
  test('answers in GraphSON 3 unless asked otherwise', async () => {
    const { post } = await serving();
    const request = { gremlin: "g.V(x).values('age')", bindings: { x: 1 } };

    expect((await (await post(request)).json()).result.data).toEqual({
      '@type': 'g:List',
      '@value': [{ '@type': 'g:Int32', '@value': 29 }],
    });
    expect((await (await post(request, UNTYPED_1)).json()).result.data).toEqual([29]);
    expect(
      await (await post({ gremlin: 'g.V(1, 2)' }, { accept: 'image/png, text/plain;q=0.5' })).text(),
    ).toBe('==>v[1]\n==>v[2]');
    expect((await post(request, { accept: 'image/png' })).status).toBe(400);
  });

  test('takes a script in the URL', async () => {
    const { server } = await serving();
    const query = new URLSearchParams({
      gremlin: "h.V().has('name', n).id()",
      'bindings.n': 'lop',
      'aliases.h': 'g',
    });
    const response = await fetch(`http://127.0.0.1:${server.port}/?${query}`, { headers: UNTYPED_1 });

    expect((await response.json()).result.data).toEqual([3]);
  });

  test("takes a driver's binary message", async () => {
    const { post } = await serving();
    const response = await post(frameOf({ gremlin: 'g.V().count()' }), {
      'content-type': GRAPHBINARY_1,
      accept: GRAPHBINARY_1,
    });

    expect(graphBinaryCodec.readResponse(await bytesOf(response))).toMatchObject({ code: 200, data: [6n] });
  });

  test.each(
    [
      ['{"gremlin": ', 400, /cannot be read/],
      ['[1]', 400, /must be a JSON object/],
      ['{}', 400, /no \[gremlin\]/],
      ['{"gremlin": "1", "bindings": 5}', 400, /must be a map/],
      ['{"gremlin": "1", "bindings": {"label": 5}}', 400, /reserved names: \[label\]/],
      ['{"gremlin": "1", "aliases": {"g": "nope"}}', 400, /\[nope\]/],
      ['{"gremlin": "g.V().otu()"}', 500, /no step otu/],
      [`{"gremlin": "1", "bindings": {"x": ${'['.repeat(5000)}${']'.repeat(5000)}}}`, 400, /nested deeper/],
    ].map(([body, ...rest]) => [body.slice(0, 60), body, ...rest]),
  )('refuses %s', async (_, body, status, message) => {
    const response = await (await serving()).post(body);
    expect([response.status, (await response.json()).message]).toEqual([
      status,
      expect.stringMatching(message),
    ]);
  });
});

describe("TinkerPop 4's API", () => {
  function drain(stream) {
    const results = [];
    let next = stream.next();
    for (; !next.done; next = stream.next()) results.push(textOf(next.value));
    return { results, ...next.value };
  }

  test('lays out elements as version 4 does', async () => {
    const response = await (await serving()).post({ gremlin: 'g.E(x)', parameters: '[x: 7]' }, UNTYPED_4);
    const person = (id) => ({ id, label: ['person'] });

    expect(await response.json()).toEqual({
      result: {
        data: [
          {
            id: 7,
            label: ['knows'],
            type: 'edge',
            inV: person(2),
            outV: person(1),
            properties: { weight: [0.5] },
          },
        ],
      },
      status: { code: 200 },
    });
  });

  test('gives the same results in GraphSON and GraphBinary', async () => {
    const { post } = await serving();
    const gremlin =
      "g.union(V(1), E(7), V(1).properties('name'), inject(1b, 2m, datetime('2020-01-02T03:04:05Z')), inject(1..70).unfold())";
    const request = new BinaryWriter(4)
      .byte(0x84)
      .map(new ValueMap().set('g', 'g'))
      .string(gremlin)
      .toBuffer();

    const binary = [
      await bytesOf(await post(request, { 'content-type': GRAPHBINARY_4, accept: GRAPHBINARY_4 })),
    ];
    const fromBinary = drain(readBinaryStream(() => binary.shift()));
    const fromJson = drain(
      readJsonStream([await bytesOf(await post({ gremlin }, { accept: GRAPHSON_4 }))].values(), 4),
    );

    expect(fromBinary.results).toEqual(
      expect.arrayContaining(['v[1]', 'e[7][1-knows->2]', 'vp[name->marko]', '2020-01-02T03:04:05Z', '70']),
    );
    expect(fromJson).toEqual(fromBinary);
  });

  test.each([
    [{ gremlin: 'g.V(' }, 200, 400, 'MalformedQueryException'],
    [{ gremlin: 'g.V().fail()' }, 200, 500, 'ServerFailStepException'],
    [{ gremlin: 'g.V().repeat(both())', timeoutMillis: 20 }, 200, 500, 'ServerTimeoutExceededException'],
    [{ gremlin: 'g.V()', g: 'nope' }, 400, 400, 'InvalidRequestException'],
    [{ gremlin: 'g.V()', transactionId: 'gone' }, 404, 404, 'TransactionException'],
  ])('tells of the failure of %j', async (request, status, code, exception) => {
    const response = await (await serving()).post(request, UNTYPED_4);
    expect([response.status, (await response.json()).status]).toMatchObject([status, { code, exception }]);
  });

  test('names a transaction by its id', async () => {
    const { post } = await serving();
    const run = async (gremlin, transactionId) =>
      (await (await post({ gremlin, transactionId }, UNTYPED_4)).json()).result.data;

    const begun = await post({ gremlin: 'g.tx().begin()' }, UNTYPED_4);
    const id = begun.headers.get('x-transaction-id');
    expect((await begun.json()).result.data).toEqual([{ transactionId: id }]);

    await run('g.addV()', id);
    expect([await run('g.V().count()'), await run('g.V().count()', id)]).toEqual([[6], [7]]);
    await run('g.tx().commit()', id);
    expect(await run('g.V().count()')).toEqual([7]);
    expect((await post({ gremlin: 'g.V()', transactionId: id })).status).toBe(404);
  });
});

describe('a web page', () => {
  const BROWSER = { 'user-agent': 'Mozilla/5.0 (X11) Gecko/20100101 Firefox/130.0', 'accept-language': 'en' };

  async function statusOfGet({ port }, headers) {
    const [response] = await once(
      get({ host: '127.0.0.1', port, path: '/?gremlin=1', headers, agent: false }),
      'response',
    );
    return response.resume().statusCode;
  }

  test('is refused, however it sends its request', async () => {
    const { server, post, socket } = await serving();
    const rebound = `site.example:${server.port}`;

    expect((await post({ gremlin: '1' }, { origin: 'https://site.example' })).status).toBe(403);
    expect((await post({ gremlin: '1' }, { origin: 'null' })).status).toBe(403);
    await expect(socket({ origin: 'https://site.example' })).rejects.toThrow('403');
    await expect(socket({ ...BROWSER, host: rebound, origin: `http://${rebound}` })).rejects.toThrow('403');
    expect(await statusOfGet(server, { ...BROWSER, 'sec-fetch-site': 'cross-site' })).toBe(403);
    expect(await statusOfGet(server, BROWSER)).toBe(403);
    expect(await statusOfGet(server, { host: rebound, 'accept-language': '*' })).toBe(403);
  });

  test('is not mistaken for the address bar, or for a driver that names the server as its origin', async () => {
    const { server, socket } = await serving();

    expect(await statusOfGet(server, { ...BROWSER, 'sec-fetch-site': 'none' })).toBe(200);
    expect(
      (await (await socket({ origin: `http://127.0.0.1:${server.port}` })).ask({ gremlin: '1' })).code,
    ).toBe(200);
  });

  test('can be allowed', async () => {
    const origin = 'http://localhost:3000';
    const { server, post, socket } = await serving(MODERN, { origins: [`${origin}/`] });
    const preflight = await fetch(`http://127.0.0.1:${server.port}`, {
      method: 'OPTIONS',
      headers: { origin, 'access-control-request-headers': 'content-type' },
    });

    expect(preflight.headers.get('access-control-allow-headers')).toBe('content-type');
    expect((await post({ gremlin: '1' }, { origin })).headers.get('access-control-allow-origin')).toBe(
      origin,
    );
    expect((await (await socket({ ...BROWSER, origin })).ask({ gremlin: '1' })).code).toBe(200);
    expect((await post({ gremlin: '1' }, { origin: 'http://localhost:3001' })).status).toBe(403);
  });
});
