import { describe, expect, it } from 'vitest';
import { sessionOn } from '../../shell/session.ts';
import { consoleOn } from '../../support/console.ts';
import { onModern } from './transcript.ts';

const SUGAR = ['SugarLoader.load()', 'null'];
const withSugar = (...exchanges) => onModern(SUGAR, ...exchanges);

describe('with Sugar', () => {
  it.each([
    ['g.V.out.name', "g.V().out().values('name')"],
    ['g.E.weight.max', "g.E().values('weight').max()"],
    ['g.V.label.dedup.count', 'g.V().label().dedup().count()'],
    ['g.V.properties.key', 'g.V().properties().key()'],
    ["g.V['name']", "g.V().values('name')"],
    ['g.V.name()', "g.V().values('name')"],
    ['g.V.first', "g.V().values('first')"],
    ['g.V.at', "g.V().values('at')"],
    ['g.V[2]', 'g.V().range(2, 3)'],
    ['g.V[1..4].name', "g.V().range(1, 4).values('name')"],
    ['g.V[4..1]', 'g.V().range(1, 4)'],
    ['g.V[0..<3]', 'g.V().range(0, 2)'],
    ['g.V.map(__.name)', "g.V().map(values('name'))"],
    ['g.V.where(__.in.count.is(0))', 'g.V().where(__.in().count().is(0))'],
    ['g.V.where(out() & __.age | inE())', "g.V().where(out().and().values('age').or().inE())"],
  ])('%s is %s', (sweet, plain) => {
    const run = consoleOn('modern');
    const expected = run(`${plain}.bytecode`);

    run(SUGAR[0]);
    expect(run(`${sweet}.bytecode`)).toEqual(expected);
  });

  it(
    'a traversal ends without brackets too',
    withSugar(['g.V.next', 'v[1]'], ['g.V.size', '6'], ['g.V(1, 2).toList.name', 'marko', 'vadas']),
  );

  it(
    '& binds tighter than |, and leaves its operands as they were',
    withSugar(
      ["a = outE('knows'); g.V.where(a & outE('created') | has('age', 35)).name", 'marko', 'peter'],
      ['a.bytecode', '[[], [outE(knows)]]'],
    ),
  );

  it(
    'a traverser stands for its value',
    withSugar(
      ["g.V.filter { it.label == 'person' && it.age > 30 }.map { it.name }", 'josh', 'peter'],
      ["g.V(1).outE('created').map { it.inVertex.lang }", 'java'],
      ['g.V(1).name.map { it.length() }', '5'],
      ['g.V(1).map { it.loops() }', '0'],
      ['g.V(3).map { it.age }', /v\[3\] has no property age/],
    ),
  );

  it(
    "an element's properties are read and written by name",
    withSugar(
      ['v = g.V(1).next(); e = g.E(7).next(); [v.name, e.weight]', 'marko', '0.5'],
      ['v.age++; e.weight = 2; [v.age, e.weight]', '30', '2'],
      ["v['nick'] = 'a'; v['nick'] = 'b'; g.V(1).nick", 'a', 'b'],
      ['v.nick', /several properties 'nick'/],
      ["v.nick = 'c'; v['nick']", 'c'],
    ),
  );

  it(
    'an unknown step with arguments is still an error',
    withSugar(["g.V.hsa('age')", /did you mean has\(\)/]),
  );

  it('a slip is pointed out at the prompt', () => {
    const { run } = sessionOn('modern');
    run(SUGAR[0]);
    expect(run('g.V.nmae')).toEqual([
      "hint: Sugar reads nmae as values('nmae'); did you mean name?",
      'No results',
    ]);
  });
});

describe('without Sugar', () => {
  it.each([
    'g.V.out',
    'g.V().name',
    'g.V().map(__.name)',
    'g.V().map { it.name }',
    'g.V().where(out() | inE())',
    'g.V(1).next().name',
    'g.V(1).next().age = 1',
  ])('%s says how to get it', (text) => {
    expect(consoleOn('modern')(text).join('\n')).toMatch(/^error.*:plugin use tinkerpop\.sugar/s);
  });

  it("a subscript is Groovy's", onModern(['g.V()[0..2]', 'v[1]', 'v[2]', 'v[3]']));
});

it('Sugar belongs to one shell, and reaches closures that it already has', () => {
  const [mine, other] = [consoleOn('modern'), consoleOn('modern')];
  mine('first = { g.V.name.next() }\n:plugin use tinkerpop.sugar');

  expect(mine('first()')).toEqual(['==>marko']);
  expect(other('g.V')[0]).toMatch(/^error/);
  mine(':plugin unuse tinkerpop.sugar');
  expect(mine('first()')[0]).toMatch(/^error/);
});
