/** The waiting side of the network: it sleeps on `Atomics.wait`, or awaits, while thread.ts does the I/O. */
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { packageFile } from '../../formats/package-files.ts';
import { checkInterrupt, SLICE_MILLIS } from '../../values/interrupt.ts';
import type { Wait } from '../waiting.ts';
import {
  type Addressed,
  type ChannelEvent,
  type Command,
  type Endpoint,
  type HttpCall,
  type ThreadData,
  WINDOW_BYTES,
} from './messages.ts';

class Network {
  readonly inboxes = new Map<number, ChannelEvent[]>();
  readonly posted = new Int32Array(new SharedArrayBuffer(4));
  readonly port: MessagePort;
  channelsMade = 0;

  private readonly waiters = new Map<number, () => void>();

  constructor() {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { port: port2, posted: this.posted };
    new Worker(packageFile('dist', 'network.js'), {
      workerData,
      transferList: [port2],
      execArgv: [],
    }).unref();
    this.port = port1;
  }

  sortMail(): void {
    for (let mail = receiveMessageOnPort(this.port); mail; mail = receiveMessageOnPort(this.port))
      this.deliver(mail.message);
  }

  /** The process is kept alive only while somebody waits. */
  callOnMail(channel: number, waiter: () => void): void {
    if (this.port.listenerCount('message') === 0) this.port.on('message', (mail) => this.deliver(mail));
    this.port.ref();
    this.waiters.set(channel, waiter);
  }

  wake(channel: number): void {
    this.waiters.get(channel)?.();
    if (this.waiters.delete(channel) && this.waiters.size === 0) this.port.unref();
  }

  private deliver([channel, event]: Addressed<ChannelEvent>): void {
    this.inboxes.get(channel)?.push(event);
    this.wake(channel);
  }
}

/** A timer that is set for longer goes off at once. */
const LONGEST_TIMER_MILLIS = 2 ** 31 - 1;

let sharedNetwork: Network | undefined;

export const bufferOf = (bytes: Uint8Array) => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** A WebSocket, or with a call, one HTTP request. Nothing waits for it to open: a failure to do so is an event. */
export class Channel {
  private readonly network: Network;
  private readonly id: number;
  private readonly inbox: ChannelEvent[] = [];
  private unreported = 0;

  constructor(endpoint: Endpoint, call?: HttpCall) {
    sharedNetwork ??= new Network();
    this.network = sharedNetwork;
    this.id = this.network.channelsMade++;
    this.network.inboxes.set(this.id, this.inbox);
    this.post({ kind: 'open', endpoint, call });
  }

  get isClosed(): boolean {
    return !this.network.inboxes.has(this.id);
  }

  /** Whether the last event is already there, so that taking them all would not wait. */
  get hasEnded(): boolean {
    this.network.sortMail();
    const last = this.inbox.at(-1)?.kind;
    return last === 'end' || last === 'fault';
  }

  /** Whether nothing more will come until something is taken. */
  get isFull(): boolean {
    const sizes = this.inbox.map((event) => (event.kind === 'data' ? event.bytes.length : 0));
    return sizes.reduce((sum, size) => sum + size, this.unreported) >= WINDOW_BYTES;
  }

  send(bytes: Buffer): void {
    this.post({ kind: 'send', bytes: new Uint8Array(bytes) });
  }

  /** The next event, if it is there. */
  poll(): ChannelEvent | undefined {
    if (this.inbox.length === 0) this.network.sortMail();
    const event = this.inbox.shift();

    if (event?.kind === 'data') this.unreported += event.bytes.length;
    if (this.unreported > WINDOW_BYTES / 4) {
      this.post({ kind: 'taken', size: this.unreported });
      this.unreported = 0;
    }
    return event;
  }

  /**
   * The next event, or nothing if there is none in time.
   * @param whileWaiting may throw to end the wait. Clean-up after Ctrl-C passes one that does not.
   */
  take(millis: number, whileWaiting = checkInterrupt): ChannelEvent | undefined {
    const { posted } = this.network;

    for (const until = Date.now() + millis; Date.now() < until; ) {
      whileWaiting();
      const seen = Atomics.load(posted, 0);
      const event = this.poll();
      if (event) return event;
      Atomics.wait(posted, 0, seen, SLICE_MILLIS);
    }
    return this.poll();
  }

  /** Settles when an event is there or the channel is closed, and is false if neither happens in time. */
  arrival(millis: number): Promise<boolean> {
    if (this.inbox.length > 0 || this.isClosed) return Promise.resolve(true);

    return new Promise((resolve) => {
      const giveUp = () => {
        // The event loop may have been busy for all that time.
        this.network.sortMail();
        resolve(false);
        this.network.wake(this.id);
      };
      const timer = millis <= LONGEST_TIMER_MILLIS ? setTimeout(giveUp, millis) : undefined;

      this.network.callOnMail(this.id, () => {
        clearTimeout(timer);
        resolve(true);
      });
    });
  }

  /** Gives the other side a moment to answer a last word. Ctrl-C does not cut that short. */
  farewell(millis: number): Wait {
    return { arrival: () => this.arrival(millis), block: () => this.take(millis, () => {}) };
  }

  close(): void {
    if (this.network.inboxes.delete(this.id)) this.post({ kind: 'close' });
    this.inbox.length = 0;
    this.network.wake(this.id);
  }

  private post(command: Command): void {
    this.network.port.postMessage([this.id, command] satisfies Addressed<Command>);
  }
}
