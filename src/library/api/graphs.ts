import type { RemoteTraversalSource, TraversalSource } from './traversals.ts';

/** A graph in this process's memory. */
export interface TinkerGraph {
  traversal(): TraversalSource;
  /** Adds what is in graph files: all of it, or on any failure nothing. */
  read(...paths: string[]): this;
  /** Saves it in the format that the name ends in. One that cannot hold all of it is refused. */
  write(path: string, options?: { readonly allowLoss?: boolean }): void;
}

export interface GraphOptions {
  readonly defaultCardinality?: 'single' | 'list' | 'set';
  readonly allowNullPropertyValues?: boolean;
}

export type SampleMakers = {
  readonly [Sample in
    | 'Modern'
    | 'Classic'
    | 'TheCrew'
    | 'KitchenSink'
    | 'GratefulDead'
    | 'AirRoutes' as `create${Sample}`]: () => TinkerGraph;
};

export interface ConnectionOptions {
  /** The server's name for `g`. */
  readonly traversalSource?: string;
  readonly user?: string;
  readonly password?: string;
  /** Sign requests for Neptune, with the standard AWS credentials. */
  readonly iam?: boolean;
  readonly region?: string;
  /** The paths of PEM files. */
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly serverName?: string;
  /** Refuse to send anything that may write. */
  readonly readOnly?: boolean;
  /** In milliseconds. */
  readonly requestTimeout?: number;
  readonly connectTimeout?: number;
  readonly batchSize?: number;
}

export interface DriverRemoteConnection {
  /** Connects now, which is otherwise left to the first request. */
  open(): Promise<void>;
  /** Rolls back its open transactions, and ends its requests. */
  close(): Promise<void>;
}

interface Binding {
  (graph: TinkerGraph): TraversalSource;
  (server: DriverRemoteConnection | string): RemoteTraversalSource;
}

/** What `traversal()` gives: a source that has yet to be told its graph. */
export interface UnboundSource {
  readonly with: Binding;
  readonly with_: Binding;
  withEmbedded(graph: TinkerGraph): TraversalSource;
  withRemote(server: DriverRemoteConnection | string): RemoteTraversalSource;
}

export interface Evaluate {
  <E = unknown>(text: string, on: TinkerGraph | TraversalSource, bindings?: object): E[];
  <E = unknown>(text: string, on: RemoteTraversalSource, bindings?: object): Promise<E[]>;
}
