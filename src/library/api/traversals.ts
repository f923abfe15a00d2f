import type { Child, Flow, ParentsLabels } from './flow.ts';
import type { AnonymousSteps, LocalStarts, LocalSteps, RemoteStarts, RemoteSteps } from './steps.ts';
import type { Bytecode } from './values.ts';

/**
 * A traversal on a graph in this process, whose results are of type `E`. A step leaves it as it is, and gives a
 * longer one.
 */
export interface Traversal<E = unknown, L = unknown, B = unknown>
  extends Flow<E, L, B>,
    LocalSteps<E, L, B>,
    Iterable<E> {
  readonly bytecode: Bytecode;
  /** Tells the compiler what flows here. It adds no step, and checks nothing. */
  cast<T>(): Traversal<T, L>;

  toList(): E[];
  toSet(): Set<E>;
  /** The next result. It throws if there is none. */
  next(): E;
  tryNext(): E | undefined;
  hasNext(): boolean;
  /** Runs it for its effects. */
  iterate(): void;
  explain(): string;
}

/** A traversal on a server. It is sent when a result is asked for. */
export interface RemoteTraversal<E = unknown, L = unknown, B = unknown>
  extends Flow<E, L, B>,
    RemoteSteps<E, L, B>,
    AsyncIterable<E> {
  readonly bytecode: Bytecode;
  /** Tells the compiler what flows here. It adds no step, and checks nothing. */
  cast<T>(): RemoteTraversal<T, L>;

  toList(): Promise<E[]>;
  toSet(): Promise<Set<E>>;
  /** The next result. It is rejected if there is none. */
  next(): Promise<E>;
  tryNext(): Promise<E | undefined>;
  hasNext(): Promise<boolean>;
  /** Runs it for its effects. */
  iterate(): Promise<void>;
  explain(): Promise<string>;
}

/** A traversal that starts with `__`. It can be the child of any number of others, local or remote. */
export interface AnonymousTraversal<E = unknown, L = ParentsLabels, B = unknown, Start = unknown>
  extends Flow<E, L, B>,
    Child<Start>,
    AnonymousSteps<E, L, B, Start> {
  readonly bytecode: Bytecode;
  /** Tells the compiler what flows here. It adds no step, and checks nothing. */
  cast<T>(): AnonymousTraversal<T, L, unknown, Start>;
}

/** The `g` of a graph in this process. */
export interface TraversalSource extends LocalStarts {
  /** The traversal that some bytecode describes, on this graph. */
  run<E = unknown>(bytecode: Bytecode): Traversal<E>;
  tx(): Transaction;
}

/** The `g` of a server. */
export interface RemoteTraversalSource extends RemoteStarts {
  /** The traversal that some bytecode describes, on this server. */
  run<E = unknown>(bytecode: Bytecode): RemoteTraversal<E>;
  tx(): RemoteTransaction;
  /** Closes its connection. */
  close(): Promise<void>;
}

export interface Transaction {
  readonly isOpen: boolean;
  begin(): TraversalSource;
  commit(): void;
  rollback(): void;
  /** Rolls back, if it is still open. */
  close(): void;
}

export interface RemoteTransaction {
  readonly isOpen: boolean;
  begin(): RemoteTraversalSource;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  /** Rolls back, if it is still open. */
  close(): Promise<void>;
}

export interface SubgraphSettings {
  readonly vertices?: Child;
  readonly edges?: Child;
  readonly vertexProperties?: Child;
  readonly checkAdjacentVertices?: boolean;
}
