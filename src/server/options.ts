import type { TinkerGraph } from '../graph/tinker-graph.ts';
import type { Value } from '../values/value.ts';

export const MEGABYTE = 2 ** 20;
export const DEFAULT_HOST = '127.0.0.1';
export const DEFAULT_PORT = 8182;

export interface Limits {
  /** How long a request may run, and how long its answer may lie unread. A request can ask for less. */
  readonly timeoutMillis: number;
  readonly requestBytes: number;
  readonly answerBytes: number;
  readonly bindings: number;
  readonly connections: number;
  readonly sessions: number;
  readonly idleSessionMillis: number;
}

/** Those that Gremlin Server has too are its defaults. */
export const DEFAULT_LIMITS: Limits = {
  timeoutMillis: 30_000,
  requestBytes: 10 * MEGABYTE,
  answerBytes: 256 * MEGABYTE,
  bindings: 16,
  connections: 1024,
  sessions: 1024,
  idleSessionMillis: 8 * 3_600_000,
};

/** A request that has been answered. */
export interface LogEntry {
  /** As Gremlin, whether it came as text or as bytecode. */
  readonly gremlin: string;
  readonly bindings: string | undefined;
  readonly client: string;
  readonly milliseconds: number;
  readonly results: number;
  readonly failure: string | undefined;
}

export interface ServerOptions {
  /** The graphs and local traversal sources among these are what clients can name. */
  readonly variables: ReadonlyMap<string, Value>;
  /** The text of functions that clients' scripts may call. They run with a client's rights. */
  readonly functions?: string;
  readonly host?: string;
  /** 0 picks a free one. */
  readonly port?: number;
  readonly limits?: Partial<Limits>;
  readonly isReadOnly?: boolean;
  /** A graph made with the Credentials DSL. Without one, nobody has to log in. */
  readonly credentials?: TinkerGraph;
  /** In PEM. */
  readonly tls?: { readonly cert: string | Buffer; readonly key: string | Buffer };
  /** The origins of the web pages that may send requests; `*` is any. */
  readonly origins?: readonly string[];
  /** The one folder that `io()` may use. */
  readonly folder?: string;
  /** Nothing else in this process uses the graphs, so they need not be made ready for it after each request. */
  readonly ownsGraphs?: boolean;
  onRequest?(entry: LogEntry): void;
  /** Called after a client's writes have been committed. */
  onWrite?(): void;
}
