import { LocalTarget } from '../../../engine/local-target.ts';
import { TinkerGraph } from '../../../graph/tinker-graph.ts';
import type { Standing, Transactions } from '../../../graph/transactions.ts';
import { illegalState } from '../../../values/errors.ts';
import { type Lambda, type Value, ValueObject } from '../../../values/value.ts';
import { closure } from '../../library/arguments.ts';
import { type ClassDefinition, methodTable } from '../../methods.ts';
import { aConstant } from '../arguments.ts';
import { action, enumClass, tokensOf, unsupported } from '../tables.ts';
import { TraversalSource } from '../traversal.ts';

type Outcome = 'COMMIT' | 'ROLLBACK';

const STATUS = tokensOf('Status', ['COMMIT', 'ROLLBACK']);
const CLOSE_BEHAVIOR = tokensOf('CLOSE_BEHAVIOR', ['COMMIT', 'ROLLBACK', 'MANUAL']);
const READ_WRITE_BEHAVIOR = tokensOf('READ_WRITE_BEHAVIOR', ['AUTO', 'MANUAL']);

/** `graph.tx()`. Each user of a graph has one, which serves all of their transactions in turn. */
export class Transaction extends ValueObject {
  /** The script's listeners, which it can remove. */
  readonly listeners = new Set<Lambda>();
  readonly observers: ((outcome: Outcome) => void)[] = [];
  closeBehavior = CLOSE_BEHAVIOR.ROLLBACK;

  constructor(
    readonly graph: TinkerGraph,
    readonly transactions: Transactions,
  ) {
    super();
  }

  get typeName(): string {
    return 'Transaction';
  }

  get isOpen(): boolean {
    return this.transactions.isOpen;
  }

  end(outcome: Outcome): void {
    if (outcome === 'ROLLBACK' && !this.transactions.opensByItself && !this.isOpen)
      throw illegalState(
        'there is no open transaction to roll back',
        'on this graph, g.tx().begin() starts one',
      );

    if (outcome === 'COMMIT') this.transactions.commit();
    else this.transactions.abort();

    for (const observe of this.observers) observe(outcome);
    for (const listener of [...this.listeners]) listener.call([STATUS[outcome]]);
  }

  close(): void {
    if (!this.isOpen) return;
    if (this.closeBehavior === CLOSE_BEHAVIOR.MANUAL)
      throw illegalState('the transaction is still open', 'end it with commit() or rollback()');

    this.end(this.closeBehavior === CLOSE_BEHAVIOR.COMMIT ? 'COMMIT' : 'ROLLBACK');
  }

  toString(): string {
    return `transaction[${this.isOpen ? 'open' : 'closed'}]`;
  }
}

const byUser = new WeakMap<Standing, Transaction>();

export function transactionOf(graph: Value): Transaction {
  if (!(graph instanceof TinkerGraph && graph.transactions))
    throw unsupported(
      'Graph does not support transactions',
      'TinkerTransactionGraph.open() makes one that does',
    );

  const { transactions } = graph;
  const transaction = byUser.get(transactions.current) ?? new Transaction(graph, transactions);
  byUser.set(transactions.current, transaction);
  return transaction;
}

export const transactionMethods = methodTable((value) => value instanceof Transaction, {
  begin({ graph, transactions }, _, { host }) {
    transactions.begin();
    return new TraversalSource(new LocalTarget(graph, host));
  },
  open: action(({ isOpen, transactions }) => {
    if (isOpen) throw illegalState('a transaction is already open', 'end it with commit() or rollback()');
    transactions.begin();
  }),
  readWrite: action((self) => self.transactions.begin()),
  isOpen: (self) => self.isOpen,
  commit: action((self) => self.end('COMMIT')),
  rollback: action((self) => self.end('ROLLBACK')),
  close: action((self) => self.close()),

  onClose(self, [behavior]) {
    self.closeBehavior = aConstant('CLOSE_BEHAVIOR', behavior);
    return self;
  },
  onReadWrite(self, [behavior], { host }) {
    if (aConstant('READ_WRITE_BEHAVIOR', behavior) === READ_WRITE_BEHAVIOR.MANUAL)
      host.hint('a write opens a transaction here even with READ_WRITE_BEHAVIOR.MANUAL');
    return self;
  },
  addTransactionListener: action((self, [listener]) => self.listeners.add(closure(listener))),
  removeTransactionListener: action((self, [listener]) => self.listeners.delete(closure(listener))),
  clearTransactionListeners: action((self) => self.listeners.clear()),
  createThreadedTx() {
    throw unsupported('Graph does not support threaded transactions');
  },
});

export const transactionClasses: ClassDefinition[] = [
  { name: 'Transaction' },
  enumClass('Status', STATUS),
  enumClass('CLOSE_BEHAVIOR', CLOSE_BEHAVIOR),
  enumClass('READ_WRITE_BEHAVIOR', READ_WRITE_BEHAVIOR),
];
