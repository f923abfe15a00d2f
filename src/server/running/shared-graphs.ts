/** Graphs that many use, one at a time. Each request has them to itself, and either succeeds or changes nothing. */
import { compact, mayKeepElements, Wear } from '../../graph/compaction.ts';
import { type Mark, readOnlyRefusal } from '../../graph/journal.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { conflict, Standing, Transactions } from '../../graph/transactions.ts';
import { illegalState } from '../../values/errors.ts';
import { GraphExtras } from './graph-extras.ts';

/** One who may have transactions open: a session, a single request, or the process that serves. */
export class Party {
  /** In the order of the graphs. */
  standings: Standing[] = [];
}

/** One graph, and how to return it to the start of the present turn. */
interface Shared {
  readonly graph: TinkerGraph;
  readonly transactions: Transactions;
  mark: Mark;
  extras: GraphExtras;
}

/** A plain graph keeps writes back only for a transaction that was begun in so many words. */
const holdsWritesBack = ({ transactions }: Shared) => transactions.openedAt !== undefined;

const served = new WeakSet<TinkerGraph>();

export class SharedGraphs {
  private readonly all: readonly Shared[];
  private readonly process = new Party();
  private holder = this.process;
  private readonly wear = new Map<Shared, Wear>();

  constructor(
    graphs: readonly TinkerGraph[],
    private readonly isReadOnly: boolean,
    private readonly ownsGraphs: boolean,
  ) {
    if (graphs.some((graph) => served.has(graph)))
      throw illegalState('this graph is already being served', 'close the other server first');

    this.all = graphs.map((graph) => {
      served.add(graph);
      graph.guardValues(true);

      const transactions = graph.transactions ?? new Transactions(graph, false);
      this.process.standings.push(transactions.current);
      return { graph, transactions, mark: graph.mark(), extras: new GraphExtras(graph) };
    });

    // A script that set up the graphs has no later chance to commit.
    for (const shared of ownsGraphs ? this.all : []) {
      shared.transactions.commit();
      this.wear.set(shared, new Wear(shared.graph));
    }
  }

  get commitCount(): number {
    return this.all.reduce((sum, { transactions }) => sum + transactions.commitCount, 0);
  }

  /** Makes what the process itself has written part of the graphs, as far as it would be without a server. */
  settleProcess(): void {
    if (this.holder !== this.process) return;
    for (const shared of this.all) if (!holdsWritesBack(shared)) shared.transactions.commit();
  }

  /** @param commits whether the party's transactions end with this turn */
  turn<Result>(party: Party, commits: boolean, work: () => Result): Result {
    this.handTo(party);
    for (const shared of this.all) {
      shared.graph.journal.isReadOnly = this.isReadOnly;
      shared.mark = shared.graph.mark();
      if (shared.extras.haveChanged) shared.extras = new GraphExtras(shared.graph);
    }

    try {
      const result = work();
      this.conclude(commits);
      return result;
    } catch (error) {
      for (const shared of this.all) this.takeBack(shared, commits);
      throw error;
    } finally {
      for (const { graph } of this.all) graph.journal.isReadOnly = false;
      if (this.ownsGraphs) for (const { graph } of this.all) graph.journal.trim();
      else this.handTo(this.process);
    }
  }

  /** Rolls back what a party that has gone left open. */
  forget(party: Party): void {
    if (party === this.holder) for (const { transactions } of this.all) transactions.abort();
    party.standings = [];
  }

  /** Frees the room of removed elements. Call it only while no client holds an element or a transaction. */
  tidy(): void {
    for (const [shared, wear] of this.wear) {
      if (!wear.isHeavy) continue;

      const isSafe = !this.all.some(({ graph }) => mayKeepElements(graph));
      if (isSafe) {
        compact(shared.graph);
        shared.graph.guardValues(true);
        shared.transactions.startAfresh();
      }
      this.wear.set(shared, wear.afterAttempt(isSafe));
    }
  }

  close(): void {
    this.handTo(this.process);

    for (const { graph, transactions } of this.all) {
      served.delete(graph);
      graph.guardValues(false);
      if (!transactions.opensByItself) transactions.close();
    }
  }

  private handTo(party: Party): void {
    if (party.standings.length === 0) party.standings = this.all.map(() => new Standing());

    for (let position = 0; position < this.all.length; position++) {
      const { graph, transactions } = this.all[position];
      graph.transactions = transactions;
      transactions.switchTo(party.standings[position]);
      if (party !== this.process) continue;

      transactions.startWithFirstWrite();
      // To the process itself, a plain graph stays plain.
      if (!transactions.opensByItself) graph.transactions = undefined;
    }
    this.holder = party;
  }

  private conclude(commits: boolean): void {
    for (const { extras } of this.all) extras.checkSize();
    if (this.isReadOnly && this.all.some(({ extras }) => extras.haveChanged)) throw readOnlyRefusal();
    if (this.all.some(({ transactions }) => transactions.current.isLost)) throw conflict();

    for (const shared of this.all) if (commits || !holdsWritesBack(shared)) shared.transactions.commit();
  }

  private takeBack(shared: Shared, commits: boolean): void {
    const { transactions, mark, extras } = shared;
    extras.restore();
    if (commits || !holdsWritesBack(shared)) transactions.abort();
    else transactions.rollBackTo(mark);
  }
}
