import { PropertyList } from '../../graph/property-column.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { blame } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { long } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import type { Mapper } from '../plan/shapes.ts';
import type { Plan, Step } from '../plan/step.ts';
import type { Context } from '../runtime/context.ts';
import type { Traverser } from '../runtime/traverser.ts';
import { DedupStep } from '../steps/filter/dedup.ts';
import { storedVertex } from '../steps/graph/attach.ts';
import { type ElementKind, tableOf } from '../steps/graph/graph-step.ts';
import { PropertiesStep } from '../steps/graph/properties.ts';
import { VertexStep } from '../steps/graph/vertex-step.ts';
import { type Accumulator, type AccumulatorMaker, ReducingStep } from '../steps/reduce/reducing-step.ts';
import type { Tally } from '../steps/reduce/tallies.ts';
import type { TallyStep } from '../steps/reduce/totals.ts';
import type { Frontier } from './frontier.ts';
import { SlotSet } from './slot-set.ts';
import { type Party, Sweep } from './sweep.ts';

/** Adds a frontier to a total, and gives the number of traversers that this stood for. */
type Sink = (frontier: Frontier, graph: TinkerGraph, tally: Tally) => number;

const countSink: Sink = (frontier, _, tally) => {
  const count = frontier.total();
  tally.addValue(null, count);
  return count;
};

function degreeSink(hop: VertexStep): Sink {
  const lanesIn = hop.laneFinder();

  return ({ slots, bulks, size }, graph, tally) => {
    let count = 0;
    for (const adjacency of lanesIn(graph)) {
      for (let at = 0; at < size; at++) count += adjacency.degree(slots[at]) * bulks[at];
    }
    tally.addValue(null, count);
    return count;
  };
}

/** `dedup().count()`. A frontier may list an element twice, and a total may be fed several frontiers. */
function distinctSink(kind: ElementKind): Sink {
  const seenBy = new WeakMap<Tally, SlotSet>();

  return ({ slots, size }, graph, tally) => {
    const seen = seenBy.get(tally) ?? new SlotSet(kind, graph);
    seenBy.set(tally, seen);

    const count = seen.addAll(slots, size);
    tally.addValue(null, count);
    return count;
  };
}

function columnSink(key: string, kind: ElementKind): Sink {
  return ({ slots, bulks, size }, graph, tally) => {
    const column = tableOf(graph, kind).columns.get(key);
    if (!column) return 0;
    tick(size);

    let count = 0;
    for (let at = 0; at < size; at++) {
      const cell = column.get(slots[at]);
      if (cell === undefined) continue;

      if (column.hasLists && cell instanceof PropertyList) {
        for (const { value } of cell.records) tally.addValue(value, bulks[at]);
        count += bulks[at] * cell.records.length;
      } else {
        tally.addValue(cell, bulks[at]);
        count += bulks[at];
      }
    }
    return count;
  };
}

function sinkFor(last: Step, kind: ElementKind): Sink {
  if (last instanceof DedupStep) return distinctSink(kind);
  if (last instanceof PropertiesStep) return columnSink(last.keys[0], kind);
  return last instanceof VertexStep ? degreeSink(last) : countSink;
}

/**
 * A sweep that ends in `count()`, `dedup().count()`, or `values(key)` and a total, and so makes no traversers at all. A last hop
 * before `count()` is never taken: the degrees tell how many it would reach.
 */
export class SweepTotalStep extends ReducingStep {
  constructor(
    steps: Plan,
    private readonly total: TallyStep,
  ) {
    super([steps]);
  }

  get name(): string {
    return `Sweep${this.total.name}`;
  }

  /** `by(out().count())` is only a look at the degrees. */
  override shortcut(context: Context): Mapper {
    const [[hop, more]] = this.children;
    if (more || !(hop instanceof VertexStep)) return super.shortcut(context);

    const lanesIn = hop.laneFinder();
    return ({ value }) => {
      const { graph, slot } = storedVertex(value, context.run.graph, hop);
      let count = 0;
      for (const adjacency of lanesIn(graph)) count += adjacency.degree(slot);
      return long(count);
    };
  }

  accumulators(context: Context): AccumulatorMaker {
    const [steps] = this.children;
    const last = steps[steps.length - 1];
    const sinkTakesLast = [VertexStep, PropertiesStep, DedupStep].some((kind) => last instanceof kind);
    const sweep = new Sweep(sinkTakesLast ? steps.slice(0, -1) : steps, steps[0], context);
    const sink = sinkFor(last, sweep.kind);
    const meter = sinkTakesLast ? context.measuring(last).meter : undefined;

    const flush = (party: Party, tally: Tally) => {
      const frontier = sweep.run(party);
      const start = meter ? performance.now() : 0;
      try {
        const count = sink(frontier, party.graph, tally);
        meter?.note(count, 0, start);
      } catch (error) {
        throw blame(error, this.total.span);
      }
      frontier.release();
    };
    return (earlier) => new SweepAccumulator(sweep, flush, this.total.tally(earlier));
  }
}

class SweepAccumulator implements Accumulator {
  private party: Party | undefined = undefined;

  constructor(
    private readonly sweep: Sweep,
    private readonly flush: (party: Party, tally: Tally) => void,
    private readonly tally: Tally,
  ) {}

  add(traverser: Traverser): void {
    const joined = this.sweep.join(traverser, this.party);
    if (this.party && joined !== this.party) this.flush(this.party, this.tally);
    this.party = joined;
  }

  result(): Value | undefined {
    if (this.party) this.flush(this.party, this.tally);
    this.party = undefined;
    return this.tally.result();
  }
}
