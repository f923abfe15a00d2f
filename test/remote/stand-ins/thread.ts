/** The stand-ins run on a thread of their own, as a test blocks its thread while it waits for an answer. */
import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { parentPort } from 'node:worker_threads';
import { WebSocketServer } from 'ws';
import { Cosmos } from './cosmos.ts';
import { Database } from './database.ts';
import { GremlinServer } from './gremlin-server.ts';
import { Neptune } from './neptune.ts';
import { TinkerPop4 } from './tinkerpop-4.ts';

const KINDS = { tinkerpop: GremlinServer, neptune: Neptune, cosmos: Cosmos, tinkerpop4: TinkerPop4 };
const running = new Map();

async function start(options) {
  const database = new Database(options);
  const standIn = new KINDS[options.kind ?? 'tinkerpop'](options, database);
  const webSockets = new WebSocketServer({ noServer: true, autoPong: !options.ignoresPings });
  const server = options.tls ? https.createServer(options.tls) : http.createServer();

  server.on('request', (request, response) => standIn.onHttp(request, response));
  server.on('upgrade', (request, socket, head) => {
    const [status, body] = standIn.refuseUpgrade(request) ?? [];
    if (status)
      socket.end(`HTTP/1.1 ${status} No\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
    else webSockets.handleUpgrade(request, socket, head, (webSocket) => standIn.onSocket(webSocket));
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  running.set(server.address().port, { server, webSockets, database });
  return server.address().port;
}

const ACTIONS = {
  takeLog: ({ database }) => database.log.splice(0),
  addFaults: ({ database }, faults) => database.faults.push(...faults),
  countSockets: ({ webSockets }) => webSockets.clients.size,
  dropSockets({ webSockets, server }) {
    for (const socket of webSockets.clients) socket.terminate();
    server.closeAllConnections();
  },
  stop(standIn) {
    standIn.server.close();
    ACTIONS.dropSockets(standIn);
  },
};

parentPort.on('message', async ({ action, port, argument, answers }) => {
  answers.postMessage(
    action === 'start' ? await start(argument) : ACTIONS[action](running.get(port), argument),
  );
});
