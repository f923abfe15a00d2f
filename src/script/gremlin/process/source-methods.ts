import { Bytecode } from '../../../bytecode/bytecode.ts';
import { StrategySpec } from '../../../bytecode/classes.ts';
import { SOURCE_OPTIONS, START_STEPS } from '../../../bytecode/signatures.ts';
import { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { type ClassDefinition, type Method, methodTable, type StaticMethod } from '../../methods.ts';
import { remoteTargetOf, targetFor } from '../../remote/sources.ts';
import { RemoteTransaction } from '../../remote/transaction.ts';
import { sparql } from '../../sparql/sparql-step.ts';
import { aGraph } from '../arguments.ts';
import { sourceOn } from '../graph-methods.ts';
import { transactionOf } from '../structure/transaction-methods.ts';
import { action, memberFor, unsupported } from '../tables.ts';
import { Traversal, TraversalSource } from '../traversal.ts';
import { sourceHint } from './hints.ts';
import { instruction } from './instructions.ts';
import { SOURCE_CLASSES, sourceClassIn, sourceOfClass } from './source-classes.ts';
import { stepMethods } from './steps.ts';

const startSteps = memberFor(START_STEPS.entries(), (name): Method<TraversalSource> => {
  const add = stepMethods[name];
  return (self, args, site) => add(new Traversal(self), args, site);
});

const options = memberFor(
  SOURCE_OPTIONS,
  (name, signature): Method<TraversalSource> =>
    (self, args, { span }) =>
      self.withOption(instruction(name, signature, args, span)),
);

function graphOf({ target }: TraversalSource): Value {
  if (target.graph === undefined) throw unsupported(`the graph behind ${target} is not in this process`);
  return target.graph;
}

function strategiesOf(source: TraversalSource): Value[] {
  const { rows } = source.target.explain(new Bytecode(source.options, [{ name: 'inject', args: [] }]));
  return rows.map((row) => new StrategySpec(row.strategy));
}

export const sourceMethods = methodTable(
  (value) => value instanceof TraversalSource,
  {
    ...startSteps,
    ...options,
    sparql,
    tx(self) {
      const remote = remoteTargetOf(self);
      return remote ? RemoteTransaction.of(remote, self.options) : transactionOf(graphOf(self));
    },
    getGraph: graphOf,
    getStrategies: strategiesOf,
    getBytecode: (self) => new Bytecode(self.options, []),
    clone: (self) => sourceOfClass(self.typeName, self.target, self.options),
    close: action((self) => remoteTargetOf(self)?.close()),
  },
  (_, name) => sourceHint(name),
);

/** What `traversal()` gives: a source that has yet to be told its graph. */
export class AnonymousTraversalSource extends ValueObject {
  constructor(readonly sourceClass: string) {
    super();
  }

  get typeName(): string {
    return 'AnonymousTraversalSource';
  }

  toString(): string {
    return this.typeName;
  }
}

const withGraph: Method<AnonymousTraversalSource> = ({ sourceClass }, [graph], site) =>
  sourceOfClass(sourceClass, targetFor(graph, site) ?? sourceOn(aGraph(graph), site.host).target);

const withGraphByOldName: Method<AnonymousTraversalSource> = (self, args, site) => {
  site.host.hint(`TinkerPop 3.8 writes traversal().${site.name}(graph) as traversal().with(graph)`);
  return withGraph(self, args, site);
};

export const anonymousSourceMethods = methodTable(
  (value) => value instanceof AnonymousTraversalSource,
  {
    with: withGraph,
    withEmbedded: withGraphByOldName,
    withGraph: withGraphByOldName,
    withRemote: withGraphByOldName,
  },
  (_, name) =>
    START_STEPS.has(name) ? `name the graph first: traversal().with(graph).${name}()` : undefined,
);

export const graphSourceMethods = methodTable((value) => value instanceof TinkerGraph, {
  traversal: (graph, [type], { host }) => sourceOfClass(sourceClassIn(type), sourceOn(graph, host).target),
});

export const sourceFunctions: Record<string, StaticMethod> = {
  traversal: ([type]) => new AnonymousTraversalSource(sourceClassIn(type)),
};

export const sourceClasses: ClassDefinition[] = [
  { name: 'AnonymousTraversalSource', methods: sourceFunctions },
  ...SOURCE_CLASSES.map((name) => ({ name })),
  { name: 'GraphTraversal' },
  { name: 'Traversal' },
];
