import { TinkerGraph } from './tinker-graph.ts';
import { Transactions } from './transactions.ts';

/** A graph whose changes can be taken back until they are committed. */
export class TinkerTransactionGraph extends TinkerGraph {
  override transactions: Transactions = new Transactions(this, true);

  override get typeName(): string {
    return 'TinkerTransactionGraph';
  }

  get isTransactionOpen(): boolean {
    return this.transactions.isOpen;
  }

  override toString(): string {
    return super.toString().replace('tinkergraph', 'tinkertransactiongraph');
  }

  begin(): void {
    this.transactions.begin();
  }

  commit(): void {
    this.transactions.commit();
  }

  abort(): void {
    this.transactions.abort();
  }
}
