import type { Declarations } from './declaration.ts';

/** Steps that need a graph computer. */
export const COMPUTER_STEPS: Declarations = {
  pageRank: {
    help: "Computes each vertex's PageRank, on a graph computer.",
    forms: ['[alpha: number]'],
    flow: 'vertex -> same',
    example: 'g.withComputer().V().pageRank().valueMap()',
  },
  peerPressure: {
    help: 'Clusters the vertices by vote, on a graph computer.',
    flow: 'vertex -> same',
    example: 'g.withComputer().V().peerPressure().valueMap()',
  },
  connectedComponent: {
    help: 'Names the component of each vertex, on a graph computer.',
    flow: 'vertex -> same',
    example: 'g.withComputer().V().connectedComponent().valueMap()',
  },
  shortestPath: {
    help: 'Finds shortest paths, on a graph computer.',
    flow: 'vertex -> list',
    example: 'g.withComputer().V(1).shortestPath()',
  },
  program: {
    help: 'Runs a vertex program, on a graph computer.',
    forms: ['program: any'],
    flow: 'vertex -> same',
    example: 'g.withComputer().V().program(PageRankVertexProgram.build().create(graph))',
  },
};
