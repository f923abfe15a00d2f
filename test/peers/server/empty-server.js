// Answers every message with success and does no work, which shows what Node, ws and the kernel cost by themselves.
// Its argument is where an answer has its status.
import { WebSocketServer } from 'ws';

const answer = Buffer.alloc(128);
answer.writeInt32BE(200, Number(process.argv[2]));

const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }, () =>
  console.log(`listening on ws://127.0.0.1:${server.address().port}/gremlin`),
);
server.on('connection', (socket) => socket.on('message', () => socket.send(answer)).on('error', () => {}));
