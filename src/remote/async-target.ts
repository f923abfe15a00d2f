/** A server's graph, for callers that await their results. Nothing here blocks the thread. */
import type { Bytecode } from '../bytecode/bytecode.ts';
import { illegalState } from '../values/errors.ts';
import type { ValueMap } from '../values/map.ts';
import type { Explanation } from '../values/reports.ts';
import type { Value } from '../values/value.ts';
import { RemoteTarget } from './remote-target.ts';
import { Server } from './server.ts';
import type { ConnectionSettings } from './settings.ts';
import { Slots } from './slots.ts';
import { awaiting, type Task } from './waiting.ts';

/** Each request in progress has a socket to itself. */
const MOST_REQUESTS = 8;

export abstract class AsyncTarget {
  protected abstract readonly slots: Slots;

  /** It throws once this has been closed. */
  protected abstract opened(): Promise<RemoteTarget>;

  toList(bytecode: Bytecode): Promise<Value[]> {
    return this.perform(function* (target) {
      const profile = yield* target.vendorsProfile(bytecode);
      return profile ? [profile] : yield* target.start(bytecode).listing();
    });
  }

  /** All results are fetched before the first is given, which frees the way for requests from inside a loop. */
  async *stream(bytecode: Bytecode): AsyncGenerator<Value, void> {
    yield* await this.toList(bytecode);
  }

  discard(bytecode: Bytecode): Promise<void> {
    return this.perform((target) => target.startForEffects(bytecode).discarding());
  }

  explain(bytecode: Bytecode): Promise<Explanation> {
    return this.perform((target) => target.explaining(bytecode));
  }

  submit(script: string, bindings: ValueMap): Promise<Value[]> {
    return this.perform(({ client }) => client.submit(script, { bindings }).listing());
  }

  protected perform<Result>(task: (target: RemoteTarget) => Task<Result>): Promise<Result> {
    return this.slots.use(async () => awaiting(task(await this.opened())));
  }
}

/** It dials at the first request, and again at the next if that failed. */
export class AsyncConnection extends AsyncTarget {
  readonly transactions = new Set<AsyncTransaction>();
  protected readonly slots = new Slots(MOST_REQUESTS);

  private readonly server: Server;
  private target: Promise<RemoteTarget> | undefined = undefined;
  private isClosed = false;

  constructor(settings: ConnectionSettings) {
    super();
    this.server = new Server(settings, { note() {}, awaits: true });
  }

  async opened(): Promise<RemoteTarget> {
    this.checkOpen();
    this.target ??= this.connect();
    const target = await this.target;
    this.checkOpen();
    return target;
  }

  /** Takes results no faster than they are used. Its slot is given up with the first, as the loop may need one. */
  override async *stream(bytecode: Bytecode): AsyncGenerator<Value, void> {
    if (bytecode.steps.at(-1)?.name === 'profile') return yield* super.stream(bytecode);

    const answer = await this.perform(function* (target) {
      const started = target.start(bytecode);
      yield* started.gettingReady();
      return started;
    });

    try {
      for (let value = answer.next(); value !== undefined; value = answer.next()) {
        yield value;
        if (!answer.isReady) await awaiting(answer.gettingReady());
      }
    } finally {
      answer.abandon();
    }
  }

  /** Requests in progress fail, and open transactions are rolled back. */
  async close(): Promise<void> {
    await Promise.all(Array.from(this.transactions, (transaction) => transaction.end('rollback')));
    this.isClosed = true;
    await this.target?.catch(() => {});
    this.server.close();
  }

  override toString(): string {
    return this.server.toString();
  }

  private async connect(): Promise<RemoteTarget> {
    try {
      await awaiting(this.server.connecting());
      return new RemoteTarget(this.server.client());
    } catch (error) {
      this.target = undefined;
      throw error;
    }
  }

  private checkOpen(): void {
    if (this.isClosed) throw illegalState(`the connection to ${this} has been closed`);
  }
}

/** A session of its own, which begins with its first request and takes one at a time. */
export class AsyncTransaction extends AsyncTarget {
  protected readonly slots = new Slots(1);

  private target: RemoteTarget | undefined = undefined;
  private hasEnded = false;

  constructor(private readonly connection: AsyncConnection) {
    super();
    connection.transactions.add(this);
  }

  get isOpen(): boolean {
    return this.connection.transactions.has(this);
  }

  /** It takes its turn after the requests that have been made. */
  end(outcome: 'commit' | 'rollback'): Promise<void> {
    this.connection.transactions.delete(this);

    return this.slots.use(async () => {
      this.hasEnded = true;
      const client = this.target?.client;
      if (!client) return;

      try {
        if (outcome === 'commit') await awaiting(client.endTransaction(outcome, {}).discarding());
      } finally {
        // This rolls back whatever is left.
        await awaiting(client.closing());
      }
    });
  }

  protected async opened(): Promise<RemoteTarget> {
    if (this.hasEnded) throw illegalState('this transaction has ended', 'g.tx().begin() starts another');

    const outer = await this.connection.opened();
    outer.checkHasTransactions();
    this.target ??= outer.inTransaction();
    await awaiting(this.target.client.beginning({}));
    return this.target;
  }
}
