import { QueryError } from '../values/errors.ts';
import { uninterrupted } from '../values/interrupt.ts';
import { NO_DOUBLES, withRoom } from './arrays.ts';
import { Draft } from './draft.ts';
import type { ElementTable } from './element-table.ts';
import type { Mark } from './journal.ts';
import type { TinkerGraph } from './tinker-graph.ts';

/** One user's transaction on one graph. It serves all of that user's transactions in turn. */
export class Standing {
  wasBegun = false;
  /** How many commits the graph had seen at the transaction's first turn. */
  startedAt: number | undefined = undefined;
  /** Its writes, while it is another user's turn. */
  draft: Draft | undefined = undefined;
  /** Its writes clashed with a commit, and are gone. It can only end. */
  isLost = false;
}

export function conflict(): QueryError {
  return new QueryError('Conflict: element modified in another transaction', {
    exception: 'TransactionException',
    hint: 'roll back, and try again',
  });
}

/**
 * The transactions on a graph. Writes go straight to the store, and the first of them opens one, so a transaction
 * is no more than a mark in the journal. Several users take turns: the store holds the open writes of one alone.
 */
export class Transactions {
  current = new Standing();

  private committed: Mark;
  private commits = 0;
  /** For each element, the number of the last commit that changed it. */
  private readonly changedAt = new Map<ElementTable, Float64Array>();

  /** @param opensByItself whether a write opens a transaction; otherwise only `begin()` does */
  constructor(
    private readonly graph: TinkerGraph,
    readonly opensByItself: boolean,
  ) {
    this.committed = graph.mark();
    graph.journal.hold(this.committed);
  }

  get isOpen(): boolean {
    return this.current.wasBegun || this.current.isLost || (this.opensByItself && this.hasWrites);
  }

  get hasWrites(): boolean {
    return this.graph.journal.version !== this.committed.version;
  }

  /** Where the transaction starts that the next write would belong to; nothing if that would need no commit. */
  get openedAt(): Mark | undefined {
    return this.opensByItself || this.current.wasBegun ? this.committed : undefined;
  }

  /** Rises with each commit that wrote. */
  get commitCount(): number {
    return this.commits;
  }

  begin(): void {
    this.current.wasBegun = true;
    this.current.startedAt ??= this.commits;
  }

  /** Of two transactions that change one element, the first to commit wins. */
  commit(): void {
    if (this.current.isLost || (this.hasWrites && this.isOvertaken())) {
      this.abort();
      throw conflict();
    }

    if (this.hasWrites) this.stampChanges();
    this.end();
  }

  /** The ids that the transaction drew stay used, so that a variable never comes to mean another element. */
  abort(): void {
    this.takeBackWrites();
    this.end();
  }

  /** Takes back what was written since the mark, as far as it has not been committed. */
  rollBackTo(mark: Mark): void {
    if (mark.version > this.committed.version) this.graph.rollBack(mark);
    else this.takeBackWrites();
  }

  /** Lifts the open writes out of the store, and puts in those of the next user. */
  switchTo(next: Standing): void {
    if (next !== this.current && this.hasWrites) uninterrupted(() => this.liftWrites());
    this.current = next;
    next.startedAt ??= this.commits;

    const { draft } = next;
    next.draft = undefined;
    if (draft) uninterrupted(() => this.putBack(draft));
  }

  /** For a user whose reads nobody sees: a transaction starts with its first write, however long the turn has been. */
  startWithFirstWrite(): void {
    if (!this.isOpen) this.current.startedAt = undefined;
  }

  /** An undo may reach behind the last commit, whose mark then no longer names a moment of the graph. */
  noteRollBack(mark: Mark): void {
    if (mark.version <= this.committed.version) this.moveMark();
  }

  /** Call it once the elements have other slots. No transaction may be open. */
  startAfresh(): void {
    this.changedAt.clear();
    this.moveMark();
  }

  /** Lets the journal go, when the graph has no more use for transactions. */
  close(): void {
    this.graph.journal.release(this.committed);
  }

  private liftWrites(): void {
    // It may have started in the middle of this turn, after a commit or a rollback.
    this.current.startedAt ??= this.commits;
    this.current.draft = Draft.of(this.graph, this.committed, () => this.takeBackWrites());
  }

  private putBack(draft: Draft): void {
    this.current.isLost = !draft.putBack() || this.isOvertaken();
    if (this.current.isLost) this.takeBackWrites();
  }

  private isOvertaken(): boolean {
    const { startedAt = this.commits } = this.current;
    if (startedAt === this.commits) return false;

    return this.graph.journal
      .changesSince(this.committed)
      .some(({ table, slot }) => (this.changedAt.get(table)?.[slot] ?? 0) > startedAt);
  }

  private stampChanges(): void {
    this.commits++;
    this.graph.journal.seal();

    for (const { table, slot } of this.graph.journal.changesSince(this.committed)) {
      const stamps = withRoom(this.changedAt.get(table) ?? NO_DOUBLES, slot + 1);
      stamps[slot] = this.commits;
      this.changedAt.set(table, stamps);
    }
  }

  private takeBackWrites(): void {
    if (!this.hasWrites) return;

    // clear() sets the count of ids back.
    const lastId = Math.max(this.committed.lastId, this.graph.mark().lastId);
    this.graph.rollBack({ ...this.committed, lastId });
  }

  private end(): void {
    this.current.wasBegun = false;
    this.current.isLost = false;
    this.current.startedAt = undefined;
    if (this.hasWrites) this.moveMark();
  }

  private moveMark(): void {
    this.graph.journal.release(this.committed);
    this.committed = this.graph.mark();
    this.graph.journal.hold(this.committed);
  }
}
