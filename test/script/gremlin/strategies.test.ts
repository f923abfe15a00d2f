import { describe, it } from 'vitest';
import { onEmpty, onModern } from './transcript.ts';

describe('a strategy', () => {
  it(
    'is the same from a builder, a constructor and a configuration',
    onModern(
      ['sizeWith = { g.withStrategies(it).V().count().next() };[]'],
      ["sizeWith(SubgraphStrategy.build().vertices(hasLabel('software')).create())", '2'],
      ["sizeWith(new SubgraphStrategy(vertices: hasLabel('software')))", '2'],
      ["sizeWith(SubgraphStrategy.create(new MapConfiguration([vertices: hasLabel('software')])))", '2'],
    ),
  );

  it(
    'gathers repeated settings, and turns flags on when they are named',
    onEmpty(
      [
        "PartitionStrategy.build().partitionKey('p').readPartitions('a', 'b').readPartitions(['c']).create().readPartitions",
        'a',
        'b',
        'c',
      ],
      [
        "s = ReservedKeysVerificationStrategy.build().reservedKeys(['x'] as Set).throwException().create();[]",
      ],
      ["g.withStrategies(s).addV().property('x', 1)", /\bx\b/],
      ["OptionsStrategy.build().with('a').with('b', 2).create().options", 'a=true', 'b=2'],
    ),
  );

  it(
    'refuses settings that it lacks, and the lack of those it needs',
    onEmpty(
      ["SeedStrategy.build().partitionKey('p')", /SeedStrategy has no setting 'partitionKey'/],
      ['SubgraphStrategy.build().create()', /needs the setting vertices or edges or vertexProperties/],
      ["SubgraphStrategy.build().vertices('person')", /vertices\(\) needs a traversal/],
    ),
  );

  it(
    'makes ids with a closure',
    onEmpty(
      ["n = 0; h = g.withStrategies(ElementIdStrategy.build().idMaker { 'id' + (++n) }.create());[]"],
      ['h.addV().addV().id()', 'id2'],
    ),
  );
});

describe('a listener', () => {
  it(
    'prints each change',
    onEmpty(
      [
        'h = g.withStrategies(EventStrategy.build().addListener(new ConsoleMutationListener(graph)).create());[]',
      ],
      ['h.addV().iterate()', 'Vertex [v[0]] added to graph [tinkergraph[vertices:1 edges:0]]'],
      [
        "h.V().property('a', 1).iterate()",
        'Vertex [v[0]] property [vp[empty]] change to [1] in graph [tinkergraph[vertices:1 edges:0]]',
      ],
    ),
  );

  it(
    'can be a map of closures',
    onModern(
      ['l = [edgePropertyChanged: { e, old, value -> println "$old $value" }] as MutationListener;[]'],
      ['h = g.withStrategies(EventStrategy.build().addListener(l).create());[]'],
      ["h.E(7).property('weight', 1).drop()", 'p[weight->0.5] 1'],
      ['EventStrategy.build().addListener([vertexAded: {}]).create()', /no event vertexAded.*vertexAdded/s],
    ),
  );

  it(
    'hears only of committed changes through a transactional queue',
    onEmpty(
      ['graph = TinkerTransactionGraph.open(); queue = new EventStrategy.TransactionalEventQueue(graph);[]'],
      [
        's = EventStrategy.build().addListener([vertexAdded: { println it.label() }]).eventQueue(queue).create();[]',
      ],
      [
        "h = graph.traversal().withStrategies(s); h.addV('lost').iterate(); h.tx().rollback(); h.addV('kept').iterate()",
      ],
      ['h.tx().commit();[]', 'kept'],
    ),
  );
});
