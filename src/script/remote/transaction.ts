/** A remote `g.tx()`. Each transaction is a session of its own, unless `g` already is one. */
import type { Instruction } from '../../bytecode/bytecode.ts';
import type { RemoteTarget } from '../../remote/remote-target.ts';
import { illegalState } from '../../values/errors.ts';
import { ValueObject } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { TraversalSource } from '../gremlin/traversal.ts';
import { methodTable } from '../methods.ts';

const transactionsByTarget = new WeakMap<RemoteTarget, RemoteTransaction>();

export class RemoteTransaction extends ValueObject {
  /** Where its traversals run, while it is open. */
  private inner: RemoteTarget | undefined;

  private constructor(
    private readonly outer: RemoteTarget,
    private readonly options: readonly Instruction[],
  ) {
    super();
    this.inner = this.isInSession ? outer : undefined;
  }

  static of(target: RemoteTarget, options: readonly Instruction[]): RemoteTransaction {
    target.checkHasTransactions();
    return transactionsByTarget.get(target) ?? new RemoteTransaction(target, options);
  }

  get typeName(): string {
    return 'Transaction';
  }

  get isOpen(): boolean {
    return this.inner !== undefined;
  }

  private get isInSession(): boolean {
    return this.outer.client.session !== undefined;
  }

  begin(): TraversalSource {
    if (this.isOpen && !this.isInSession)
      throw illegalState('this transaction has already begun', 'end it with commit() or rollback()');

    this.inner ??= this.outer.inTransaction();
    transactionsByTarget.set(this.inner, this);
    return new TraversalSource(this.inner, this.options);
  }

  end(outcome: 'commit' | 'rollback'): void {
    const { inner } = this;
    if (!inner) {
      throw illegalState(
        `there is no open transaction to ${outcome === 'commit' ? 'commit' : 'roll back'}`,
        'outside one, the server commits each request; tx = g.tx(); gtx = tx.begin() starts one',
      );
    }

    try {
      inner.endTransaction(outcome);
    } finally {
      if (!this.isInSession) this.close();
    }
  }

  /** What was not committed is rolled back. */
  close(): void {
    if (this.isInSession) {
      this.end('rollback');
    } else {
      this.inner?.client.close();
      this.inner = undefined;
      this.outer.writesSent++;
    }
  }

  toString(): string {
    return `transaction[${this.isOpen ? 'open' : 'closed'}]`;
  }
}

export const transactionTable = methodTable((value) => value instanceof RemoteTransaction, {
  begin: (self) => self.begin(),
  commit: action((self) => self.end('commit')),
  rollback: action((self) => self.end('rollback')),
  close: action((self) => self.close()),
  isOpen: (self) => self.isOpen,
});
