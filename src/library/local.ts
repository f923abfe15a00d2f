/** Traversals on a graph in this process. */
import type { Instruction } from '../bytecode/bytecode.ts';
import type { Results } from '../bytecode/target.ts';
import type { Value } from '../values/value.ts';
import { Chain, type Link, linked, noMoreResults } from './chain.ts';
import { LocalTransaction } from './local-transaction.ts';
import { toResult, toResultSet, toResults } from './results.ts';
import { Source } from './source.ts';
import type { Store } from './store.ts';

export class LocalSource extends Source {
  constructor(
    readonly store: Store,
    options: readonly Instruction[] = [],
    private readonly transaction?: LocalTransaction,
  ) {
    super(options);
  }

  start(steps: readonly Instruction[]): LocalTraversal {
    return new LocalTraversal(this, linked(steps));
  }

  withOptions(added: readonly Instruction[]): LocalSource {
    return new LocalSource(this.store, [...this.options, ...added], this.transaction);
  }

  tx(): LocalTransaction {
    const { store, options } = this;
    return (
      this.transaction ?? new LocalTransaction(store.graph, (begun) => new LocalSource(store, options, begun))
    );
  }

  work<Result>(action: () => Result): Result {
    this.transaction?.checkOpen();
    return this.store.work(action);
  }

  override toString(): string {
    return `graphtraversalsource[${this.store.graph}]`;
  }
}

/** A run, and the results that `hasNext()` has taken from it: none or one. */
interface Cursor {
  readonly results: Results;
  readonly ahead: Value[];
}

export class LocalTraversal extends Chain {
  /** The run that `next()` has begun. The other ways of running finish that one, and otherwise start their own. */
  private cursor: Cursor | undefined = undefined;

  constructor(
    private readonly source: LocalSource,
    last: Link | undefined,
  ) {
    super(source.options, last);
  }

  toList(): unknown[] {
    return toResults(this.rest());
  }

  toSet(): Set<unknown> {
    return toResultSet(this.rest());
  }

  iterate(): void {
    const { results } = this.takeCursor();
    this.source.work(() => results.discard());
  }

  hasNext(): boolean {
    this.cursor ??= this.takeCursor();
    return this.advance(this.cursor);
  }

  next(): unknown {
    if (!this.hasNext()) throw noMoreResults();
    return this.tryNext();
  }

  tryNext(): unknown {
    return this.hasNext() ? toResults(this.cursor?.ahead.splice(0) ?? [])[0] : undefined;
  }

  explain(): string {
    return this.source.store.target.explain(this.code).toString();
  }

  *[Symbol.iterator](): Iterator<unknown> {
    const cursor = this.takeCursor();
    while (this.advance(cursor)) yield toResult(cursor.ahead.pop() ?? null);
  }

  protected endingIn(last: Link | undefined): LocalTraversal {
    return new LocalTraversal(this.source, last);
  }

  private rest(): Value[] {
    const { results, ahead } = this.takeCursor();
    return ahead.concat(this.source.work(() => results.toList()));
  }

  private takeCursor(): Cursor {
    const { cursor, source } = this;
    this.cursor = undefined;
    return cursor ?? { results: source.work(() => source.store.target.run(this.code)), ahead: [] };
  }

  /** A run that has failed is not gone on with. */
  private advance({ results, ahead }: Cursor): boolean {
    if (ahead.length > 0) return true;

    try {
      const value = this.source.work(() => results.next());
      return value !== undefined && ahead.push(value) > 0;
    } catch (error) {
      this.cursor = undefined;
      throw error;
    }
  }
}
