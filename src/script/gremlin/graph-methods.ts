import { JavaClass } from '../../bytecode/classes.ts';
import { LocalTarget } from '../../engine/local-target.ts';
import type { ElementTable } from '../../graph/element-table.ts';
import { checkName } from '../../graph/names.ts';
import type { StoredVertex } from '../../graph/stored-vertex.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { TinkerTransactionGraph } from '../../graph/transaction-graph.ts';
import { Element } from '../../values/elements.ts';
import { ValueSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import { computeOn } from '../computer/computers.ts';
import { savePersisted } from '../files/persistence.ts';
import type { Host } from '../host.ts';
import { given, text } from '../library/arguments.ts';
import { methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { ItemIterator } from '../runtime/sequences.ts';
import { spread } from './arguments.ts';
import { graphHint } from './process/hints.ts';
import { FeatureList } from './structure/feature-methods.ts';
import { configurationOf } from './structure/graph-settings.ts';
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
function addVertex(graph: TinkerGraph, args: Value[]): StoredVertex {
  if (args.length === 1 && typeof args[0] === 'string')
    return graph.atomically(() => graph.addVertex(String(args[0])));

  const { id, label, properties } = readKeyValues(args);
  return graph.atomically(() => {
    const vertex = graph.addVertex(label, id);
    for (const [key, value] of properties) vertex.setProperty(key, value, { cardinality: 'list' });
    return vertex;
  });
}

const idOf = (value: Value) => (value instanceof Element ? value.id : value);

function withIds(ids: Value[], find: (id: Value) => Element | undefined): Value {
  return new ItemIterator(spread(ids).flatMap((id) => find(idOf(id)) ?? []));
}

function tableFor(graph: TinkerGraph, type: Value | undefined): ElementTable {
  const name = type instanceof JavaClass ? type.simpleName.replace(/^Tinker/, '') : undefined;
  if (name === 'Vertex') return graph.vertexTable;
  if (name === 'Edge') return graph.edgeTable;
  throw new WrongArgument('the class Vertex or Edge', type);
}

function createIndex(graph: TinkerGraph, [name, type]: Value[]): void {
  const key = text(name);
  checkName('Property key', key);
  tableFor(graph, type).indexedKeys.add(key);
}

export const graphMethods = methodTable(
  (value) => value instanceof TinkerGraph,
  {
    compute: computeOn,
    tx: transactionOf,
    features: (self) => new FeatureList(self),
    variables: (self) => new GraphVariables(self.variables),
    configuration: configurationOf,
    getServiceRegistry: (self) => new ServiceRegistry(self),

    addVertex,
    vertices: (self, ids) =>
      ids.length === 0 ? new ItemIterator(self.vertices()) : withIds(ids, (id) => self.vertex(id)),
    edges: (self, ids) =>
      ids.length === 0 ? new ItemIterator(self.edges()) : withIds(ids, (id) => self.edge(id)),
    vertex: (self, [id]) => self.vertex(given(id)) ?? null,
    edge: (self, [id]) => self.edge(given(id)) ?? null,
    hasVertex: (self, [id]) => self.vertexSlot(given(id)) >= 0,
    hasEdge: (self, [id]) => self.edgeSlot(given(id)) >= 0,
    removeVertex: action((self, [id]) => self.vertex(given(id))?.remove()),
    removeEdge: action((self, [id]) => self.edge(given(id))?.remove()),
    getVerticesCount: (self) => self.vertexTable.size,
    getEdgesCount: (self) => self.edgeTable.size,

    createIndex: action(createIndex),
    dropIndex: action((self, [key, type]) => tableFor(self, type).indexedKeys.delete(text(key))),
    getIndexedKeys: (self, [type]) => new ValueSet(tableFor(self, type).indexedKeys),

    clear: action((self) => self.atomically(() => self.clear())),
    close: action((self, _, { host }) => {
      if (self instanceof TinkerTransactionGraph) transactionOf(self).close();
      savePersisted(self, host);
    }),
  },
  (_, name) => graphHint(name),
);
