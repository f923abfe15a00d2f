import { PREDICATE_FORMS } from '../../bytecode/predicate.ts';
import { own } from '../../script/methods.ts';

/** What `:help` explains besides steps and commands. */
export interface Topic {
  readonly summary: string;
  readonly text: string;
  /** Other names that lead here. */
  readonly covers?: readonly string[];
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
    covers: ['P', 'TextP'],
    text:
      'eq, neq, lt, lte, gt, gte, between, inside, outside, within, without and typeOf test any value; containing, ' +
      'startingWith, endingWith and regex test text. and(), or() and not() combine them.',
    example: [
      "g.V().has('age', between(27, 30))",
      "g.V().has('name', startingWith('m').or(within('lop', 'josh')))",
    ],
  },
  results: {
    summary: 'End a traversal, to use what it gives',
    text:
      'The prompt runs the last traversal of a statement by itself. Anywhere else, next() gives one result, tryNext() ' +
      'one if there is one, toList() and toSet() all of them, and iterate() runs it for its writes. _ is the last result.',
    covers: ['next', 'tryNext', 'hasNext', 'toList', 'toSet', 'iterate', '_'],
    example: [
      "marko = g.V().has('name', 'marko').next()",
      "g.V(marko).out().values('name').toList().join(', ')",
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
    covers: ['transactions', 'commit', 'rollback'],
    text: 'g.tx() has commit() and rollback(), on a TinkerTransactionGraph or a server. Other graphs have :undo.',
    example: ['g = TinkerTransactionGraph.open().traversal()', "g.addV('person')", 'g.tx().rollback()'],
  },
};

export function findTopic(name: string): Topic | undefined {
  if (PREDICATE_FORMS.has(name.replace(/^(Text)?P\./, ''))) return TOPICS.predicates;
  return (
    own(TOPICS, name.toLowerCase()) ?? Object.values(TOPICS).find(({ covers }) => covers?.includes(name))
  );
}
