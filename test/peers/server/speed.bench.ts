/** Requests per second of our server and of Gremlin Server, under the same clients in one run. */

import { setTimeout } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { graphBinaryCodec } from '../../../src/formats/graphbinary/messages.ts';
import { ValueMap } from '../../../src/values/map.ts';
import { frameOf, variablesOf } from '../../server/support.ts';
import { startPeer } from '../remote/peers.ts';
import { lightClient, webSocketFrame } from './light-client.ts';
import { startEmptyServer, startServed } from './served.ts';

const CLIENTS = 50;
const WARM_UP_MILLIS = 12_000;
const ROUND_MILLIS = 2000;
const ROUNDS = 7;

/** Where an answer has its status. */
const STATUS_AT = 18;

function bytecode(alias, steps) {
  const gremlin = variablesOf(`t = TinkerGraph.open().traversal().${steps}`).get('t').bytecode;
  return frameOf(
    { gremlin, aliases: new ValueMap().set('g', alias) },
    { op: 'bytecode', processor: 'traversal' },
  );
}

const script = (gremlin, x) => frameOf({ gremlin, bindings: new ValueMap().set('x', x) });
const each = (make) => Array.from({ length: 300 }, (_, i) => webSocketFrame(make(i + 1)));

const WORKLOADS = {
  'bytecode, a vertex by id': each((id) => bytecode('grateful', `V(${id}).valueMap()`)),
  'bytecode, two hops': each((id) =>
    bytecode('grateful', `V(${id}).out('sungBy').in('sungBy').limit(5).values('name')`),
  ),
  'script with a binding': each((id) => script("grateful.V(x).out().limit(5).values('name')", id)),
  'bytecode, a write': each((n) => bytecode('scratch', `addV('event').property('n', ${n}).id()`)),
};

/** Each client sends its next request when the last is answered. */
async function load(sockets, frames, millis) {
  let [answered, failed, sent, isOver] = [0, 0, 0, false];

  const run = (socket) =>
    new Promise((resolve) => {
      const send = () => socket.send(frames[sent++ % frames.length]);
      socket.onAnswer = (answer) => {
        if ([200, 204].includes(answer.readInt32BE(STATUS_AT))) answered++;
        else failed++;
        return isOver ? resolve() : send();
      };
      send();
    });

  const started = performance.now();
  const running = Promise.all(sockets.map(run));
  await setTimeout(millis);
  isOver = true;
  await running;

  expect(failed).toBe(0);
  return { answered, rate: (1000 * answered) / (performance.now() - started) };
}

function connected(server) {
  onTestFinished(server.kill);
  return Promise.all(Array.from({ length: CLIENTS }, () => lightClient(server.port)));
}

async function countWritten([socket]) {
  const answer = await new Promise((resolve) => {
    socket.onAnswer = resolve;
    socket.send(webSocketFrame(frameOf({ gremlin: "scratch.V().has('event', 'n', gt(0)).count()" })));
  });
  return Number(graphBinaryCodec.readResponse(answer).data[0]);
}

const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

test('requests per second', { timeout: 900_000 }, async () => {
  // The JVM gets its optimising compiler and its usual collector.
  const real = await connected(await startPeer('tinkerpop', { gremlinPool: 8 }, []));
  const ours = await connected(await startServed());
  const empty = await connected(await startEmptyServer(STATUS_AT));
  const rows = {};

  for (const [name, frames] of Object.entries(WORKLOADS)) {
    const runs = new Map([real, ours, empty].map((sockets) => [sockets, []]));
    for (const millis of [WARM_UP_MILLIS, ...Array(ROUNDS).fill(ROUND_MILLIS)])
      for (const [sockets, done] of runs) done.push(await load(sockets, frames, millis));

    const [realRate, ourRate, emptyRate] = [...runs.values()].map((done) =>
      Math.round(median(done.slice(1).map(({ rate }) => rate))),
    );
    rows[name] = {
      'Gremlin Server': realRate,
      gremsh: ourRate,
      ratio: Number((ourRate / realRate).toFixed(1)),
      'no work': emptyRate,
    };

    if (!name.includes('write')) continue;
    const acknowledged = runs.get(ours).reduce((sum, { answered }) => sum + answered, 0);
    expect(await countWritten(ours)).toBe(acknowledged);
    console.log(`gremsh acknowledged ${acknowledged} writes, and has them all`);
  }
  console.table(rows);
});
