import type { Socket } from 'node:net';

/** A TLS socket wraps the one that arrived, and only their addresses tie the two together. */
const keyOf = (socket: Socket) => `${socket.remoteAddress} ${socket.remotePort} ${socket.localAddress}`;

/** The connections that have sent no whole request yet. However many stay silent, there is room for one that speaks. */
export class Lobby {
  private readonly waiting = new Map<string, Socket>();

  constructor(private readonly most: number) {}

  enter(socket: Socket): void {
    const { waiting } = this;
    const key = keyOf(socket);
    waiting.set(key, socket);
    socket.on('close', () => waiting.get(key) === socket && waiting.delete(key));
    if (waiting.size <= this.most) return;

    const [[oldestKey, oldest]] = waiting;
    waiting.delete(oldestKey);
    oldest.destroy();
  }

  leave(socket: Socket): void {
    this.waiting.delete(keyOf(socket));
  }

  clear(): void {
    for (const socket of this.waiting.values()) socket.destroy();
  }
}
