// Gephi's streaming endpoint, as far as gremsh uses it. It has a thread of its own, as the shell blocks the test's.
import { createServer } from 'node:http';
import { parentPort } from 'node:worker_threads';

const events = [];

const server = createServer(async (request, response) => {
  const body = Buffer.concat(await request.toArray()).toString('latin1');
  if (request.method !== 'POST' || request.url !== '/workspace1?format=JSON&operation=updateGraph')
    return response.writeHead(404).end('no such workspace');

  events.push(JSON.parse(body));
  response.end();
});

server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port));
parentPort.on('message', () => parentPort.postMessage(events.splice(0)));
