import { expect, test } from 'vitest';
import { answersOn, testAnswers, testErrors } from '../engine/answers.ts';

const done = '.submit().get()';
const ranks = 'graph.compute().program(PageRankVertexProgram.build().create())';
const votes = 'graph.compute().program(PeerPressureVertexProgram.build().create())';
const paths = (settings) =>
  `graph.compute().program(ShortestPathVertexProgram.build()${settings}.create())${done}.memory()`;

testAnswers('modern', [
  [
    'PageRankVertexProgram.build().alpha(1).create()',
    'PageRankVertexProgram[alpha=1.0, epsilon=1.0E-5, iterations=20]',
  ],
  [
    'ShortestPathVertexProgram.build().edgeDirection(OUT).create(graph)',
    'ShortestPathVertexProgram[edgeTraversal=[VertexStep(OUT,edge)], includeEdges=false]',
  ],
  ["ClusterCountMapReduce.build().memoryKey('n').create()", 'ClusterCountMapReduce[n]'],
  [
    '[Computer.compute(), Computer.compute(SparkGraphComputer), graph.compute()]',
    'graphcomputer sparkgraphcomputer tinkergraphcomputer',
  ],
  ['base = Computer.compute(); [base.workers(2).workers, base.workers]', '2 -1'],
  ['graph.compute().features().supportsEdgeAddition()', 'false'],

  [`${ranks}${done}`, 'result[tinkergraph[vertices:6 edges:0],memory[size:0]]'],
  [`${ranks}${done}.memory().iteration`, '11'],
  [`${ranks}.persist(GraphComputer.Persist.EDGES)${done}.graph()`, 'tinkergraph[vertices:6 edges:6]'],
  [`${ranks}.persist(GraphComputer.Persist.NOTHING)${done}.graph()`, 'emptygraph[empty]'],
  [`${ranks}${done}.graph().traversal().V().properties().id().dedup().count()`, '18'],
  [
    `${ranks}.vertices(has('lang')).vertexProperties(__.properties('name'))${done}.graph().traversal().V().values()`,
    'lop 0.5 ripple 0.5',
  ],
  [
    `${ranks}.vertices(has('lang')).mapReduce(PageRankMapReduce.build().create())${done}.memory().pageRank*.key`,
    '3 5',
  ],
  [
    `${votes}.mapReduce(ClusterPopulationMapReduce.build().create()).mapReduce(ClusterCountMapReduce.build().create())${done}.memory().asMap()`,
    'clusterPopulation={1=5, 6=1} clusterCount=2',
  ],
  [
    `graph.compute().program(PeerPressureVertexProgram.build().distributeVote(true).property('c').create())${done}.graph().traversal().V().values('c')`,
    '1 2 3 4 5 6',
  ],
  [
    `graph.compute().program(ConnectedComponentVertexProgram.build().create())${done}.memory().iteration`,
    '3',
  ],
  [`${paths('')}.iteration`, '5'],
  [
    `${paths(".source(has('name', 'peter')).target(has('name', 'ripple')).includeEdges(true)")}.get(ShortestPathVertexProgram.SHORTEST_PATHS)`,
    '[v[6],e[12][6-created->3],v[3],e[11][4-created->3],v[4],e[10][4-created->5],v[5]]',
  ],
  [
    `graph.compute().edges(bothE('knows')).program(CloneVertexProgram.build().create())${done}.graph()`,
    'tinkergraph[vertices:6 edges:2]',
  ],
  [
    `graph.compute().vertices(hasLabel('person')).program(TraversalVertexProgram.build().traversal(g.V().both().groupCount('a').by('name')).create())${done}.memory().a`,
    'vadas=1 josh=1 marko=2',
  ],
]);

testErrors('modern', [
  ['graph.compute().submit()', 'The computer has no vertex program or map reducers to execute'],
  [
    `job = ${ranks}; job.submit(); job.submit()`,
    'This computer has already had a vertex program submitted to it',
  ],
  [`${ranks}${done}.memory().nothing`, 'The memory does not have a value for provided key: nothing'],
  ['graph.compute(SparkGraphComputer)', 'SparkGraphComputer needs a JVM, and gremsh has none'],
  ['TraversalVertexProgram.build().create()', 'this program needs a traversal'],
  [`${ranks}.workers(0).submit()`, "the strategy's setting workers must be one or more, but is the number 0"],
]);

test('only the original as the result graph gets the property, and only once', () => {
  const answers = answersOn('modern');
  const stored = 'g.V().values(PageRankVertexProgram.PAGE_RANK).count()';

  answers(`${ranks}${done}`);
  expect(answers(stored)).toBe('0');

  answers(`2.times { ${ranks}.result(GraphComputer.ResultGraph.ORIGINAL)${done} }`);
  expect(answers(stored)).toBe('6');
});
