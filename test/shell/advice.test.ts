import { expect, test } from 'vitest';
import { sessionOn } from './session.ts';

const { run } = sessionOn('modern', { columns: 200 });

test.each([
  ['SELECT * FROM person LIMIT 5;', "g.V().hasLabel('person')"],
  ['select count(*) from person', "g.V().hasLabel('person')"],
  ["DELETE FROM person WHERE name = 'ann'", '.drop()'],
  ['SELECT ?n WHERE { ?p v:name ?n }', 'g.sparql('],
  ['MATCH (a:person)-[:knows]->(b) RETURN b', ".out('knows')"],
  ['show tables', 'did you mean :schema?'],
  ['describe person', 'did you mean :schema?'],
  ['.mode csv', 'did you mean :format?'],
  ['\\q', 'did you mean :exit?'],
  ['help', 'did you mean :help?'],
  ['exit()', 'did you mean :exit?'],
  ['open people.csv', 'did you mean :open?'],
  ['-- a comment', 'a comment starts with //'],
  ['from gremlin_python import statics', 'nothing to import'],
  ['await g.V().next()', 'leave out await'],
  ['const v = g.V(1).next()', 'leave out const: v = ...'],
  ['g.V().map(v => v.id)', '{ v -> ... }'],
  ['g.V().filter(lambda x: x)', '{ x -> ... }'],
  ['g.V().valueMap(True)', 'did you mean true?'],
  ["g.V().has('age', None)", 'did you mean null?'],
  ["g.V().order().by('age', order.desc)", 'did you mean Order.desc?'],
  ['console.log(1)', 'println()'],
  ['len(g.V().toList())', 'count() counts'],
  ["g.V().has('age' > 30)", "has('age', gt(30))"],
  ["g.V().has('name' = 'josh')", "has('name', 'josh')"],
  ["g.V().where('name', 'josh')", "has('name', 'josh')"],
  ["g.V().order().by('age', 'DESC')", "by('age', desc)"],
  ["g.addE('knows').from(1)", 'from(__.V(1))'],
  ["g.V('marko')", "V().has(key, 'marko')"],
  ["g.V().groupBy('age')", "group().by('age')"],
  ['g.V().out().distinct()', 'dedup()'],
  ["g.V().has('name', marko)", "put it in quotes: 'marko'"],
])('%s is met with a way on', (statement, advice) => {
  const printed = run(statement);

  expect(printed[0]).toMatch(/^error: /);
  expect(printed.at(-1)).toContain(advice);
});

test('a habit elsewhere on the line leaves the error its own hint', () => {
  expect(run("g.V().has('name', 'True').otu()").at(-1)).toBe('  did you mean out()?');
  expect(run('page = nope').at(-1)).not.toContain(':page');
  expect(run('q').at(-1)).not.toContain(':exit');
});

test.each([
  ["g.V().hasLabel('Person')", "nothing has the label 'Person'; did you mean 'person'?"],
  ["g.V().where(out('know'))", "no edge has the label 'know'; did you mean 'knows'?"],
  ["g.V().values('salary')", "nothing has the key 'salary'; :schema shows what there is"],
  ["g.V().has('person', 'name', 'Marko')", "nothing has name 'Marko'; did you mean 'marko'?"],
  ["g.V().has('age', '29')", "nothing has age '29'; did you mean 29?"],
  ["g.V().has('age', '>', 30)", "a comparison is written as has('age', gt(...))"],
  ["g.V().hasLabel('knows')", "only edges have the label 'knows'; start with g.E()"],
  ["g.E().has('age', 29)", "only vertices have the key 'age'; start with g.V()"],
  ["g.V().has('id', 1)", 'the id is not a property: use id() or hasId()'],
  ["g.V().select('name')", "select() reads what as() has named; read a property with values('name')"],
])('%s says why it found nothing', (statement, reason) => {
  expect(run(statement)).toEqual([`No results: ${reason}`]);
});

test('an empty answer is told from a statement that is meant to give none', () => {
  expect(run("g.V().has('name', 'lop').out()")).toEqual(['No results']);
  expect(run('V().count()')).toEqual(['==>0', 'hint: a traversal has no graph unless it starts with g']);
  expect(run("g.V().has('age', 99).drop()")).toEqual([]);
  expect(run("g.V().has('age', 99).iterate()")).toEqual([]);
  expect(run("g.V().has('age', 99).count()")).toEqual(['==>0']);
  expect(run("g.V().has('agee').count()")[1]).toMatch(/^hint: nothing has the key 'agee'/);
});
