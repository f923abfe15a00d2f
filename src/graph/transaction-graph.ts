import type { Mark } from './journal.ts';
import { type GraphSettings, TinkerGraph } from './tinker-graph.ts';

/**
 * A graph whose changes can be taken back until they are committed. It has one user, so a transaction is no
 * more than a mark in the journal: writes go straight to the store, and the first of them opens it.
 */
export class TinkerTransactionGraph extends TinkerGraph {
  private committed: Mark;
  private wasBegun = false;

  constructor(settings: Partial<GraphSettings> = {}) {
    super(settings);
    this.committed = this.mark();
    this.journal.hold(this.committed);
  }

  override get typeName(): string {
    return 'TinkerTransactionGraph';
  }

  get isTransactionOpen(): boolean {
    return this.wasBegun || this.journal.version !== this.committed.version;
  }

  override toString(): string {
    return super.toString().replace('tinkergraph', 'tinkertransactiongraph');
  }

  begin(): void {
    this.wasBegun = true;
  }

  commit(): void {
    this.wasBegun = false;
    this.journal.release(this.committed);
    this.committed = this.mark();
    this.journal.hold(this.committed);
  }

  /** The ids that the transaction drew stay used, so that a variable never comes to mean another element. */
  abort(): void {
    super.rollBack({ ...this.committed, lastId: this.mark().lastId });
    this.commit();
  }

  /** An undo may reach behind the last commit, whose mark then no longer names a moment of this graph. */
  override rollBack(mark: Mark): void {
    super.rollBack(mark);
    if (mark.version > this.committed.version) return;

    const { wasBegun } = this;
    this.commit();
    this.wasBegun = wasBegun;
  }
}
