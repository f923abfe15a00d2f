import { describe, expect, test } from 'vitest';
import { consoleOn } from '../support/console.ts';
import { ANSWERS, comparable } from './sparql-answers.ts';

const run = consoleOn('modern');
const results = (...lines) => lines.map((line) => `==>${line}`);

test.each(ANSWERS)('%s', (query, ...lines) => {
  expect(comparable(query, run(`g.sparql('${query}')`))).toEqual(comparable(query, results(...lines)));
});

test.each([
  ['', 'the query is empty'],
  ['SELECT ?a { ?a v:name ', 'ends too soon'],
  ['SELECT ?a {\\n?a v:name ) }', "unexpected ')' on line 2"],
  ['SELECT ?a { ?a x:name ?b }', 'unknown prefix: x'],
  [
    'SELECT ?a { ?a a "person" }',
    'does not support the name <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>',
  ],
  ['SELECT ?a { ?a v:name "x"@en }', 'language tags'],
  ['SELECT ?a { ?a v:age "x"^^xsd:integer }', '"x" is not an xsd:integer'],
  ['SELECT ?a { ?a e:knows "josh" }', 'e:knows joins two vertices'],
  ['SELECT ?a { ?a p:name "josh" }', 'p:name gives a property'],
  ['SELECT ?b { ?a v:name ?n . ?n v:age ?b }', '?n as a subject'],
  ['SELECT ?b { ?a e:knows+ ?b }', "'+' in this property path"],
  ['SELECT ?a { ?a v:name ?n FILTER (MD5(?n) = "") }', 'the function MD5'],
  ['SELECT ?a { ?a v:name ?n FILTER (CONTAINS(?n, ?n)) }', 'CONTAINS with anything but a string'],
  ['SELECT ?a { ?a v:age ?n { FILTER (?n > 1) } }', 'FILTER on ?n in a nested group'],
  ['SELECT ?a { ?a v:age ?n { ?b v:id 1 OPTIONAL { ?b v:age ?n } } }', 'OPTIONAL on ?n in a nested group'],
  ['SELECT ?a { { SELECT ?a { ?a v:age ?n } LIMIT 1 } }', 'subqueries'],
  ['SELECT ?a { GRAPH ?g { ?a v:age ?n } }', 'GRAPH'],
  ['SELECT ?a { SERVICE <urn:elsewhere> { ?a v:age ?n } }', 'SERVICE'],
  ['SELECT ?a FROM <urn:elsewhere> { ?a v:age ?n }', 'FROM'],
  ['SELECT ?a { ?a v:age ?n } GROUP BY ?n', '?a'],
  ['SELECT (?n AS ?m) (SUM(?n) AS ?s) { ?a v:age ?n }', '?n is selected, but'],
  ['SELECT ?a (SUM(?n) AS ?s) { ?a v:age ?n }', '?a'],
  ['SELECT ?a { ?a v:age ?n FILTER (SUM(?n) > 1) }', 'an aggregate may stand only in'],
  ['CONSTRUCT { ?a v:n ?n } { ?a v:age ?n }', 'CONSTRUCT'],
  ['DELETE WHERE { ?a v:age ?n }', 'updates'],
])('%j is refused', (query, cause) => {
  const [message] = run(`g.sparql('${query}')`);
  expect(message).toMatch(/^error: (invalid SPARQL|sparql\(\) does not support)/);
  expect(message).toContain(cause);
});

describe('a SparqlTraversalSource', () => {
  test.each([
    'traversal(SparqlTraversalSource).with(graph)',
    'graph.traversal(SparqlTraversalSource.class)',
    'graph.traversal(SparqlTraversalSource).withSack(1).clone()',
  ])('comes from %s', (source) => {
    expect(run(source)).toEqual(results('sparqltraversalsource[tinkergraph[vertices:6 edges:6], standard]'));
  });

  test('is the only other class of source', () => {
    expect(run('traversal(String)')[0]).toMatch(/^error: .*SparqlTraversalSource/);
  });
});

test('Gremlin steps follow, and the options of the source hold', () => {
  expect(run(`g.sparql('SELECT ?n ?a { ?p v:name ?n; v:age ?a }').select('a').max()`)).toEqual(results(35));
  expect(run(`g.sparql('SELECT ?p { ?p v:age 35 }').out().select('p')`)).toEqual(results('v[6]'));
  expect(run(`g.withSack(2).sparql('SELECT * { ?p v:age 27 }').sack(mult).by('age').sack()`)).toEqual(
    results(54),
  );
});

test('a variable is never mistaken for a key of a map or for a side effect', () => {
  const inEmpty = consoleOn();
  inEmpty(`g.addV().property('home town', [name: 'Rome']).property('name', 'Ada').iterate()`);
  const query = 'SELECT ?name ?other { ?p v:name ?name; v:home%20town ?town OPTIONAL { ?p v:x ?other } }';

  expect(inEmpty(`g.withSideEffect('other', 1).sparql('${query}')`)).toEqual(results('[name:Ada]'));
});

test('p: reaches the properties of a property', () => {
  const query = `SELECT ?place { ?who v:name "matthias"; p:location ?stay .
    ?stay v:value ?place; v:endTime ?end FILTER (?end > 2010) } ORDER BY ?end`;
  expect(consoleOn('crew')(`g.sparql('''${query}''')`)).toEqual(results('baltimore', 'oakland'));
});
