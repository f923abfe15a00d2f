import { LocalTarget } from '../../../engine/local-target.ts';
import { TinkerTransactionGraph } from '../../../graph/transaction-graph.ts';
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

/** `graph.tx()`. A graph has one, which serves all of its transactions in turn. */
export class Transaction extends ValueObject {
  /** The script's listeners, which it can remove. */
  readonly listeners = new Set<Lambda>();
  readonly observers: ((outcome: Outcome) => void)[] = [];
  closeBehavior = CLOSE_BEHAVIOR.ROLLBACK;

  constructor(readonly graph: TinkerTransactionGraph) {
    super();
  }

  get typeName(): string {
    return 'Transaction';
  }

  end(outcome: Outcome): void {
    if (outcome === 'COMMIT') this.graph.commit();
    else this.graph.abort();

    for (const observe of this.observers) observe(outcome);
    for (const listener of [...this.listeners]) listener.call([STATUS[outcome]]);
  }

  close(): void {
    if (!this.graph.isTransactionOpen) return;
    if (this.closeBehavior === CLOSE_BEHAVIOR.MANUAL)
      throw illegalState('the transaction is still open', 'end it with commit() or rollback()');

    this.end(this.closeBehavior === CLOSE_BEHAVIOR.COMMIT ? 'COMMIT' : 'ROLLBACK');
  }

  toString(): string {
    return `transaction[${this.graph.isTransactionOpen ? 'open' : 'closed'}]`;
  }
}

const transactions = new WeakMap<TinkerTransactionGraph, Transaction>();

export function transactionOf(graph: Value): Transaction {
  if (!(graph instanceof TinkerTransactionGraph))
    throw unsupported(
      'Graph does not support transactions',
      'TinkerTransactionGraph.open() makes one that does',
    );

  const transaction = transactions.get(graph) ?? new Transaction(graph);
  transactions.set(graph, transaction);
  return transaction;
}

export const transactionMethods = methodTable((value) => value instanceof Transaction, {
  begin({ graph }, _, { host }) {
    graph.begin();
    return new TraversalSource(new LocalTarget(graph, host));
  },
  open: action(({ graph }) => {
    if (graph.isTransactionOpen)
      throw illegalState('a transaction is already open', 'end it with commit() or rollback()');
    graph.begin();
  }),
  readWrite: action((self) => self.graph.begin()),
  isOpen: (self) => self.graph.isTransactionOpen,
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
