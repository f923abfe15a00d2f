import { describe, expect, test } from 'vitest';
import { answersOn, testAnswers, testErrors } from './answers.ts';

const c = 'g.withComputer()';
const rank = ".with(PageRank.propertyName, 'rank')";
const thousandths = ".map(values('rank').math('floor(_ * 1000)')).asNumber(GType.INT)";
const clusters = ".with(PeerPressure.propertyName, 'c').values('c')";
const components = '.values(ConnectedComponent.component)';
const people = "Computer.compute().vertices(hasLabel('person'))";

describe('the algorithms', () => {
  testAnswers('modern', [
    [`${c}.V().pageRank()${rank}${thousandths}`, '113 145 304 145 175 113'],
    [`${c}.V(3).pageRank()${rank}${thousandths}`, '304'],
    [`${c}.V().pageRank(0.5)${rank}${thousandths}`, '131 153 258 153 170 131'],
    [`${c}.V().pageRank()${rank}.with(PageRank.times, 0)${thousandths}.dedup()`, '166'],
    [`${c}.V().pageRank()${rank}.times(3)${thousandths}`, '112 145 309 145 174 112'],
    [
      `${c}.V().pageRank()${rank}.with(PageRank.edges, outE().has('weight', gt(0.45)))${thousandths}`,
      '124 176 124 176 274 124',
    ],
    [`${c}.V().out('created').pageRank()${rank}.times(0).dedup().values('rank')`, '3.0 1.0'],
    [`${c}.V().peerPressure()${clusters}`, '1 1 1 1 1 6'],
    [`${c}.V().peerPressure().with(PeerPressure.times, 0)${clusters}`, '1 2 3 4 5 6'],
    [
      `${c}.V().has('name', 'josh').peerPressure().with(PeerPressure.propertyName, 'c').both().values('c')`,
      '4 4 1',
    ],
    [`${c}.V().connectedComponent()${components}.dedup().is(typeOf(String))`, '1'],
    [
      `${c}.V().connectedComponent().with(ConnectedComponent.edges, bothE('knows'))${components}`,
      '1 1 3 1 5 6',
    ],
    [`${c}.V().connectedComponent().with(ConnectedComponent.edges, inE())${components}`, '1 2 3 3 5 3'],
    [`${c}.V(2).shortestPath().with(ShortestPath.maxDistance, 1)`, '[v[2],v[1]] [v[2]]'],
    [`${c}.V(5).shortestPath().with(ShortestPath.edges, IN).count()`, '3'],
    [
      `${c}.V(1).shortestPath().with(ShortestPath.target, hasId(4)).with(ShortestPath.distance, 'weight')`,
      '[v[1],v[3],v[4]]',
    ],
    [`${c}.V(1).shortestPath().with(ShortestPath.distance, 'missing').count()`, '10'],
    [
      `${c}.V(1).shortestPath().with(ShortestPath.target, hasId(6)).with(ShortestPath.distance, constant(-1))`,
      '[v[1],v[4],v[3],v[6]]',
    ],
    [
      `${c}.V(1).pageRank()${rank}.shortestPath().with(ShortestPath.target, has('rank', gt(0.2)))`,
      '[v[1],v[3]]',
    ],
    [`${c}.V(3).program(PageRankVertexProgram.build().property('rank').create(graph))${thousandths}`, '304'],
  ]);

  /** A graph from `[from, to, weight]` rows, whose vertices have their names for ids. */
  function answersOnEdges(edges: string) {
    const answers = answersOn();
    answers(`${edges}.each { from, to, weight ->
      def (a, b) = [from, to].collect { graph.vertex(it) ?: graph.addVertex(T.id, it) }
      a.addEdge('to', b, 'weight', weight) }`);
    return answers;
  }

  const fromAToC = `${c}.V('a').shortestPath().with(ShortestPath.target, hasId('c'))`;

  test('parallel edges are one path unless edges are shown, and a loop is none', () => {
    const answers = answersOnEdges("[['a', 'c', 2], ['a', 'c', 1], ['a', 'a', 0], ['c', 'c', 0]]");
    const withEdges = `${fromAToC}.with(ShortestPath.includeEdges)`;

    expect(answers(fromAToC)).toBe('[v[a],v[c]]');
    expect(answers(`${withEdges}.count()`)).toBe('2');
    expect(answers(`${withEdges}.with(ShortestPath.distance, 'weight').unfold().values('weight')`)).toBe('1');
  });

  test.each([
    ['', '2'],
    ['d', '1'],
  ])('distances add up in their own type: 0.1%s', (type, count) => {
    const answers = answersOnEdges(
      `[['a', 'b', 0.1${type}], ['b', 'c', 0.2${type}], ['a', 'c', 0.3${type}]]`,
    );
    expect(answers(`${fromAToC}.with(ShortestPath.distance, 'weight').count()`)).toBe(count);
  });

  test('removed elements take no part, and an empty graph gives nothing', () => {
    const answers = answersOn('modern');
    answers('g.V(1, 3).drop()');
    expect(answers(`${c}.V().connectedComponent()${components}`)).toBe('2 4 4 6');
    expect(answers(`${c}.V().pageRank()${rank}${thousandths}`)).toBe('206 206 381 206');

    answers('g.V().drop()');
    expect(answers(`${c}.V().pageRank().peerPressure().connectedComponent().shortestPath()`)).toBe('');
  });
});

describe('the view', () => {
  testAnswers('modern', [
    [`${c}.V(2).pageRank()${rank}.properties().key()`, 'name age rank'],
    [
      `${c}.V(2).connectedComponent().with(ConnectedComponent.propertyName, 'age').valueMap()`,
      '[name:[vadas],age:[1]]',
    ],
    [`${c}.V(2).pageRank().next().keys()`, 'name age'],
    [`${c}.V(2).path().next()[0].is(g.V(2).next())`, 'true'],
    [
      `${c}.withStrategies(HaltedTraverserStrategy.detached()).V(2).pageRank()${rank}.next().keys()`,
      'name age rank',
    ],
    [`${c}.withStrategies(HaltedTraverserStrategy.reference()).V(2).next().keys().size()`, '0'],
    [`${c}.withStrategies(ReadOnlyStrategy).V().pageRank().count()`, '6'],
    [`${c}.withStrategies(new SubgraphStrategy(edges: hasLabel('knows'))).V(1).shortestPath().count()`, '3'],
    [`g.withComputer(${people}).V().out().values('name')`, 'vadas josh'],
    [`g.withComputer(${people}).E().count()`, '2'],
    ["g.withComputer(Computer.compute().vertices(has('lang').or().has('age', 27))).V()", 'v[2] v[3] v[5]'],
    [
      `${c}.V().has('lang').or().has('age', 27).pageRank()${rank}.times(0).hasId(2).or().hasId(3).and().has('rank', 1)`,
      'v[2] v[3]',
    ],
    [`g.withComputer(${people}).V().pageRank()${rank}${thousandths}`, '206 293 293 206'],
    ["g.withComputer(Computer.compute().edges(outE('knows'))).V().both()", 'v[2] v[4]'],
    ["g.withComputer(Computer.compute().edges(outE().limit(1))).V().outE().values('weight').count()", '3'],
    [
      "g.withStrategies(VertexProgramStrategy.build().vertices(has('lang')).workers(4).create()).V()",
      'v[3] v[5]',
    ],
  ]);

  test('computing changes nothing, and uses up no ids', () => {
    const [computed, untouched] = [answersOn('modern'), answersOn('modern')];
    computed(`${c}.V().pageRank().peerPressure().connectedComponent().iterate()`);

    for (const check of ['g.V().valueMap()', "g.addV().property('a', 1).properties().id()"])
      expect(computed(check)).toBe(untouched(check));
  });

  test('it sees an open transaction, and a rollback takes back what it has persisted', () => {
    const answers = answersOn();
    const persisting = 'g.withComputer(Computer.compute().result(GraphComputer.ResultGraph.ORIGINAL))';
    answers(
      'graph = TinkerTransactionGraph.open(); g = traversal().with(graph); g.addV().iterate(); g.tx().commit()',
    );
    answers('g.addV()');

    expect(answers(`${persisting}.V().pageRank()${rank}.count()`)).toBe('2');
    expect(answers("g.V().values('rank')")).toBe('0.5 0.5');
    answers('g.tx().rollback()');
    expect(answers('g.V().valueMap()')).toBe('[]');
  });

  test('explain() and profile() show the programs', () => {
    const answers = answersOn('modern');
    const steps = /PageRankVertexProgramStep.*ComputerResultStep/;

    expect(answers(`${c}.V().pageRank().explain()`)).toMatch(steps);
    expect(answers(`${c}.V().pageRank().profile()`)).toMatch(steps);
  });
});

describe('refusals', () => {
  const unsupported = 'The following step is currently not supported on GraphComputer:';
  const unverified = `${c}.withoutStrategies(ComputerVerificationStrategy)`;

  testErrors('modern', [
    ['g.V().pageRank()', 'pageRank() must be executed with a GraphComputer'],
    [`${c}.V().local(out().shortestPath())`, 'shortestPath() cannot be a step of a child traversal'],
    [
      `${c}.V().pageRank().with(PageRank.times, 'x')`,
      "PageRank.times must be a whole number, but is the string 'x'",
    ],
    [`${c}.V().pageRank().with(PageRank.propertyName, '')`, 'Property key can not be empty'],
    [
      `${c}.V().pageRank().with(PageRank.edges, id())`,
      'this traversal must give edges, but gave the number 1 for v[1]',
    ],
    [
      `${c}.V().shortestPath().with(ShortestPath.distance, label())`,
      "this traversal must give a number, but gave the string 'knows' for e[7][1-knows->2]",
    ],
    [`${c}.V().values('age').shortestPath()`, 'shortestPath() needs a vertex, got the number 29'],
    [`${c}.V().program(1)`, 'program() needs a vertex program, got the number 1'],
    ['g.withComputer(1).V()', 'withComputer() needs Computer.compute() or a class, got the number 1'],
    ['g.withComputer(SparkGraphComputer).V()', 'SparkGraphComputer needs a JVM, and gremsh has none'],
    [
      'g.withComputer(Computer.compute().vertices(out())).V()',
      'The provided vertex filter traversal accesses incident edges: [VertexStep(OUT,vertex)]',
    ],
    [`${c}.V().drop()`, `${unsupported} DropStep`],
    [`${c}.inject(1)`, `${unsupported} InjectStep([1])`],
    [`${c}.V().V()`, 'Mid-traversal V()/E() is currently not supported on GraphComputer'],
    [`${c}.withBulk(false).V()`, 'One bulk is currently not supported on GraphComputer'],
    [
      `${c}.V().path().by('name')`,
      "It is not possible to access more than a path element's id on GraphComputer: PathStep([value(name)])",
    ],
    [
      `${c}.V().where(out().out())`,
      'Local traversals may not traverse past the local star-graph on GraphComputer: [VertexStep(OUT,vertex), VertexStep(OUT,vertex)]',
    ],
    [`${unverified}.V().drop()`, 'the graph cannot be changed on a graph computer'],
    [
      "g.withComputer(Computer.compute().vertices(property('a', 1))).V()",
      'the graph cannot be changed on a graph computer',
    ],
    [
      'g.withComputer(Computer.compute().vertices(filter { true })).withStrategies(LambdaRestrictionStrategy).V()',
      'this traversal may not use lambdas',
    ],
    [`${unverified}.E().drop()`, 'the graph cannot be changed on a graph computer'],
    [`${c}.V().sideEffect { it.get().property('a', 1) }`, 'the graph cannot be changed on a graph computer'],
    [
      'g.withComputer(Computer.compute().result(ResultGraph.ORIGINAL)).withStrategies(ReadOnlyStrategy).V().pageRank()',
      'The provided traversal has a mutating step and thus is not read only',
    ],
  ]);

  testAnswers('modern', [
    [
      `${c}.V().where(out().hasId(3)).project('n').by(outE().values('weight').max())`,
      '[n:1.0] [n:1.0] [n:0.2]',
    ],
    [`${unverified}.V(6).out().path().by('name')`, '[peter,lop]'],
  ]);
});
