/** The stock vertex programs, as data: what `program()` and `graph.compute()` are given. */
import { Bytecode } from '../../bytecode/bytecode.ts';
import { ConnectedComponent } from '../../bytecode/options.ts';
import type { Numeric } from '../../values/numbers.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import type { RankSettings } from './algorithms/page-rank.ts';

export const PAGE_RANK = 'gremlin.pageRankVertexProgram.pageRank';
export const CLUSTER = 'gremlin.peerPressureVertexProgram.cluster';
export const SHORTEST_PATHS = 'gremlin.shortestPathVertexProgram.shortestPaths';
export const HALTED_TRAVERSERS = 'gremlin.traversalVertexProgram.haltedTraversers';

/** A program that gives every vertex a property. */
export interface PropertyProgram {
  readonly property: string;
  readonly edges: Bytecode;
  /** What a vertex starts with: its rank, or the strength of its vote. */
  readonly initial?: Bytecode;
}

export interface PageRankProgram extends PropertyProgram, RankSettings {
  readonly kind: 'PageRank';
}

export interface PeerPressureProgram extends PropertyProgram {
  readonly kind: 'PeerPressure';
  readonly maxIterations: number;
  /** Whether a vertex divides its vote among its edges. */
  readonly distributeVote: boolean;
}

export interface ComponentProgram extends PropertyProgram {
  readonly kind: 'ConnectedComponent';
}

export interface ShortestPathProgram {
  readonly kind: 'ShortestPath';
  readonly source?: Bytecode;
  readonly target?: Bytecode;
  readonly edges?: Bytecode;
  /** Without it, a distance is a number of hops. */
  readonly distance?: Bytecode;
  readonly maxDistance?: Numeric;
  readonly includeEdges: boolean;
}

export interface TraversalProgram {
  readonly kind: 'Traversal';
  readonly traversal: Bytecode;
}

export type Program =
  | PageRankProgram
  | PeerPressureProgram
  | ComponentProgram
  | ShortestPathProgram
  | TraversalProgram
  | { readonly kind: 'Clone' };

export const oneStep = (name: string, ...args: Value[]) => new Bytecode([], [{ name, args }]);

export const defaultPageRank = (): PageRankProgram => ({
  kind: 'PageRank',
  property: PAGE_RANK,
  edges: oneStep('outE'),
  alpha: 0.85,
  epsilon: 0.00001,
  iterations: 20,
});

export const defaultPeerPressure = (): PeerPressureProgram => ({
  kind: 'PeerPressure',
  property: CLUSTER,
  edges: oneStep('outE'),
  maxIterations: 30,
  distributeVote: false,
});

export const defaultComponents = (): ComponentProgram => ({
  kind: 'ConnectedComponent',
  property: ConnectedComponent.component,
  edges: oneStep('bothE'),
});

export const defaultShortestPath = (): ShortestPathProgram => ({ kind: 'ShortestPath', includeEdges: false });

/** A program as a script holds it. */
export class VertexProgram extends ValueObject {
  constructor(
    readonly program: Program,
    private readonly details: readonly string[],
  ) {
    super();
  }

  get typeName(): string {
    return `${this.program.kind}VertexProgram`;
  }

  toString(): string {
    const { details } = this;
    return details.length > 0 ? `${this.typeName}[${details.join(', ')}]` : this.typeName;
  }
}
