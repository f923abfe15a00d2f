import type { Bytecode } from '../../bytecode/bytecode.ts';
import type { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import type { RemoteError } from '../errors.ts';
import type { Endpoint } from '../network/messages.ts';
import type { Status } from '../refusals.ts';
import type { ScriptLanguage } from '../settings.ts';
import type { Task, Wait } from '../waiting.ts';

export interface Request {
  readonly id: string;
  readonly gremlin: string | Bytecode;
  readonly mayWrite: boolean;
  /** Left out where it is the server's default. */
  readonly language?: ScriptLanguage;
  readonly bindings?: ValueMap;
  /** From the names in the request to those on the server. */
  readonly aliases: ValueMap;
  /** Such as `evaluationTimeout` and `batchSize`, by the names of TinkerPop 3. */
  readonly options: ValueMap;
  /** How long the server may be silent. */
  readonly patienceMillis: number;
  /** Its sender may not block, and sees to it that unfinished answers do not pile up. */
  readonly isAwaited?: boolean;
}

/** An answer on its way. After its `arrival()`, one `read()` will not block. */
export interface Reply extends Wait {
  /** Waits for more results, and gives `undefined` after the last. An answer that breaks off throws. */
  read(): readonly Value[] | undefined;
  /** Whether it can be read to its end without waiting. */
  hasArrived(): boolean;
  /** Whether it has stopped taking results in, because nobody reads those that it has. */
  readonly isStalled: boolean;
  /** The status attributes so far. Of those that repeat, the last counts. */
  readonly attributes: ValueMap;
  /** Stops listening, and stops the server too where that costs no state. */
  abandon(): void;
  /** Stops the server, whatever it costs. Says what that was, if anything. */
  abort(): string | undefined;
}

export interface SessionOptions {
  readonly id: string;
  /** A `managed` session commits after each request. A `transaction` cannot outlive its connection. */
  readonly kind: 'manual' | 'managed' | 'transaction';
}

/** One way of getting requests to a server. */
export interface Transport {
  send(request: Request): Reply;
  /** A transport whose requests share their variables and their transaction. */
  openSession(options: SessionOptions): Transport;
  /** What `send` would otherwise have to wait for, ahead of a session's first request. */
  beginning?(first: Request): Task<void>;
  /** What `close` would otherwise have to wait for. */
  closing?(): Task<void>;
  close(): void;
}

export interface Credentials {
  readonly user: string;
  readonly password: string;
}

/** What every transport is told. */
export interface Route {
  readonly endpoint: Endpoint;
  readonly credentials?: Credentials;
  explainRefusal(status: Status): RemoteError;
  note(message: string): void;
}

export const isTransactionEnd = (gremlin: string | Bytecode) =>
  typeof gremlin === 'string'
    ? /\.tx\(\)\.(commit|rollback)\(\)[\s;]*$/.test(gremlin)
    : gremlin.sources[0]?.name === 'tx';
