/** A WebSocket client that does as little as it can, since it shares the machine with the server that it measures. */
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { get } from 'node:http';

/** The length byte that says a longer length follows. No message here needs more than its two bytes. */
const LONGER = 126;

/** A binary frame, whose mask is zero. */
export function webSocketFrame(payload: Buffer): Buffer {
  const { length } = payload;
  const size = length < LONGER ? [0x80 | length] : [0x80 | LONGER, length >> 8, length & 0xff];
  return Buffer.concat([Buffer.of(0x82, ...size, 0, 0, 0, 0), payload]);
}

/** It has one request out at a time, and each answer is one message. */
export async function lightClient(port) {
  const headers = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': 13,
    'sec-websocket-key': randomBytes(16).toString('base64'),
  };
  const [, socket] = await once(
    get({ host: '127.0.0.1', port, path: '/gremlin', headers, agent: false }),
    'upgrade',
  );
  const client = { send: (frame) => socket.write(frame), onAnswer: undefined };
  let partial: Buffer | undefined;

  socket.setNoDelay(true).on('error', () => {});
  socket.on('data', (chunk) => {
    const bytes = partial ? Buffer.concat([partial, chunk]) : chunk;
    const start = bytes[1] === LONGER ? 4 : 2;
    const isWhole =
      bytes.length >= start && bytes.length === start + (start === 4 ? bytes.readUInt16BE(2) : bytes[1]);

    partial = isWhole ? undefined : bytes;
    if (isWhole) client.onAnswer(bytes.subarray(start));
  });
  return client;
}
