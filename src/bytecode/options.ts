/** The keys and values that `with()` takes, under the names that users know them by. */

export const WithOptions = {
  tokens: '~tinkerpop.valueMap.tokens',
  none: 0,
  ids: 1,
  labels: 2,
  keys: 4,
  values: 8,
  all: 15,
  indexer: '~tinkerpop.index.indexer',
  list: 0,
  map: 1,
} as const;

export const IO = {
  reader: '~tinkerpop.io.reader',
  writer: '~tinkerpop.io.writer',
  registry: '~tinkerpop.io.registry',
  graphml: 'graphml',
  graphson: 'graphson',
  gryo: 'gryo',
} as const;

export const PageRank = {
  edges: '~tinkerpop.pageRank.edges',
  propertyName: '~tinkerpop.pageRank.propertyName',
  times: '~tinkerpop.pageRank.times',
} as const;

export const PeerPressure = {
  edges: '~tinkerpop.peerPressure.edges',
  propertyName: '~tinkerpop.peerPressure.propertyName',
  times: '~tinkerpop.peerPressure.times',
} as const;

export const ConnectedComponent = {
  component: 'gremlin.connectedComponentVertexProgram.component',
  edges: '~tinkerpop.connectedComponent.edges',
  propertyName: '~tinkerpop.connectedComponent.propertyName',
} as const;

export const ShortestPath = {
  distance: '~tinkerpop.shortestPath.distance',
  edges: '~tinkerpop.shortestPath.edges',
  includeEdges: '~tinkerpop.shortestPath.includeEdges',
  maxDistance: '~tinkerpop.shortestPath.maxDistance',
  target: '~tinkerpop.shortestPath.target',
} as const;
