import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import gremlin from 'gremlin';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { graphBinaryCodec } from '../../src/formats/graphbinary/messages.ts';
import { Interpreter } from '../../src/script/interpreter.ts';
import { startServer } from '../../src/server/server.ts';
import { ValueMap } from '../../src/values/map.ts';

const HOST = { print() {}, warn() {}, hint() {}, resolveFile: (name) => name };

export const MODERN = 'graph = TinkerFactory.createModern(); g = graph.traversal()';
export const TRANSACTIONAL = 'graph = TinkerTransactionGraph.open(); g = graph.traversal()';

/** The variables that a script leaves. */
export function variablesOf(script: string) {
  const interpreter = new Interpreter(HOST);
  interpreter.evaluate({ text: script, firstLine: 1 });
  return interpreter.variables;
}

/** A server on loopback, with ways to reach it. All of it ends with the test. */
export async function serving(script = MODERN, options = {}) {
  const variables = variablesOf(script);
  const server = await startServer({ variables, port: 0, ownsGraphs: true, ...options });
  onTestFinished(() => server.close());

  const closedAtEnd = (thing) => {
    const close = thing.close.bind(thing);
    let closing: Promise<void>;
    thing.close = () => {
      closing ??= close();
      return closing;
    };
    onTestFinished(thing.close);

    // The driver closes a transaction's connection without waiting.
    const { createSession } = thing;
    if (createSession) thing.createSession = () => closedAtEnd(createSession.call(thing));
    return thing;
  };

  return {
    server,
    variables,

    /** The npm driver's client for scripts. Its `run` gives the results as an array. */
    client(settings = {}) {
      const client = closedAtEnd(
        new gremlin.driver.Client(server.url, { traversalSource: 'g', ...settings }),
      );
      client.run = async (...request) => (await client.submit(...request)).toArray();
      return client;
    },

    source: (settings = {}) =>
      gremlin.process.AnonymousTraversalSource.traversal().withRemote(
        closedAtEnd(new gremlin.driver.DriverRemoteConnection(server.url, settings)),
      ),

    post: (body, headers = {}) =>
      fetch(`http://127.0.0.1:${server.port}/gremlin`, {
        method: 'POST',
        headers,
        body: body instanceof Buffer || typeof body === 'string' ? body : JSON.stringify(body),
      }),

    socket: (headers = {}) => bareSocket(server.url, headers),
  };
}

export function frameOf(args, { op = 'eval', processor = '', id = randomUUID() } = {}) {
  const { mimeType } = graphBinaryCodec;
  const message = graphBinaryCodec.writeRequest({
    id,
    op,
    processor,
    args: ValueMap.of(Object.entries(args)),
  });
  return Buffer.concat([Buffer.of(mimeType.length), Buffer.from(mimeType), message]);
}

/** For what a driver hides or will not send. */
async function bareSocket(url, headers) {
  const socket = new WebSocket(url, { headers });
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());

  /** Sends a frame, and gives the messages up to the last of its answer. */
  socket.exchange = (frame) =>
    new Promise((resolve) => {
      const messages = [];
      socket.on('message', function collect(bytes) {
        messages.push(graphBinaryCodec.readResponse(bytes));
        if (messages.at(-1).code === 206) return;
        socket.off('message', collect);
        resolve(messages);
      });
      socket.send(frame);
    });
  socket.ask = async (args, envelope) => (await socket.exchange(frameOf(args, envelope))).at(-1);
  return socket;
}

/** The error that a request fails with. */
export const failureOf = (request) =>
  request.then(
    () => Promise.reject(new Error('the request succeeded')),
    (error) => error,
  );
