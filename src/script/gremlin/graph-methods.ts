import { JavaClass } from '../../bytecode/classes.ts';
import { LocalTarget } from '../../engine/local-target.ts';
import type { ElementTable } from '../../graph/element-table.ts';
import { checkName } from '../../graph/names.ts';
import type { StoredVertex } from '../../graph/stored-vertex.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { TinkerTransactionGraph } from '../../graph/transaction-graph.ts';
import { Element } from '../../values/elements.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import type { Host } from '../host.ts';
import { type CallSite, methodTable } from '../methods.ts';
import { expectString, expectValue, spread, wrongArgument } from './expect.ts';
import { graphHint } from './process/hints.ts';
import { FeatureList } from './structure/feature-methods.ts';
import { configurationOf } from './structure/graph-settings.ts';
import { iteratorOver } from './structure/iterators.ts';
import { readKeyValues } from './structure/key-values.ts';
import { ServiceRegistry } from './structure/service-methods.ts';
import { transactionOf } from './structure/transaction-methods.ts';
import { GraphVariables } from './structure/variable-methods.ts';
import { action } from './tables.ts';
import { TraversalSource } from './traversal.ts';

export function sourceOn(graph: TinkerGraph, host: Host): TraversalSource {
  return new TraversalSource(new LocalTarget(graph, host));
}

/** A key that is given twice gets both values, whatever the graph's default cardinality. */
function addVertex(graph: TinkerGraph, args: Value[], site: CallSite): StoredVertex {
  if (args.length === 1 && typeof args[0] === 'string')
    return graph.atomically(() => graph.addVertex(String(args[0])));

  const { id, label, properties } = readKeyValues(args, site);
  return graph.atomically(() => {
    const vertex = graph.addVertex(label, id);
    for (const [key, value] of properties) vertex.setProperty(key, value, { cardinality: 'list' });
    return vertex;
  });
}

const idOf = (value: Value) => (value instanceof Element ? value.id : value);

function withIds(ids: Value[], find: (id: Value) => Element | undefined): Value {
  return iteratorOver(spread(ids).flatMap((id) => find(idOf(id)) ?? []));
}

function tableFor(graph: TinkerGraph, type: Value | undefined, site: CallSite): ElementTable {
  const name = type instanceof JavaClass ? type.simpleName.replace(/^Tinker/, '') : undefined;
  if (name === 'Vertex') return graph.vertexTable;
  if (name === 'Edge') return graph.edgeTable;
  throw wrongArgument('the class Vertex or Edge', type, site);
}

function createIndex(graph: TinkerGraph, [name, type]: Value[], site: CallSite): void {
  const key = expectString(name, site);
  checkName('Property key', key);
  tableFor(graph, type, site).indexedKeys.add(key);
}

function clear(graph: TinkerGraph): void {
  graph.atomically(() => {
    for (const vertex of graph.vertices()) {
      tick();
      vertex.remove();
    }
  });

  graph.variables.clear();
  graph.vertexTable.indexedKeys.clear();
  graph.edgeTable.indexedKeys.clear();
  // Going back to the present changes nothing but the count of ids, which starts afresh.
  graph.rollBack({ ...graph.mark(), version: -1, lastId: -1 });
}

export const graphMethods = methodTable(
  (value) => value instanceof TinkerGraph,
  {
    traversal: (self, _, { host }) => sourceOn(self, host),
    tx: transactionOf,
    features: (self) => new FeatureList(self),
    variables: (self) => new GraphVariables(self.variables),
    configuration: configurationOf,
    getServiceRegistry: (self) => new ServiceRegistry(self),

    addVertex,
    vertices: (self, ids) =>
      ids.length === 0 ? iteratorOver(self.vertices()) : withIds(ids, (id) => self.vertex(id)),
    edges: (self, ids) =>
      ids.length === 0 ? iteratorOver(self.edges()) : withIds(ids, (id) => self.edge(id)),
    vertex: (self, [id], site) => self.vertex(expectValue(id, site)) ?? null,
    edge: (self, [id], site) => self.edge(expectValue(id, site)) ?? null,
    hasVertex: (self, [id], site) => self.vertexSlot(expectValue(id, site)) >= 0,
    hasEdge: (self, [id], site) => self.edgeSlot(expectValue(id, site)) >= 0,
    removeVertex: action((self, [id], site) => self.vertex(expectValue(id, site))?.remove()),
    removeEdge: action((self, [id], site) => self.edge(expectValue(id, site))?.remove()),
    getVerticesCount: (self) => self.vertexTable.size,
    getEdgesCount: (self) => self.edgeTable.size,

    createIndex: action(createIndex),
    dropIndex: action((self, [key, type], site) =>
      tableFor(self, type, site).indexedKeys.delete(expectString(key, site)),
    ),
    getIndexedKeys: (self, [type], site) => new ValueSet(tableFor(self, type, site).indexedKeys),

    clear: action(clear),
    close: action((self) => self instanceof TinkerTransactionGraph && transactionOf(self).close()),
  },
  (_, name) => graphHint(name),
);
