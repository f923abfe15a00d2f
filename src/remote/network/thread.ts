/** The entry point of the thread that owns the sockets. It moves bytes, and knows nothing of Gremlin. */
import { workerData } from 'node:worker_threads';
import { HttpLine } from './http-line.ts';
import type { Line } from './line.ts';
import type { Addressed, ChannelEvent, Command, ThreadData } from './messages.ts';
import { WebSocketLine } from './websocket-line.ts';

const { port, posted }: ThreadData = workerData;
const lines = new Map<number, Line>();

function post(channel: number, event: ChannelEvent): void {
  port.postMessage([channel, event] satisfies Addressed<ChannelEvent>);
  Atomics.add(posted, 0, 1);
  Atomics.notify(posted, 0);
}

port.on('message', ([channel, command]: Addressed<Command>) => {
  switch (command.kind) {
    case 'open': {
      const { endpoint, call } = command;
      const emit = (event: ChannelEvent) => post(channel, event);
      const line = call ? new HttpLine(endpoint, emit, call) : new WebSocketLine(endpoint, emit);
      lines.set(channel, line);
      return line.start();
    }
    case 'send':
      return lines.get(channel)?.send(command.bytes);
    case 'taken':
      return lines.get(channel)?.taken(command.size);
    case 'close':
      lines.get(channel)?.close();
      lines.delete(channel);
  }
});

// Were this thread to die, the other would wait for it for ever.
process.on('uncaughtException', (error) => {
  for (const line of lines.values()) line.fail(error);
});
