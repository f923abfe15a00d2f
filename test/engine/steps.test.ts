import { describe, expect, test } from 'vitest';
import { STEPS } from '../../src/bytecode/signatures.ts';
import { STEP_BUILDERS } from '../../src/engine/steps/index.ts';
import { testAnswers, testErrors } from './answers.ts';

test('every declared step has a builder, or modulates one that has', () => {
  const unbuilt = [...STEPS.keys()].filter((name) => !STEP_BUILDERS.has(name));
  expect(unbuilt.sort()).toEqual(['as', 'by', 'from', 'option', 'read', 'with', 'write']);
});

describe('moving and filtering', () => {
  testAnswers('modern', [
    ["g.V().has('name','marko').out('knows').values('name')", 'vadas josh'],
    ["g.V(4).both('knows','created').id()", '5 3 1'],
    ["g.V(3).inE().otherV().values('name')", 'marko josh peter'],
    ['g.V([6, 1]).id()', '6 1'],
    ["g.V().hasId('2', '5').id()", '2 5'],
    ["g.V().has('age', gt(30.5)).id()", '4 6'],
    ["g.V().has('age', 29L).id()", '1'],
    ["g.V().where(has('age', lt(28)).or().has('name', 'lop')).id()", '2 3'],
    ["g.V().values('name').is(regex('^.o')).fold()", '[lop,josh]'],
    ['g.V().both().dedup().by(label).count()', '2'],
    ['g.inject(1, 1, 2, 2, 3).barrier().range(1, 4)', '1 2 2'],
    ['g.inject(1, 1, 2, 2, 3).barrier().tail(2)', '2 3'],
    ["g.inject(1, 5, 'a').is(not(between(1, 2)))", '5 a'],
    ['not(between(1, 2))', 'or(not(gte(1)), not(lt(2)))'],
    ['g.inject([1, 2], [2, 3], 4).all(gt(1))', '[2,3]'],
  ]);
});

describe('maps and paths', () => {
  testAnswers('modern', [
    ['g.V(1).valueMap(true)', '[id:1,label:person,name:[marko],age:[29]]'],
    ["g.V(1, 3).elementMap('age')", '[id:1,label:person,age:29] [id:3,label:software]'],
    ['g.E(7).elementMap()', '[id:7,label:knows,IN:[id:2,label:person],OUT:[id:1,label:person],weight:0.5]'],
    ["g.V(3).project('age','name').by('age').by('name')", '[name:lop]'],
    ["g.V(6).outE().inV().path().by('name').by('weight')", '[peter,0.2,lop]'],
    ["g.V(1).out('knows').out().tree().by('name')", '[marko:[josh:[ripple:[],lop:[]]]]'],
    ["g.V(1).format('%{name} is a %{_}').by(label)", 'marko is a person'],
  ]);

  testAnswers('crew', [
    ["g.V(1).properties('location').hasNot('endTime').value()", 'santa fe'],
    ["g.V().has('location', 'brussels').values('name')", 'marko'],
    ["g.V(1).elementMap('location')", '[id:1,label:person,location:santa fe]'],
  ]);
});

describe('reducing', () => {
  testAnswers('modern', [
    ['g.inject(2147483647, 1).sum().next().getClass().getSimpleName()', 'Long'],
    ['g.inject(1, 2.5d, null).sum()', '3.5'],
    ['g.inject(9007199254740992L, 1).sum()', '9007199254740993'],
    ['g.inject(1, 2.5d).min()', '1.0'],
    ["g.V().values('nothing').sum().count()", '0'],
    ["g.V().values('age').mean()", '30.75'],
    ['g.V().out().barrier().constant(1).fold(0, sum)', '6'],
    ["g.V().group().by(label).by('age')", '[person:[29,27,32,35],software:[]]'],
    ["g.V().group().by(label).by(values('age').max())", '[person:35]'],
    [
      "g.V().group().by(label).by(values('name').order().limit(2).fold())",
      '[person:[josh,marko],software:[lop,ripple]]',
    ],
    ["g.V().order().by('age', desc).id()", '6 4 1 2'],
    ["g.inject('a', 2, null, true, 1.5d, [1]).order()", 'null true 1.5 2 a [1]'],
    ["g.V().local(aggregate('x')).limit(1).cap('x')", '[v[1],v[2]]'],
    ["g.V().sideEffect(aggregate('x')).limit(1).cap('x')", '[v[1]]'],
    ["g.E().hasLabel('knows').subgraph('s').cap('s')", 'tinkergraph[vertices:3 edges:2]'],
  ]);
});

describe('branches and loops', () => {
  testAnswers('modern', [
    ["g.V().union(count(), values('age').max())", '6 35'],
    ["g.V(1, 3).coalesce(values('age'), constant('none'))", '29 none'],
    ["g.V(1, 2, 3).choose(values('age')).option(29, constant('a')).option(none, constant('b'))", 'a b v[3]'],
    ['g.V(3).id().optional(fold(0, sum))', '3'],
    ['g.V(2).emit().repeat(__.in()).times(3).id()', '2 1'],
    ["g.V(1).repeat('outer', out('knows').repeat(out()).until(loops('outer').is(0))).times(1).count()", '2'],
    ['g.V(1).repeat(local(out().fold().unfold())).times(2).count()', '2'],
    ['g.V().repeat(both()).times(12).count()', '200766'],
    ["g.withSack(1.0d).V(1).repeat(outE().sack(mult).by('weight').inV()).times(2).sack().order()", '0.4 1.0'],
  ]);
});

describe('strings, numbers and dates', () => {
  testAnswers('modern', [
    ["g.inject('a,,b,').split(',').count(local)", '3'],
    ["g.inject('a.b').replace('.', '$&')", 'a$&b'],
    ["g.inject(['ab', null]).toUpper(local)", '[AB,null]'],
    ["g.inject(3).math('-_^2 + 2^3^2 % 5')", '-7.0'],
    [
      "g.inject('1.5', '1.23456789', '0x1F').asNumber().map { it.get().getClass().getSimpleName() }",
      'Float Double Integer',
    ],
    ["g.inject('2024-02-28T23:00+01:00').asDate().dateAdd(DT.hour, 25)", '2024-03-01T00:00+01:00'],
    ['g.inject([1, 2, 2]).disjunct([2, 3])', '[1,3]'],
  ]);
});

describe('errors speak of Gremlin', () => {
  testErrors('modern', [
    ["g.V().values('name').out()", "out() needs a vertex, got the string 'marko'"],
    ["g.V().values('name').out().count()", "out() needs a vertex, got the string 'marko'"],
    ['g.V().inV()', 'inV() needs an edge, got the vertex v[1]'],
    ["g.V().values('name').sum()", "sum() needs numbers, got the string 'marko'"],
    ["g.V().out().by('name')", 'by() cannot follow out()'],
    ["g.V().where(eq('a'))", "'a' is not a step label, a side effect or a key of the current map"],
    ["g.V().cap('x')", "there is no side effect 'x'"],
    ["g.V().math('_ +')", "math() cannot read '_ +': it ends too soon"],
    ['g.V().repeat(count())', 'count() would end the loop, so it cannot be a step of repeat()'],
    [
      "g.V().match(__.as('a').out().as('b'), __.as('c').out().as('d'))",
      'the patterns of match() are unsolvable',
    ],
    ['g.V().repeat(both()).times(30).fold()', 'out of memory: a collection can hold 80,000,000 items'],
  ]);
});
