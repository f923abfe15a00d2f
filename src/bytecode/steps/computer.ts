import type { Declarations } from './declaration.ts';

/** Steps that need a graph computer. Their options are in options.ts. */
export const COMPUTER_STEPS: Declarations = {
  pageRank: {
    help: "Computes each vertex's PageRank, after withComputer(). with() takes PageRank.edges, .propertyName and .times.",
    forms: ['[alpha: number]'],
    flow: 'vertex -> same',
    example: "g.withComputer().V().pageRank().with(PageRank.propertyName, 'rank').valueMap('name', 'rank')",
  },
  peerPressure: {
    help: 'Clusters the vertices by vote, after withComputer(). with() takes PeerPressure.edges, .propertyName and .times.',
    flow: 'vertex -> same',
    example: "g.withComputer().V().peerPressure().group().by(PeerPressureVertexProgram.CLUSTER).by('name')",
  },
  connectedComponent: {
    help: 'Names the component of each vertex, after withComputer(). with() takes ConnectedComponent.edges and .propertyName.',
    flow: 'vertex -> same',
    example: 'g.withComputer().V().connectedComponent().groupCount().by(ConnectedComponent.component)',
  },
  shortestPath: {
    help: 'Finds all shortest paths, after withComputer(). with() takes ShortestPath.target, .edges, .distance, .maxDistance and .includeEdges.',
    flow: 'vertex -> list',
    gives: 'Path',
    example: "g.withComputer().V(1).shortestPath().with(ShortestPath.target, has('name', 'peter'))",
  },
  program: {
    help: 'Runs a vertex program, after withComputer().',
    forms: ['program: any'],
    flow: 'vertex -> same',
    example: 'g.withComputer().V().program(PageRankVertexProgram.build().create(graph)).valueMap()',
  },
};
