/** What passes between the thread that waits for answers and the thread that owns the sockets. */
import type { MessagePort } from 'node:worker_threads';

/** How to reach a server, and how to prove who both sides are. */
export interface Endpoint {
  readonly url: string;
  /** The name to verify and to put in `Host`, where it is not the address dialled. */
  readonly serverName?: string;
  readonly tls: {
    readonly ca?: string;
    readonly cert?: string;
    readonly key?: string;
    readonly pfx?: Uint8Array;
    readonly passphrase?: string;
    readonly rejectUnauthorized: boolean;
  };
  /** If given, requests are signed for Neptune. */
  readonly awsRegion?: string;
  readonly connectMillis: number;
  /** How long a WebSocket may be silent before it is pinged; 0 for ever. */
  readonly keepAliveMillis: number;
}

export interface HttpCall {
  readonly method: 'GET' | 'POST' | 'DELETE';
  /** Added to the path of the endpoint's URL. */
  readonly subpath?: string;
  readonly headers?: Readonly<Record<string, string>>;
  readonly body?: string;
}

/** A channel is one WebSocket, or one HTTP request with its response. */
export type Command =
  | { kind: 'open'; endpoint: Endpoint; call?: HttpCall }
  | { kind: 'send'; bytes: Uint8Array }
  | { kind: 'taken'; size: number }
  | { kind: 'close' };

export interface Fault {
  readonly kind: 'fault';
  /** While `connecting`, nothing has been sent. */
  readonly stage: 'connecting' | 'open';
  readonly code: string;
  readonly message: string;
  /** Of a refused WebSocket upgrade, whose body is the message. */
  readonly status?: number;
}

export type ChannelEvent =
  | { kind: 'head'; status: number; headers: Record<string, string | string[] | undefined> }
  | { kind: 'data'; bytes: Uint8Array }
  | { kind: 'end' }
  | Fault;

export type Addressed<Message> = readonly [channel: number, message: Message];

export interface ThreadData {
  readonly port: MessagePort;
  /** Counts the events that have been posted, so that the other thread can sleep until it changes. */
  readonly posted: Int32Array;
}

/** A channel stops reading from the network while so many of its bytes have yet to be taken. */
export const WINDOW_BYTES = 4 * 2 ** 20;
