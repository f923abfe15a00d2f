import { packageFile } from '../../formats/package-files.ts';

export const PLUGIN_ACTIONS = ['list', 'use', 'unuse'] as const;

export const SUGAR = 'tinkerpop.sugar';
export const EXAMPLE = 'sample.social';

/**
 * The plugins that come with gremsh, and whether each starts active, as in the Gremlin Console. Only Sugar and
 * the example change anything by being active: what the others bring is always there.
 */
export const BUILT_IN: Readonly<Record<string, boolean>> = {
  'tinkerpop.server': true,
  'tinkerpop.gephi': false,
  'tinkerpop.utilities': true,
  'tinkerpop.tinkergraph': true,
  [SUGAR]: false,
  'tinkerpop.credentials': false,
  'tinkerpop.sparql': false,
  [EXAMPLE]: false,
};

/** TinkerPop's Maven modules whose work gremsh does itself. */
export const BUILT_IN_ARTIFACT =
  /^org\.apache\.tinkerpop (sparql-gremlin|tinkergraph-gremlin|gremlin-(console|core|driver|groovy|server|util))( |$)/;

export const JVM_PLUGIN = /^(tinkerpop\.(neo4j|hadoop|spark|giraph)|janusgraph\.imports)$/;

export const examplePath = () => packageFile('samples', 'social-dsl.js');
