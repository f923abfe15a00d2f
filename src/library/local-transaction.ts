import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { Transactions } from '../graph/transactions.ts';
import { illegalState } from '../values/errors.ts';
import type { Source } from './source.ts';

export const notOpen = () => illegalState('this transaction is not open', 'begin() starts it');
export const alreadyOpen = () =>
  illegalState('a transaction is already open', 'end it with commit() or rollback()');

/** The transaction that each graph has open for this process. */
const open = new WeakMap<TinkerGraph, LocalTransaction>();

/** What each served graph shares with its server, so that the two keep out of each other's transactions. */
const shared = new WeakMap<TinkerGraph, Transactions>();

/** Call it before a server takes the graph. It gives what to call once the server has let go. */
export function shareTransactions(graph: TinkerGraph): () => void {
  const transactions = new Transactions(graph, false);
  shared.set(graph, transactions);
  graph.transactions = transactions;

  return () => {
    shared.delete(graph);
    graph.transactions = undefined;

    // A transaction of the program's own outlives the server.
    const { openedAt } = transactions;
    if (openedAt) graph.journal.hold(openedAt);
    else transactions.close();
  };
}

export function checkFreeToServe(graph: TinkerGraph): void {
  checkNoTransaction(graph);
  if (shared.has(graph))
    throw illegalState('this graph is already being served', 'close the other server first');
}

function checkNoTransaction(graph: TinkerGraph): void {
  if (open.get(graph)?.isOpen) throw alreadyOpen();
}

/** It covers every write that the process makes until it ends, from whichever `g`. A server's clients have their own. */
export class LocalTransaction {
  private transactions: Transactions | undefined = undefined;

  constructor(
    private readonly graph: TinkerGraph,
    private readonly sourceIn: (transaction: LocalTransaction) => Source,
  ) {}

  get isOpen(): boolean {
    return this.transactions?.current.wasBegun ?? false;
  }

  begin(): Source {
    const { graph } = this;
    checkNoTransaction(graph);

    this.transactions = shared.get(graph) ?? new Transactions(graph, false);
    this.transactions.commit();
    this.transactions.begin();
    open.set(graph, this);
    return this.sourceIn(this);
  }

  commit(): void {
    this.end((transactions) => transactions.commit());
  }

  rollback(): void {
    this.end((transactions) => transactions.abort());
  }

  close(): void {
    if (this.isOpen) this.rollback();
  }

  checkOpen(): Transactions {
    if (!this.transactions || !this.isOpen) throw notOpen();
    return this.transactions;
  }

  private end(how: (transactions: Transactions) => void): void {
    const transactions = this.checkOpen();
    this.transactions = undefined;

    try {
      how(transactions);
    } finally {
      if (transactions !== shared.get(this.graph)) transactions.close();
    }
  }
}
