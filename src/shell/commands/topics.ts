/** What `:help` explains besides steps and commands. */
export interface Topic {
  readonly summary: string;
  readonly text: string;
  /** Statements to try on the modern sample. */
  readonly example: readonly string[];
}

export const TOPICS: Readonly<Record<string, Topic>> = {
  gremlin: {
    summary: 'A first few traversals',
    text: 'A traversal starts at g.V(), the vertices, and each step works on what the one before gives.',
    example: [
      "g.V().hasLabel('person').has('age', gt(30)).elementMap()",
      "g.V().has('name', 'marko').out('knows').values('name')",
      "g.V().hasLabel('person').order().by('age', desc).limit(2).valueMap()",
      'g.V().groupCount().by(label)',
      "g.addV('person').property('name', 'ann')",
    ],
  },
  predicates: {
    summary: 'Tests for has(), is() and where()',
    text:
      'eq, neq, lt, lte, gt, gte, between, inside, outside, within, without and typeOf test any value; containing, ' +
      'startingWith, endingWith and regex test text. and(), or() and not() combine them.',
    example: [
      "g.V().has('age', between(27, 30))",
      "g.V().has('name', startingWith('m').or(within('lop', 'josh')))",
    ],
  },
  sparql: {
    summary: 'Query the graph in SPARQL',
    text: 'g.sparql(query) starts a traversal from a SELECT. v:key reads a property, and e:label follows an edge.',
    example: ["g.sparql('SELECT ?name WHERE { ?a e:knows ?b . ?b v:name ?name }')"],
  },
  sugar: {
    summary: 'Leave out () and values()',
    text: 'With Sugar a step needs no (), and any other name reads a property.',
    example: [':plugin use tinkerpop.sugar', 'g.V.out.name'],
  },
  tx: {
    summary: 'Transactions',
    text: 'g.tx() has commit() and rollback(), on a TinkerTransactionGraph or a server. Other graphs have :undo.',
    example: ['g = TinkerTransactionGraph.open().traversal()', "g.addV('person')", 'g.tx().rollback()'],
  },
};
