import { describe, it } from 'vitest';
import { onModern } from './transcript.ts';

describe('a step that the user names', () => {
  it(
    'may be an anonymous traversal in a variable',
    onModern(
      ["friends = out('knows')"],
      ["g.V(1).friends().as('a').values('name')", 'vadas', 'josh'],
      ['g.V().where(friends()).where(__.friends().out())', 'v[1]'],
      ['g.V().friends().friends().bytecode', '[[], [V(), out(knows), out(knows)]]'],
      ['g.V().freinds()', /did you mean friends\(\)/],
      ['g.V().friends(1)', /takes no arguments/],
      ['SugarLoader.load(); g.V.friends.name', 'vadas', 'josh'],
    ),
  );

  it(
    'takes parameters as a closure or a function',
    onModern(
      ["older = { age -> has('age', gt(age)) };[]"],
      ['def near(n = 1) { repeat(out()).times(n) }; def near(String label) { out(label) };[]'],
      ['g.V().older(32)', 'v[6]'],
      ['g.V(1).near(2)', 'v[5]', 'v[3]'],
      ["g.V(1).near('knows').older(30)", 'v[4]'],
      ['g.V().older(1, 2)', /takes 1 argument, got 2/],
    ),
  );

  it(
    'starts a traversal if it begins as one can',
    onModern(
      ["def person(name) { V().has('name', name) }; friends = out('knows');[]"],
      ["g.person('marko').friends().count()", '2'],
      ['g.friends()', /cannot start a traversal/],
    ),
  );

  it(
    'must give an anonymous traversal',
    onModern(
      ['def answer() { 42 }; everyone = g.V();[]'],
      ['g.V().answer()', /42 and no traversal/],
      ['g.V().everyone()', /starts from g/],
    ),
  );

  it(
    'hides no step or method',
    onModern(['count = out(); size = { out() };[]'], ['g.V().count()', '6'], ['g.V().size()', '6']),
  );
});

it(
  "a class's metaClass takes new methods",
  onModern(
    ['GraphTraversal.metaClass.via = { label -> delegate.out(label) };[]'],
    ['GraphTraversalSource.metaClass.marko = { delegate.V(1) };[]'],
    ["__.metaClass.static.maker = { __.out('created') };[]"],
    ["Vertex.metaClass.shout = { delegate.value('name').toUpperCase() };[]"],
    ["g.marko().via('knows').where(__.maker()).next().shout()", 'JOSH'],
    ["'text'.shout()", /has no method shout/],
    ['delegate', /no variable delegate/],
    ['Vertex.metaClass.age = 1', /only be given a closure/],
  ),
);

it(
  'what only a JVM can run shows the way through a server',
  onModern(
    ...[
      "Neo4jGraph.open('db')",
      "org.apache.tinkerpop.gremlin.hadoop.structure.HadoopGraph.open('x')",
      'new HadoopConfiguration()',
      'hdfs.ls()',
      'g.withComputer(SparkGraphComputer).V().count()',
      ':install org.apache.tinkerpop neo4j-gremlin 3.7.2',
      ':install org.janusgraph:janusgraph-core:1.1.0',
      ':install lib/extra.jar',
      ':plugin use tinkerpop.spark',
      ':remote connect tinkerpop.hadoop graph g',
    ].map((text) => [text, /JVM.*:connect/s]),
  ),
);
