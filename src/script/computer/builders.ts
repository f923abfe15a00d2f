/** `PageRankVertexProgram.build()…create()`, and the same for the other programs and the map-reduces. */
import { ConnectedComponent } from '../../bytecode/options.ts';
import { MAP_REDUCES, MapReduce, type MapReduceKind } from '../../engine/computer/map-reduce.ts';
import { detailsOf } from '../../engine/computer/program-text.ts';
import {
  CLUSTER,
  defaultComponents,
  defaultPageRank,
  defaultPeerPressure,
  defaultShortestPath,
  HALTED_TRAVERSERS,
  oneStep,
  PAGE_RANK,
  type Program,
  SHORTEST_PATHS,
  VertexProgram,
} from '../../engine/computer/programs.ts';
import { illegalState } from '../../values/errors.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { aBoolean, aChild, aToken } from '../gremlin/arguments.ts';
import { memberFor } from '../gremlin/tables.ts';
import { Traversal } from '../gremlin/traversal.ts';
import { type Argument, instance, integer, number, real, text } from '../library/arguments.ts';
import { type ClassDefinition, type Method, type MethodTable, methodTable } from '../methods.ts';

interface Recipe<Draft> {
  readonly name: string;
  readonly constants?: Record<string, Value>;
  begin(): Draft;
  /** The builder's methods: each reads its argument, and says what that changes. */
  readonly setters: Record<string, (value: Argument) => Partial<NoInfer<Draft>>>;
  create(draft: NoInfer<Draft>): Value;
}

class Builder<Draft> extends ValueObject {
  constructor(
    readonly recipe: Recipe<Draft>,
    public draft: Draft,
  ) {
    super();
  }

  get typeName(): string {
    return `${this.recipe.name}.Builder`;
  }

  toString(): string {
    return `${this.recipe.name}.build()`;
  }
}

/** A class with a `build()`, and the methods of its builder. */
function buildable<Draft>(recipe: Recipe<Draft>): { definition: ClassDefinition; table: MethodTable } {
  const { name, constants, begin, setters, create } = recipe;
  const isOwn = (value: Value): value is Builder<Draft> =>
    value instanceof Builder && value.recipe === recipe;

  const methods = memberFor(
    Object.entries(setters),
    (_, change): Method<Builder<Draft>> =>
      (self, [value]) => {
        self.draft = { ...self.draft, ...change(value) };
        return self;
      },
  );

  return {
    definition: { name, constants, methods: { build: () => new Builder(recipe, begin()) } },
    table: methodTable(isOwn, {
      ...methods,
      configure: (self) => self,
      create: (self) => create(self.draft),
    }),
  };
}

const asProgram = (program: Program) => new VertexProgram(program, detailsOf(program));
const property = (key: Argument) => ({ property: text(key) });
const edges = (traversal: Argument) => ({ edges: aChild(traversal) });
const initial = (traversal: Argument) => ({ initial: aChild(traversal) });

const mapReduce = (kind: MapReduceKind) =>
  buildable({
    name: `${kind}MapReduce`,
    constants: { DEFAULT_MEMORY_KEY: MAP_REDUCES[kind].defaultKey },
    begin: () => ({ key: MAP_REDUCES[kind].defaultKey }),
    setters: { memoryKey: (key) => ({ key: text(key) }) },
    create: ({ key }) => new MapReduce(kind, key),
  });

export const BUILDABLES = [
  buildable({
    name: 'PageRankVertexProgram',
    constants: { PAGE_RANK },
    begin: defaultPageRank,
    setters: {
      property,
      edges,
      initialRank: initial,
      alpha: (alpha) => ({ alpha: real(alpha) }),
      epsilon: (epsilon) => ({ epsilon: real(epsilon) }),
      iterations: (count) => ({ iterations: integer(count) }),
    },
    create: asProgram,
  }),

  buildable({
    name: 'PeerPressureVertexProgram',
    constants: { CLUSTER },
    begin: defaultPeerPressure,
    setters: {
      property,
      edges,
      initialVoteStrength: initial,
      maxIterations: (count) => ({ maxIterations: integer(count) }),
      distributeVote: (flag) => ({ distributeVote: aBoolean(flag) }),
    },
    create: asProgram,
  }),

  buildable({
    name: 'ConnectedComponentVertexProgram',
    constants: { COMPONENT: ConnectedComponent.component },
    begin: defaultComponents,
    setters: { property, edges },
    create: asProgram,
  }),

  buildable({
    name: 'ShortestPathVertexProgram',
    constants: { SHORTEST_PATHS },
    begin: defaultShortestPath,
    setters: {
      source: (filter) => ({ source: aChild(filter) }),
      target: (filter) => ({ target: aChild(filter) }),
      edgeTraversal: edges,
      edgeDirection: (direction) => ({ edges: oneStep('toE', aToken('Direction', direction)) }),
      distanceTraversal: (traversal) => ({ distance: aChild(traversal) }),
      distanceProperty: (key) => ({ distance: key === null ? undefined : oneStep('values', text(key)) }),
      maxDistance: (most) => ({ maxDistance: most === null ? undefined : number(most) }),
      includeEdges: (flag) => ({ includeEdges: aBoolean(flag) }),
    },
    create: asProgram,
  }),

  buildable({
    name: 'TraversalVertexProgram',
    constants: { HALTED_TRAVERSERS },
    begin: (): { traversal?: Traversal } => ({}),
    setters: { traversal: (traversal) => ({ traversal: instance(Traversal, 'a traversal', traversal) }) },
    create({ traversal }) {
      if (!traversal) throw illegalState('this program needs a traversal', 'give one with traversal(g.V())');
      return asProgram({ kind: 'Traversal', traversal: traversal.bytecode });
    },
  }),

  buildable({
    name: 'CloneVertexProgram',
    begin: (): Program => ({ kind: 'Clone' }),
    setters: {},
    create: asProgram,
  }),

  mapReduce('ClusterCount'),
  mapReduce('ClusterPopulation'),
  mapReduce('PageRank'),
];
