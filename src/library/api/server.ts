import type { TinkerGraph } from './graphs.ts';
import type { TraversalSource } from './traversals.ts';

/** One graph, as `g`, or several by the names that clients know them by. */
export type Served =
  TinkerGraph | TraversalSource | { readonly [name: string]: TinkerGraph | TraversalSource };

export interface ServeOptions {
  /** Unless given, 127.0.0.1. */
  readonly host?: string;
  /** Unless given, a free one. */
  readonly port?: number;
  readonly readOnly?: boolean;
  /** How long a request may run, in milliseconds. */
  readonly timeout?: number;
  /** Each user's password. With these, clients have to log in. */
  readonly users?: { readonly [name: string]: string };
  /** In PEM. */
  readonly tls?: { readonly cert: string; readonly key: string };
  /** Told of each request that has been answered. */
  readonly onRequest?: (request: AnsweredRequest) => void;
}

export interface AnsweredRequest {
  readonly gremlin: string;
  readonly milliseconds: number;
  readonly failure: string | undefined;
}

export interface Server {
  readonly url: string;
  readonly port: number;
  /** Drops every connection, and rolls back what they had not committed. */
  close(): Promise<void>;
}
