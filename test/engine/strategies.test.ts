import { describe, expect, test } from 'vitest';
import { STRATEGY_SETTINGS } from '../../src/bytecode/strategy-settings.ts';
import { ALL_STRATEGIES } from '../../src/engine/strategies/index.ts';
import { consoleOn } from '../support/console.ts';
import { answersOn, testAnswers, testErrors } from './answers.ts';

const run = consoleOn('modern');

/** The plan before and after a strategy, as explain() shows them. */
function rewriteBy(strategy: string, traversal: string) {
  const rows = run(`g.${traversal}.explain()`).filter((line) => line.includes('  ['));
  const at = rows.findIndex((line) => line.startsWith(`${strategy}Strategy `));
  const planIn = (line) => line.replace(/^\w+( Traversal)? +(\[[A-Z]\] +)?/, '').replaceAll('Step', '');
  return { before: planIn(rows[at - 1]), after: planIn(rows[at]) };
}

// Each row: a traversal, part of what it becomes, and traversals that must be left alone.
describe.each([
  ['Connective', "V().has('a').or().has('b')", 'Or([[TraversalFilter', ["V().or(has('a'), has('b'))"]],
  ['IdentityRemoval', "V().identity().as('a')", '[Graph(vertex,[])@[a]]', ['V().map(identity())']],
  [
    'MatchPredicate',
    "V().match(__.as('a').out().as('b')).where('a', neq('b'))",
    '[WherePredicate(a,neq(b))]])]',
    ["V().match(__.as('a').out().as('b')).where(neq('b'))"],
  ],
  [
    'RepeatUnroll',
    'V().repeat(out()).times(2).count()',
    'Vertex(OUT,vertex), NoOpBarrier(2500), Vertex(OUT,vertex), Count',
    ['V().repeat(out().dedup()).times(2)', 'V().repeat(out()).times(2).emit()'],
  ],
  [
    'RepeatUnroll',
    'V().repeat(out().simplePath()).times(2)',
    'PathFilter(simple), Vertex(OUT,vertex), PathFilter',
    ['V().repeat(out().simplePath().limit(1)).times(2)'],
  ],
  [
    'Count',
    'V().count().is(lt(3))',
    'RangeGlobal(0,3), CountGlobal',
    ['V().count().is(gt(3))', "V().aggregate('x').count().is(0)"],
  ],
  [
    'Count',
    'V().where(out().count().is(0))',
    'Not([Vertex(OUT,vertex)])',
    ['V().where(out().limit(2).count().is(0))'],
  ],
  [
    'FilterRanking',
    "V().order().has('a', 1)",
    'Has([a.eq(1)]), OrderGlobal',
    ["V().dedup().by('a').has('b', 1)", "V().order().as('x').where(eq('x'))"],
  ],
  [
    'InlineFilter',
    "V().has('a', 1).filter(has('b', 2))",
    'Has([a.eq(1), b.eq(2)])',
    ['V().filter(out())', "V().filter(has('a', 1).as('x'))"],
  ],
  [
    'InlineFilter',
    "V().outE().hasLabel('knows')",
    'Vertex(OUT,[knows],edge)]',
    ["V().outE('created').hasLabel('knows')"],
  ],
  [
    'IncidentToAdjacent',
    'V().outE().inV()',
    'Vertex(OUT,vertex)]',
    ['V().outE().inV().path()', "V().outE().as('e').inV()", 'V().bothE().inV()'],
  ],
  ['AdjacentToIncident', 'V().out().count()', 'Vertex(OUT,edge)', ['V().out().dedup().count()']],
  [
    'EarlyLimit',
    'V().valueMap().range(5, 10).limit(2)',
    'RangeGlobal(5,7), PropertyMap',
    ["V().values('a').limit(2)"],
  ],
  [
    'OrderLimit',
    'V().order().limit(2)',
    'top(2)',
    ['V().order().skip(2)', 'V().order().by(shuffle).limit(2)'],
  ],
  [
    'ByModulatorOptimization',
    "V().order().by(values('name'))",
    '[value(name), asc]',
    ["V().group().by().by(values('name'))"],
  ],
  [
    'PathRetraction',
    "V().as('a').out().where(neq('a')).out()",
    'neq(a)).keep[]',
    ["V().as('a').out().where(neq('a')).path()", "V().as('a').out().where(neq('a')).map(select('a'))"],
  ],
  [
    'LazyBarrier',
    'V().out().out()',
    'Vertex(OUT,vertex), NoOpBarrier(2500), Vertex',
    ['V().out().out().path()', 'V().out().out().addV()', 'V().out().optional(dedup())'],
  ],
  ['TinkerGraphCount', 'V().count()', '[TinkerCountGlobal(vertex)]', ['V(1).count()']],
  [
    'TinkerGraphStep',
    "V().has('name', 'marko')",
    '[TinkerGraph(vertex,[name.eq(marko)])]',
    ["V().out().has('name', 'marko')"],
  ],
  [
    'Sweep',
    "V().out().has('a', 1).out().count()",
    '[SweepCountGlobal([Graph(vertex,[]), Vertex(OUT,vertex), Has',
    ['V().out().out().limit(1).count()', 'V().out().simplePath().count()'],
  ],
  [
    'Sweep',
    "V().outE().values('weight').sum()",
    '[SweepSumGlobal(',
    ["V().outE().local(aggregate('x')).inV().values('age').sum()"],
  ],
  [
    'Sweep',
    'V().out().out().dedup()',
    '[Sweep([',
    ['V().out().out().fold()', 'V().out().out().dedup().limit(1)'],
  ],
])('%sStrategy', (strategy, traversal, expected, refused) => {
  test(`rewrites ${traversal}`, () => {
    const { before, after } = rewriteBy(strategy, traversal);
    expect(before).not.toContain(expected);
    expect(after).toContain(expected);
  });

  test.each(refused)('leaves %s', (other) => {
    const { before, after } = rewriteBy(strategy, other);
    expect(after).toBe(before);
  });

  test('is gone with withoutStrategies', () => {
    expect(run(`g.withoutStrategies(${strategy}Strategy).${traversal}.explain()`).join('\n')).not.toContain(
      `\n${strategy}Strategy `,
    );
  });
});

test('scripts can name every strategy, and no other', () => {
  expect([...STRATEGY_SETTINGS.keys()].sort()).toEqual(ALL_STRATEGIES.map(({ name }) => name).sort());
});

describe('strategies that change what a traversal means', () => {
  testAnswers('modern', [
    ["g.withStrategies(new SubgraphStrategy(vertices: hasLabel('person'))).E().id()", '7 8'],
    ["g.withStrategies(new SubgraphStrategy(edges: has('weight', 1.0d))).V(1).both().id()", '4'],
    [
      "g.withStrategies(new SubgraphStrategy(vertexProperties: hasKey('age'))).V(1).elementMap()",
      '[id:1,label:person,age:29]',
    ],
    ["g.withStrategies(ProductiveByStrategy).V(3).project('age').by('age')", '[age:null]'],
    [
      's = g.withStrategies(new SeedStrategy(seed: 7)); s.V().sample(3).toList() == s.V().sample(3).toList()',
      'true',
    ],
    ['g.withStrategies(ReferenceElementStrategy).V(1).next().properties().toList().size()', '0'],
  ]);

  testErrors('modern', [
    [
      "g.withStrategies(ReadOnlyStrategy).V().where(out().property('a', 1))",
      'The provided traversal has a mutating step and thus is not read only',
    ],
    [
      'g.withStrategies(LambdaRestrictionStrategy).V().order().by { it.id() }',
      'this traversal may not use lambdas',
    ],
    [
      'g.withStrategies(new SeedStrategy(seed: 0.5)).V()',
      "the strategy's setting seed must be a whole number, but is the number 0.5",
    ],
  ]);

  test('a partition sees what it wrote, and hides its key on properties', () => {
    const answers = answersOn();
    const source = (name) =>
      `g.withStrategies(new PartitionStrategy(partitionKey: 'p', writePartition: '${name}', readPartitions: ['${name}'], includeMetaProperties: true))`;
    answers(
      `${source('a')}.addV().property('n', 1); ${source('b')}.addV().property('n', 2)`.replace('; ', '\n'),
    );

    expect(answers(`${source('b')}.V().valueMap()`)).toBe('[n:[2]]');
    expect(answers("g.V().properties('n').values('p')")).toBe('a b');
  });

  test('ElementIdStrategy keeps ids in a property', () => {
    const answers = answersOn();
    answers("e = g.withStrategies(ElementIdStrategy); e.addV().property(id, 'x').iterate()");

    expect(answers("e.V('x').id()")).toBe('x');
    expect(answers('g.V().elementMap()')).toBe('[id:0,label:vertex,__id:x]');
  });
});
