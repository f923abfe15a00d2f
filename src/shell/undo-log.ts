import type { Mark } from '../graph/journal.ts';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import { TraversalSource } from '../script/gremlin/traversal.ts';
import type { Value } from '../values/value.ts';

const DEPTH = 20;
/** A script may make a variable on each of 100,000 lines. Past this many, not every statement searches them. */
const FEW_VARIABLES = 200;
const VARIABLES_PER_STATEMENT = 10;

interface Moment {
  readonly graph: TinkerGraph;
  readonly mark: Mark;
  readonly size: number;
  /** The start of the transaction that it lies in. */
  readonly transaction: Mark | undefined;
}

interface Change {
  readonly statement: string;
  readonly before: readonly Moment[];
}

export function graphIn(value: Value | undefined): TinkerGraph | undefined {
  const graph = value instanceof TraversalSource ? value.target.graph : value;
  return graph instanceof TinkerGraph ? graph : undefined;
}

const sizeOf = (graph: TinkerGraph) => graph.vertexTable.size + graph.edgeTable.size;

/** A traversal that failed raises the journal's version, but leaves nothing to undo. */
const hasChanged = ({ graph, mark, size }: Moment) =>
  graph.journal.position !== mark.position || sizeOf(graph) !== size;

/** Once its transaction has been committed or rolled back, there is no way back to a moment. */
const isReachable = ({ graph, transaction }: Moment) =>
  transaction === undefined || transaction === graph.transactions?.openedAt;

const release = ({ graph, mark }: Moment) => graph.journal.release(mark);

/** The way back from the last statements that wrote. It also keeps the graphs' journals short. */
export class UndoLog {
  private changes: Change[] = [];
  private readonly graphs = new Set<TinkerGraph>();
  private statementsUntilSearch = 0;

  constructor(private readonly variables: ReadonlyMap<string, Value>) {}

  /** Call it between statements. */
  trimJournals(): void {
    let values = [this.variables.get('g')];
    if (--this.statementsUntilSearch <= 0) {
      values = [...this.variables.values()];
      this.graphs.clear();
      this.statementsUntilSearch = (values.length - FEW_VARIABLES) / VARIABLES_PER_STATEMENT;
    }

    for (const value of values) {
      const graph = graphIn(value);
      if (graph) this.graphs.add(graph);
    }
    for (const graph of this.graphs) graph.journal.trim();
  }

  /** Runs a statement, and notes the way back if it wrote. */
  record(statement: string, run: () => void): void {
    const moments = Array.from(this.graphs, (graph): Moment => {
      return { graph, mark: graph.mark(), size: sizeOf(graph), transaction: graph.transactions?.openedAt };
    });
    for (const { graph, mark } of moments) graph.journal.hold(mark);

    try {
      run();
    } finally {
      const before = moments.filter(hasChanged);
      for (const moment of moments) if (!before.includes(moment)) release(moment);

      if (before.length > 0) this.changes.push({ statement, before });

      const ended = this.changes.findLastIndex((change) => !change.before.every(isReachable));
      this.forgetOldest(Math.max(ended + 1, this.changes.length - DEPTH));
    }
  }

  /** Returns the statement that it took back. */
  undo(): string | undefined {
    if (this.changes.at(-1)?.before.every(isReachable) === false) this.clear();

    const change = this.changes.pop();
    for (const moment of change?.before ?? []) {
      moment.graph.rollBack(moment.mark);
      release(moment);
    }
    return change?.statement;
  }

  clear(): void {
    this.forgetOldest(this.changes.length);
  }

  private forgetOldest(count: number): void {
    for (const { before } of this.changes.splice(0, count)) before.forEach(release);
  }
}
