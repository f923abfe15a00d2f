import type { ServerResponse } from 'node:http';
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
  /** Over HTTP, where its answer goes. */
  readonly response?: ServerResponse;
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
    // Node's HTTP server reads on whenever it pleases.
    socket.on('resume', () => this.isPaused && this.flow.pause());
  }

  get unsentBytes(): number {
    return this.socket.destroyed ? 0 : this.socket.writableLength;
  }

  get canTakeMore(): boolean {
    return this.socket.writable && this.socket.writableLength < MOST_UNSENT_BYTES;
  }

  /** The requests of a client that has gone are dropped. */
  get isReady(): boolean {
    // A response gets the socket once the one before it has left. Until then, Node would keep its bytes out of sight.
    return this.tasks.length > 0 && this.tasks[0].response?.socket !== null && this.canTakeMore;
  }

  private get isFull(): boolean {
    return this.tasks.length >= MOST_WAITING || this.waitingBytes >= MOST_WAITING_BYTES;
  }

  enqueue(bytes: number, run: () => void, response?: ServerResponse): void {
    if (response?.socket === null) response.once('socket', () => this.scheduler.notify(this));

    this.tasks.push({ bytes, response, run });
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
    try {
      task.run();
    } catch {
      // Not even a refusal could be made. The client must not wait for one, and the others must not suffer.
      this.socket.destroy();
    }
  }

  hold(): void {
    this.socket.cork();
  }

  release(): void {
    this.socket.uncork();
  }

  /** Called on a timer. Time in which the server was too busy to send does not count against the client. */
  dropIfStalled(sinceLastCall: number, patienceMillis: number): void {
    if (!this.socket.writableNeedDrain) this.unreadMillis = 0;
    else if (this.unreadMillis >= patienceMillis) this.socket.destroy();
    else this.unreadMillis += sinceLastCall;
  }

  private adjustFlow(): void {
    if (this.isFull === this.isPaused) return;

    this.isPaused = this.isFull;
    if (this.isPaused) this.flow.pause();
    else this.flow.resume();
  }
}
