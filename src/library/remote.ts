/** Traversals on a server. */
import type { Bytecode, Instruction } from '../bytecode/bytecode.ts';
import { type AsyncConnection, type AsyncTarget, AsyncTransaction } from '../remote/async-target.ts';
import { instructionsIn, valuesIn } from '../remote/walk.ts';
import { QueryError } from '../values/errors.ts';
import type { Value } from '../values/value.ts';
import { Chain, type Link, linked, noMoreResults } from './chain.ts';
import { FunctionLambda } from './lambda.ts';
import { alreadyOpen, notOpen } from './local-transaction.ts';
import { toResult, toResultSet, toResults } from './results.ts';
import { Source } from './source.ts';

export class RemoteSource extends Source {
  constructor(
    readonly connection: AsyncConnection,
    options: readonly Instruction[] = [],
    readonly target: AsyncTarget = connection,
    private readonly transaction?: RemoteTransaction,
  ) {
    super(options);
  }

  start(steps: readonly Instruction[]): RemoteTraversal {
    return new RemoteTraversal(this, linked(steps));
  }

  withOptions(added: readonly Instruction[]): RemoteSource {
    return new RemoteSource(this.connection, [...this.options, ...added], this.target, this.transaction);
  }

  tx(): RemoteTransaction {
    return this.transaction ?? new RemoteTransaction(this);
  }

  /** That of a transaction closes only the transaction. */
  close(): Promise<void> {
    return (this.transaction ?? this.connection).close();
  }

  override toString(): string {
    return `graphtraversalsource[${this.connection}]`;
  }
}

class RemoteTransaction {
  private session: AsyncTransaction | undefined = undefined;

  constructor(private readonly outer: RemoteSource) {}

  get isOpen(): boolean {
    return this.session?.isOpen ?? false;
  }

  begin(): RemoteSource {
    if (this.isOpen) throw alreadyOpen();

    const { connection, options } = this.outer;
    this.session = new AsyncTransaction(connection);
    return new RemoteSource(connection, options, this.session, this);
  }

  commit(): Promise<void> {
    return this.end('commit');
  }

  rollback(): Promise<void> {
    return this.end('rollback');
  }

  async close(): Promise<void> {
    if (this.isOpen) await this.rollback();
  }

  private async end(outcome: 'commit' | 'rollback'): Promise<void> {
    if (!this.session?.isOpen) throw notOpen();
    await this.session.end(outcome);
  }
}

export function cannotSendFunction(place: string): QueryError {
  return new QueryError(`the JavaScript function in ${place} cannot be sent to a server`, {
    hint: 'say it with steps, or run the function over the results',
  });
}

export class RemoteTraversal extends Chain {
  /** What `next()` has fetched and not yet given, the last first. Fetching it all leaves no socket waiting. */
  private cursor: Promise<Value[]> | undefined = undefined;

  constructor(
    private readonly source: RemoteSource,
    last: Link | undefined,
  ) {
    super(source.options, last);
  }

  async toList(): Promise<unknown[]> {
    return toResults(await this.rest());
  }

  async toSet(): Promise<Set<unknown>> {
    return toResultSet(await this.rest());
  }

  async iterate(): Promise<void> {
    await (this.cursor ? this.rest() : this.source.target.discard(this.request));
  }

  async hasNext(): Promise<boolean> {
    return (await this.fetched()).length > 0;
  }

  async next(): Promise<unknown> {
    const result = await this.tryNext();
    if (result === undefined) throw noMoreResults();
    return result;
  }

  async tryNext(): Promise<unknown> {
    const value = (await this.fetched()).pop();
    return value === undefined ? undefined : toResult(value);
  }

  async explain(): Promise<string> {
    return String(await this.source.target.explain(this.request));
  }

  async *[Symbol.asyncIterator](): AsyncIterator<unknown> {
    const values = this.cursor ? await this.rest() : this.source.target.stream(this.request);
    for await (const value of values) yield toResult(value);
  }

  protected endingIn(last: Link | undefined): RemoteTraversal {
    return new RemoteTraversal(this.source, last);
  }

  private get request(): Bytecode {
    const { code } = this;
    for (const instruction of instructionsIn(code)) {
      if (valuesIn(instruction).some((value) => value instanceof FunctionLambda))
        throw cannotSendFunction(`${instruction.name}()`);
    }
    return code;
  }

  private async rest(): Promise<Value[]> {
    const { cursor } = this;
    this.cursor = undefined;
    return cursor ? (await cursor).splice(0).reverse() : this.source.target.toList(this.request);
  }

  private fetched(): Promise<Value[]> {
    this.cursor ??= this.rest().then(
      (values) => values.reverse(),
      (error) => {
        this.cursor = undefined;
        throw error;
      },
    );
    return this.cursor;
  }
}
