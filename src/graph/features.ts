/** What a graph can do, in the words and the order of TinkerPop's `features()`. */
import type { IdManagerName } from './id-managers.ts';
import type { TinkerGraph } from './tinker-graph.ts';
import { TinkerTransactionGraph } from './transaction-graph.ts';

export type FeatureGroup = 'Graph' | 'Variable' | 'Vertex' | 'VertexProperty' | 'Edge' | 'EdgeProperty';
export type Features = Readonly<Record<string, boolean>>;

const supported = (...names: string[]): Features => Object.fromEntries(names.map((name) => [name, true]));

const VALUE_KINDS = `Boolean Double Byte FloatArray IntegerArray Float Integer Long Map MixedList Serializable
  String UniformList BooleanArray ByteArray DoubleArray LongArray StringArray`;

export function featuresOf(graph: TinkerGraph): Record<FeatureGroup, Features> {
  const values = supported(...VALUE_KINDS.split(/\s+/).map((kind) => `${kind}Values`));
  const element = (canAddProperty: boolean): Features => ({
    StringIds: true,
    NullPropertyValues: graph.settings.allowNullPropertyValues,
    ...supported('UuidIds', 'NumericIds', 'UserSuppliedIds', 'RemoveProperty'),
    ...(canAddProperty && supported('AddProperty')),
    CustomIds: false,
    AnyIds: true,
  });

  return {
    Graph: {
      Transactions: graph instanceof TinkerTransactionGraph,
      ...supported('IoWrite', 'IoRead', 'Computer', 'Persistence'),
      ConcurrentAccess: false,
      ThreadedTransactions: false,
      ...supported('OrderabilitySemantics', 'ServiceCall'),
    },
    Variable: { Variables: true, ...values },
    Vertex: {
      ...supported('MetaProperties', 'MultiProperties'),
      Upsert: false,
      ...supported('AddVertices', 'RemoveVertices', 'DuplicateMultiProperties'),
      ...element(true),
    },
    VertexProperty: { ...element(false), Properties: true, ...values },
    Edge: { Upsert: false, ...supported('AddEdges', 'RemoveEdges'), ...element(true) },
    EdgeProperty: { Properties: true, ...values },
  };
}

/** The id manager behind a group's `willAllowId()`, if its elements have ids. */
export function idManagerOf({ settings }: TinkerGraph, group: FeatureGroup): IdManagerName | undefined {
  if (group === 'Vertex') return settings.vertexIds;
  if (group === 'Edge') return settings.edgeIds;
  return group === 'VertexProperty' ? settings.propertyIds : undefined;
}
