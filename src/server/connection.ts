import type { Socket } from 'node:net';
import { MEGABYTE } from './options.ts';
import type { Scheduler, Waiter } from './scheduler.ts';

/** With this much unsent, a client's further requests wait until it has read. */
const MOST_UNSENT_BYTES = MEGABYTE;
/** With this much waiting, nothing more is read from a client. */
const MOST_WAITING = 256;
const MOST_WAITING_BYTES = MEGABYTE;

interface Task {
  readonly bytes: number;
  run(): void;
}

interface Flow {
  pause(): void;
  resume(): void;
}

/** One client's socket and the requests that wait on it, which run in the order they came. */
export class Connection implements Waiter {
  readonly address: string;
  /** Who has logged in on it. */
  user: string | undefined = undefined;
  /** What reads the socket. */
  flow: Flow;

  private readonly tasks: Task[] = [];
  private waitingBytes = 0;
  private isPaused = false;
  private unreadMillis = 0;

  constructor(
    readonly socket: Socket,
    private readonly scheduler: Scheduler,
  ) {
    this.address = `${socket.remoteAddress}:${socket.remotePort}`;
    this.flow = socket;
    socket.on('drain', () => {
      this.unreadMillis = 0;
      scheduler.notify(this);
    });
  }

  get unsentBytes(): number {
    return this.socket.destroyed ? 0 : this.socket.writableLength;
  }

  /** The requests of a client that has gone are dropped. */
  get isReady(): boolean {
    return this.tasks.length > 0 && this.socket.writable && this.socket.writableLength < MOST_UNSENT_BYTES;
  }

  private get isFull(): boolean {
    return this.tasks.length >= MOST_WAITING || this.waitingBytes >= MOST_WAITING_BYTES;
  }

  enqueue(bytes: number, run: () => void): void {
    this.tasks.push({ bytes, run });
    this.waitingBytes += bytes;
    this.adjustFlow();
    this.scheduler.notify(this);
  }

  /** Ahead of those that came since. */
  enqueueFirst(run: () => void): void {
    this.tasks.unshift({ bytes: 0, run });
  }

  runNext(): void {
    const task = this.tasks.shift();
    if (!task) return;

    this.waitingBytes -= task.bytes;
    this.adjustFlow();
    task.run();
  }

  hold(): void {
    this.socket.cork();
  }

  release(): void {
    this.socket.uncork();
  }

  /** Called on a timer. Time in which the server was too busy to send does not count against the client. */
  dropIfStalled(sinceLastCall: number, patienceMillis: number): void {
    this.unreadMillis = this.socket.writableNeedDrain ? this.unreadMillis + sinceLastCall : 0;
    if (this.unreadMillis > patienceMillis) this.socket.destroy();
  }

  private adjustFlow(): void {
    if (this.isFull === this.isPaused) return;

    this.isPaused = this.isFull;
    if (this.isPaused) this.flow.pause();
    else this.flow.resume();
  }
}
