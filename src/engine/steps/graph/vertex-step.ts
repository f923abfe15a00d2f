import { Direction, isToken, type TokenOf } from '../../../bytecode/tokens.ts';
import { type Adjacency, ANY_LABEL, type Side } from '../../../graph/adjacency.ts';
import { NO_INTS, withRoom } from '../../../graph/arrays.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { tick } from '../../../values/interrupt.ts';
import { FlatMapStep } from '../../plan/shapes.ts';
import type { Detail } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { storedVertex } from './attach.ts';
import type { ElementKind } from './graph-step.ts';

const SIDES: Record<TokenOf<'Direction'>['name'], readonly Side[]> = {
  OUT: ['out'],
  IN: ['in'],
  BOTH: ['out', 'in'],
};

/** `out()`, `inE()` and their relatives. It streams. */
export class VertexStep extends FlatMapStep {
  constructor(
    readonly direction: TokenOf<'Direction'>,
    readonly edgeLabels: readonly string[],
    readonly gives: ElementKind,
  ) {
    super();
  }

  get name(): string {
    return 'VertexStep';
  }

  protected override details(): readonly Detail[] {
    return [this.direction, this.edgeLabels, this.gives];
  }

  /** Outgoing before incoming, and within those in the order of the labels. */
  private adjacencies({ edgeTable }: TinkerGraph): Adjacency[] {
    const adjacencies: Adjacency[] = [];
    for (const side of SIDES[this.direction.name]) {
      if (this.edgeLabels.length === 0) adjacencies.push(edgeTable.adjacency(side, ANY_LABEL));

      for (const label of this.edgeLabels) {
        const code = edgeTable.labels.find(label);
        if (code >= 0) adjacencies.push(edgeTable.adjacency(side, code));
      }
    }
    return adjacencies;
  }

  /** Finds the lists to follow, and looks again only once the graph has changed. */
  laneFinder(): (graph: TinkerGraph) => readonly Adjacency[] {
    let lanes: readonly Adjacency[] = [];
    let foundIn: TinkerGraph | undefined;
    let foundAt = -1;

    return (graph) => {
      if (graph !== foundIn || graph.journal.version !== foundAt) {
        lanes = this.adjacencies(graph);
        foundIn = graph;
        foundAt = graph.journal.version;
      }
      return lanes;
    };
  }

  open(input: Stream, { run }: Context): Stream {
    return new AdjacentStream(input, this, run.graph);
  }
}

class AdjacentStream implements Stream {
  private current: Traverser | null = null;
  private graph: TinkerGraph;
  private readonly lanesIn: (graph: TinkerGraph) => readonly Adjacency[];

  private slots = NO_INTS;
  private position = 0;
  private end = 0;
  /** Several lanes are copied here, so that edges added later in the traversal stay out of all of them. */
  private joined = NO_INTS;

  constructor(
    private readonly input: Stream,
    private readonly step: VertexStep,
    private readonly home: TinkerGraph,
  ) {
    this.graph = home;
    this.lanesIn = step.laneFinder();
  }

  next(): Traverser | null {
    while (this.current === null || this.position === this.end) {
      this.current = this.input.next();
      if (this.current === null) return null;
      this.load(this.current);
    }

    const slot = this.slots[this.position++];
    return this.current.movedTo(
      this.step.gives === 'vertex' ? this.graph.vertexAt(slot) : this.graph.edgeAt(slot),
    );
  }

  reset(): void {
    this.current = null;
    this.input.reset();
  }

  private load(traverser: Traverser): void {
    const { graph, slot } = storedVertex(traverser.value, this.home, this.step);
    const lanes = this.lanesIn(graph);
    this.graph = graph;
    this.position = 0;
    this.end = 0;

    for (const adjacency of lanes) {
      const degree = adjacency.degree(slot);
      if (degree === 0) continue;

      tick(degree);
      const slots = this.step.gives === 'vertex' ? adjacency.neighbours : adjacency.edges;
      if (lanes.length === 1) this.follow(slots, adjacency.starts[slot], degree);
      else this.append(slots, adjacency.starts[slot], degree);
    }
  }

  private follow(slots: Int32Array, start: number, count: number): void {
    this.slots = slots;
    this.position = start;
    this.end = start + count;
  }

  private append(slots: Int32Array, start: number, count: number): void {
    this.joined = withRoom(this.joined, this.end + count);
    this.slots = this.joined;
    for (let i = 0; i < count; i++) this.joined[this.end++] = slots[start + i];
  }
}

function adjacent(gives: ElementKind, direction?: TokenOf<'Direction'>) {
  return (call: StepCall) => {
    const [first] = call.args;
    return new VertexStep(
      isToken(first, 'Direction') ? first : (direction ?? Direction.BOTH),
      call.names(),
      gives,
    );
  };
}

export const vertexSteps: StepBuilders = {
  out: adjacent('vertex', Direction.OUT),
  in: adjacent('vertex', Direction.IN),
  both: adjacent('vertex', Direction.BOTH),
  to: adjacent('vertex'),
  outE: adjacent('edge', Direction.OUT),
  inE: adjacent('edge', Direction.IN),
  bothE: adjacent('edge', Direction.BOTH),
  toE: adjacent('edge'),
};
