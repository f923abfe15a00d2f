/** `pageRank()`, `peerPressure()` and `connectedComponent()`. */
import type { Bytecode } from '../../../bytecode/bytecode.ts';
import { checkName } from '../../../graph/names.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { Edge, isProperty, Vertex } from '../../../values/elements.ts';
import { double } from '../../../values/numbers.ts';
import { textOf } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { connectedComponents } from '../../computer/algorithms/components.ts';
import { type Links, slotCount } from '../../computer/algorithms/links.ts';
import { pageRank } from '../../computer/algorithms/page-rank.ts';
import { peerPressure } from '../../computer/algorithms/peer-pressure.ts';
import { inOrderOfIds, linksAlong, vertexNumbers } from '../../computer/from-graph.ts';
import type {
  ComponentProgram,
  PageRankProgram,
  PeerPressureProgram,
  PropertyProgram,
} from '../../computer/programs.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { Context } from '../../runtime/context.ts';
import { BatchStream, forEachIn, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { ProgramStep } from './program-step.ts';

interface Computed {
  readonly rounds: number;
  /** Absent if the program stopped before it had any values. */
  readonly valueAt?: (slot: number) => Value;
}

/** The vertex that holds an element on a graph computer. */
function hostOf(value: Value | undefined): Vertex | undefined {
  if (value instanceof Vertex) return value;
  if (value instanceof Edge) return value.outVertex;
  return value !== undefined && isProperty(value) ? hostOf(value.element) : undefined;
}

function countsByVertex(traversers: readonly Traverser[], graph: TinkerGraph): Float64Array {
  const counts = new Float64Array(graph.vertexTable.slots);
  for (const { value, bulk } of traversers) {
    const slot = graph.vertexSlot(hostOf(value)?.id ?? null);
    if (slot >= 0) counts[slot] += bulk;
  }
  return counts;
}

/** Holds all traversers back while it gives every vertex of the graph a property, and then lets them go on. */
export abstract class PropertyProgramStep<P extends PropertyProgram = PropertyProgram> extends ProgramStep {
  /** Whether each vertex starts with the number of traversers on it. */
  readonly countsTraversers: boolean = false;

  constructor(
    protected readonly program: P,
    plan: (child: Bytecode) => Plan,
  ) {
    super([plan(program.edges), program.initial ? plan(program.initial) : []]);
    checkName('Property key', program.property);
  }

  override get traits(): number {
    return Trait.barrier;
  }

  protected override details(): readonly Detail[] {
    return [...this.children, this.program.property];
  }

  protected abstract solve(links: Links, graph: TinkerGraph, initial?: Float64Array): Computed;

  /** Adds the property to the view, and gives the number of rounds that it took. */
  compute(context: Context, counts?: Float64Array): number {
    const view = this.viewIn(context);
    const [edges, initial] = this.children;
    const { rounds, valueAt } = this.solve(
      linksAlong(edges, context),
      view,
      initial.length > 0 ? vertexNumbers(initial, context) : counts,
    );

    if (valueAt) view.vertexTable.addComputed(this.program.property, valueAt);
    return rounds;
  }

  open(input: Stream, context: Context): Stream {
    const view = this.viewIn(context);

    const gather = () => {
      const waiting: Traverser[] = [];
      forEachIn(input, (traverser) => waiting.push(traverser));
      if (waiting.length > 0)
        this.compute(context, this.countsTraversers ? countsByVertex(waiting, view) : undefined);
      return waiting;
    };
    return new BatchStream(input, gather, this.span);
  }
}

class PageRankStep extends PropertyProgramStep<PageRankProgram> {
  get name(): string {
    return 'PageRankVertexProgramStep';
  }

  protected override details(): readonly Detail[] {
    return [...super.details(), this.program.iterations - 1];
  }

  protected solve(links: Links, _: TinkerGraph, initial?: Float64Array): Computed {
    const { ranks, rounds } = pageRank(links, this.program, initial);
    return { rounds, valueAt: rounds > 0 ? (slot) => double(ranks[slot]) : undefined };
  }
}

class PeerPressureStep extends PropertyProgramStep<PeerPressureProgram> {
  get name(): string {
    return 'PeerPressureVertexProgramStep';
  }

  protected override details(): readonly Detail[] {
    return [...super.details(), this.program.maxIterations];
  }

  protected solve(links: Links, graph: TinkerGraph, initial?: Float64Array): Computed {
    const { distributeVote, maxIterations } = this.program;
    const { starts } = links;
    const votes = initial ?? new Float64Array(slotCount(links)).fill(1);
    const strengths = distributeVote
      ? votes.map((vote, slot) => vote / (starts[slot + 1] - starts[slot]))
      : votes;

    const { clusters, rounds } = peerPressure(links, strengths, inOrderOfIds(graph), maxIterations);
    return {
      rounds: distributeVote ? rounds + 1 : rounds,
      valueAt: (slot) => graph.vertexTable.ids.get(clusters[slot]),
    };
  }
}

class ComponentStep extends PropertyProgramStep<ComponentProgram> {
  get name(): string {
    return 'ConnectedComponentVertexProgramStep';
  }

  protected solve(links: Links, graph: TinkerGraph): Computed {
    const { components, rounds } = connectedComponents(links, inOrderOfIds(graph));
    return { rounds, valueAt: (slot) => textOf(graph.vertexTable.ids.get(components[slot])) };
  }
}

export function propertyStepFor(
  program: PageRankProgram | PeerPressureProgram | ComponentProgram,
  plan: (child: Bytecode) => Plan,
): PropertyProgramStep {
  if (program.kind === 'PageRank') return new PageRankStep(program, plan);
  return program.kind === 'PeerPressure'
    ? new PeerPressureStep(program, plan)
    : new ComponentStep(program, plan);
}
