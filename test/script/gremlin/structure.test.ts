import { describe, it } from 'vitest';
import { onEmpty, onModern } from './transcript.ts';

describe('a graph', () => {
  it(
    'adds vertices and edges from keys and values',
    onEmpty(
      ["a = graph.addVertex(label, 'person', 'name', 'ann', 'name', 'annie', 'age', null)", 'v[0]'],
      ["b = graph.addVertex('robot')", 'v[3]'],
      ["a.addEdge('owns', b, id, 'deed', 'since', 2020)", 'e[deed][0-owns->3]'],
      [
        '[a.label(), a.values().toList(), b.label(), graph.edges().next().value("since")]',
        'person',
        '[ann,annie]',
        'robot',
        '2020',
      ],
    ),
  );

  it(
    'is unchanged by a call that fails',
    onModern(
      ["graph.addVertex('name', 'x', '', 1)", /can not be empty/],
      ["graph.addVertex('name', 'x', 'age')", /in pairs, and the string 'age' is left over/],
      ['graph.addVertex(1, 2)', /a string, T.id or T.label as each key/],
      ['graph.addVertex(id, 1)', /already exists: 1/],
      ["v = graph.vertex(1); v.addEdge('knows', v, '~w', 1)", /hidden key/],
      ["v.addEdge('knows', null)", /addEdge\(\) needs a vertex, got null/],
      ["v.addEdge('knows', TinkerGraph.open().addVertex())", /belongs to another graph/],
      ["v.property(single, 'name', 'other', '', 1)", /can not be empty/],
      [
        "[graph.toString(), v.value('name'), graph.addVertex()]",
        'tinkergraph[vertices:6 edges:6]',
        'marko',
        'v[0]',
      ],
    ),
  );

  it(
    'finds elements by id',
    onModern(
      ["graph.vertices(2, '1', 99, graph.vertex(3))", 'v[2]', 'v[1]', 'v[3]'],
      ['graph.edges(7)', 'e[7][1-knows->2]'],
      ['[graph.vertices().size(), graph.vertex(99), graph.hasEdge(7)]', '6', 'null', 'true'],
    ),
  );

  it(
    'is opened with a configuration',
    onEmpty(
      ['conf = new BaseConfiguration();[]'],
      ["conf.setProperty('gremlin.tinkergraph.vertexIdManager', 'LONG');[]"],
      ['conf.setProperty(TinkerGraph.GREMLIN_TINKERGRAPH_DEFAULT_VERTEX_PROPERTY_CARDINALITY, set);[]'],
      ["conf.setProperty('gremlin.tinkergraph.allowNullPropertyValues', true);[]"],
      ["h = TinkerGraph.open(conf); v = h.addVertex(id, '7'); v.id() instanceof Long", 'true'],
      ["[1, 1, null].each { v.property('n', it) }; v.values('n')", '1', 'null'],
      ["h.configuration().getString('gremlin.tinkergraph.vertexIdManager')", 'LONG'],
      [
        "TinkerGraph.open(new MapConfiguration(['gremlin.tinkergraph.edgeIdManager': 'long']))",
        /cannot be 'long'.*ANY, LONG/s,
      ],
    ),
  );

  it(
    'keeps variables',
    onEmpty(
      ["graph.variables().set('owner', 'me');[]"],
      [
        "[graph.variables(), graph.variables().get('owner'), graph.variables().get('other')]",
        'variables[size:1]',
        'Optional[me]',
        'Optional.empty',
      ],
      ["graph.variables().set('owner', null)", /set\(\) needs a value, got null/],
      ["graph.variables().remove('owner'); graph.variables().asMap()"],
    ),
  );

  it(
    'lists its features',
    onEmpty(
      [
        'graph.features().toString().readLines().take(3)',
        'FEATURES',
        '> GraphFeatures',
        '>-- Transactions: false',
      ],
      [
        'f = graph.features(); [f.graph().variables().supportsMapValues(), f.edge().supportsUpsert(), f.vertex().getCardinality("a")]',
        'true',
        'false',
        'single',
      ],
      ['f.edge().supportsMultiProperties()', /EdgeFeatures has no method supportsMultiProperties/],
      ['TinkerTransactionGraph.open().features().graph().supportsTransactions()', 'true'],
    ),
  );

  it(
    'names its indexes',
    onModern(
      [
        "graph.createIndex('name', Vertex); graph.createIndex('weight', Edge.class); graph.getIndexedKeys(Vertex)",
        'name',
      ],
      ["g.V().has('name', 'josh')", 'v[4]'],
      ["graph.dropIndex('weight', Edge); graph.getIndexedKeys(Edge)"],
      ["graph.createIndex('name', String)", /needs the class Vertex or Edge/],
    ),
  );

  it(
    'starts afresh when it is cleared',
    onModern(
      [
        "graph.variables().set('a', 1); graph.createIndex('name', Vertex); graph.addVertex(); graph.clear();[]",
      ],
      [
        '[graph.toString(), graph.variables(), graph.getIndexedKeys(Vertex), graph.addVertex()]',
        'tinkergraph[vertices:0 edges:0]',
        'variables[size:0]',
        '[]',
        'v[0]',
      ],
    ),
  );

  it(
    'takes in a sample, or none of it',
    onEmpty(
      ['TinkerFactory.generateTheCrew(graph); graph', 'tinkergraph[vertices:6 edges:14]'],
      ["g.V(1).properties('location').has('startTime', 2005).value()", 'santa fe'],
      ['h = TinkerGraph.open(); h.addVertex(id, 6); TinkerFactory.generateModern(h)', /already exists: 6/],
      ['h', 'tinkergraph[vertices:1 edges:0]'],
    ),
  );

  it(
    'runs the services that a script registers',
    onModern(
      [
        'services = graph.getServiceRegistry(); services.registerService(new TinkerTextSearchFactory(graph));[]',
      ],
      [
        "services.registerLambdaService('upTo').addStartLambda { context, params -> (1..params.n).iterator() };[]",
      ],
      [
        "services.registerLambdaService('twice').addStreamingLambda { context, traverser, params -> traverser.get() * 2 };[]",
      ],
      ["g.call('upTo').with('n', 2).call('twice')", '2', '4'],
    ),
  );
});

describe('an element', () => {
  it(
    'gives its properties',
    onModern(
      [
        'v = g.V(1).next(); [v.id, v.label, v.keys(), v.property("age"), v.property("age").element()]',
        '1',
        'person',
        '[name,age]',
        'vp[age->29]',
        'v[1]',
      ],
      [
        "[v.property('x'), v.property('x').isPresent(), v.property('x').orElse(0), g.E(7).next().property('x')]",
        'vp[empty]',
        'false',
        '0',
        'p[empty]',
      ],
      ["v.value('x')", /v\[1\] has no property 'x'/],
      ["v.property('x').value()", /there is no such property/],
    ),
  );

  it(
    'has several values for a key, each with properties of its own',
    onModern(
      ["v = g.V(1).next(); p = v.property(list, 'name', 'mark', 'since', 1999, id, 77)", 'vp[name->mark]'],
      [
        "[p.id(), p.value(), p.value('since'), p.keys(), p.property('until', 2001)]",
        '77',
        'mark',
        '1999',
        '[since]',
        'p[until->2001]',
      ],
      ["v.value('name')", /has several properties 'name'/],
      ["p.property('since').remove(); p.properties()", 'p[until->2001]'],
      ["p.remove(); v.value('name')", 'marko'],
    ),
  );

  it(
    'leads to its neighbours',
    onModern(
      ['v = g.V(4).next(); v.vertices(BOTH)', 'v[5]', 'v[3]', 'v[1]'],
      [
        "e = v.edges(IN, 'knows', 'likes').next(); [e.outVertex(), e.inVertex(), e.vertices(BOTH).toList()]",
        'v[1]',
        'v[4]',
        '[v[1],v[4]]',
      ],
      ["v.edges('knows')", /edges\(\) needs a Direction/],
    ),
  );

  it(
    'is removed with its edges, and takes no writes after that',
    onModern(
      ["g.E(12).next().property('weight').remove(); g.E(12).values()"],
      ['v = g.V(1).next(); v.remove(); v.remove(); graph', 'tinkergraph[vertices:5 edges:3]'],
      ["v.property('age', 30)", /has been removed/],
      ["v.value('age')", /has no property 'age'/],
    ),
  );
});

describe('a transaction', () => {
  const opening: [string] = ['graph = TinkerTransactionGraph.open(); g = graph.traversal(); tx = g.tx();[]'];

  it(
    'is committed or rolled back',
    onEmpty(
      opening,
      ["gtx = tx.begin(); gtx.addV('kept').iterate(); tx.commit(); tx.isOpen()", 'false'],
      ["g.addV('lost').iterate(); g.V().drop().iterate(); tx.isOpen()", 'true'],
      ['graph.tx().rollback(); g.V().label()', 'kept'],
    ),
  );

  it(
    'is rolled back by close(), unless told otherwise',
    onEmpty(
      opening,
      ['graph.addVertex(); tx.close(); graph', 'tinkertransactiongraph[vertices:0 edges:0]'],
      [
        'tx.onClose(Transaction.CLOSE_BEHAVIOR.COMMIT); graph.addVertex(); tx.close(); tx.rollback(); g.V().count()',
        '1',
      ],
      ['tx.open(); tx.open()', /already open/],
    ),
  );

  it(
    'tells its listeners how it ended',
    onEmpty(opening, [
      'tx.addTransactionListener { println it }; tx.commit(); tx.rollback();[]',
      'COMMIT',
      'ROLLBACK',
    ]),
  );

  it(
    'is refused by a plain graph',
    onEmpty(['g.tx()', /does not support transactions.*TinkerTransactionGraph/s]),
  );
});
