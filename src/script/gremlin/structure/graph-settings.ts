/** Between a graph's settings and the configuration keys that TinkerGraph knows them by. */
import { ID_MANAGERS, type IdManagerName } from '../../../graph/id-managers.ts';
import type { CardinalityName, GraphSettings, TinkerGraph } from '../../../graph/tinker-graph.ts';
import { illegalState } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { textOf } from '../../../values/text.ts';
import { booleanSetting, Configuration } from './configuration.ts';

const PREFIX = 'gremlin.tinkergraph.';

const KEYS = {
  vertexIds: `${PREFIX}vertexIdManager`,
  edgeIds: `${PREFIX}edgeIdManager`,
  propertyIds: `${PREFIX}vertexPropertyIdManager`,
  defaultCardinality: `${PREFIX}defaultVertexPropertyCardinality`,
  allowNullPropertyValues: `${PREFIX}allowNullPropertyValues`,
};

type Setting = keyof typeof KEYS;

/** The keys as constants of the graph classes. */
export const KEY_CONSTANTS = {
  GREMLIN_TINKERGRAPH_VERTEX_ID_MANAGER: KEYS.vertexIds,
  GREMLIN_TINKERGRAPH_EDGE_ID_MANAGER: KEYS.edgeIds,
  GREMLIN_TINKERGRAPH_VERTEX_PROPERTY_ID_MANAGER: KEYS.propertyIds,
  GREMLIN_TINKERGRAPH_DEFAULT_VERTEX_PROPERTY_CARDINALITY: KEYS.defaultCardinality,
  GREMLIN_TINKERGRAPH_ALLOW_NULL_PROPERTY_VALUES: KEYS.allowNullPropertyValues,
  GREMLIN_TINKERGRAPH_GRAPH_LOCATION: `${PREFIX}graphLocation`,
  GREMLIN_TINKERGRAPH_GRAPH_FORMAT: `${PREFIX}graphFormat`,
  GREMLIN_TINKERGRAPH_SERVICE: `${PREFIX}service`,
};

export const ID_MANAGER_NAMES = Object.keys(ID_MANAGERS) as IdManagerName[];
const CARDINALITIES: CardinalityName[] = ['single', 'list', 'set'];

/** The configuration that each graph was opened with, which may hold keys of the user's own. */
const openedWith = new WeakMap<TinkerGraph, Configuration>();

function settingsIn(configuration: Configuration): Pick<GraphSettings, Setting> {
  const choice = <Name extends string>(key: string, names: Name[]): Name => {
    const given = textOf(configuration.first(key) ?? names[0]);
    const name = names.find((known) => known === given);
    if (!name) throw illegalState(`${key} cannot be '${given}'`, `it is one of ${names.join(', ')}`);
    return name;
  };
  const nulls = KEYS.allowNullPropertyValues;

  return {
    vertexIds: choice(KEYS.vertexIds, ID_MANAGER_NAMES),
    edgeIds: choice(KEYS.edgeIds, ID_MANAGER_NAMES),
    propertyIds: choice(KEYS.propertyIds, ID_MANAGER_NAMES),
    defaultCardinality: choice(KEYS.defaultCardinality, CARDINALITIES),
    allowNullPropertyValues: booleanSetting(configuration.first(nulls) ?? false, nulls),
  };
}

export function openGraph(Kind: typeof TinkerGraph, configuration: Configuration): TinkerGraph {
  const graph = new Kind(settingsIn(configuration));
  openedWith.set(graph, configuration);
  return graph;
}

/** For a graph that was made without one, the settings in which it differs from a plain graph. */
export function configurationOf(graph: TinkerGraph): Configuration {
  const known = openedWith.get(graph);
  if (known) return known;

  const plain = settingsIn(new Configuration());
  const changed = (Object.keys(KEYS) as Setting[])
    .filter((setting) => graph.settings[setting] !== plain[setting])
    .map((setting) => [KEYS[setting], graph.settings[setting]] as const);
  const graphClass = `org.apache.tinkerpop.gremlin.tinkergraph.structure.${graph.typeName}`;
  return new Configuration(ValueMap.of(changed.length > 0 ? changed : [['gremlin.graph', graphClass]]));
}
