import { expect, test } from 'vitest';
import { consoleOn } from '../support/console.ts';
import { answersOn, testAnswers } from './answers.ts';

testAnswers('modern', [
  ["g.V(1).as('a').out('knows').as('a').select(first, 'a').id()", '1 1'],
  ["g.inject('x').as('a').trim().as('a').select(all, 'a')", '[x,x]'],
  ["g.V().as('a').out('knows').where(gt('a')).by('age').values('name')", 'josh'],
  ["g.V().as('a').out().as('b').where(__.as('a').out('knows').out().as('b')).values('name')", 'lop'],
  [
    "g.V().match(__.as('b').out().as('c'), __.as('a').out().as('b')).select('c').values('name')",
    'ripple lop',
  ],
  [
    "g.V().match(__.as('a').out('knows').as('b'), __.as('b').match(__.as('b').out().as('c')).select('c').as('c')).count()",
    '2',
  ],
  ["g.V().as('a').out().as('b').in().as('c').dedup('a', 'c').count()", '9'],
]);

test('a label that only a by() inside a loop reads lasts through every round', () => {
  const answers = answersOn('modern');
  const walk =
    "repeat(both().as('v').project('end', 'walk').by().by(select(all, 'v')).select('end')).times(3)";

  expect(answers(`g.V(2).as('v').${walk}.select(all, 'v').count(local).dedup()`)).toBe('4');
});

// Each round notes a vertex only if it still knows 'a'. TinkerPop gives all of these answers.
const NOTE = "out().filter(select('a')).aggregate('seen').as('b')";

test.each([
  [`repeat(${NOTE}.select('b'))`, 3],
  [`repeat(${NOTE}.where(eq('b')))`, 3],
  [`repeat(${NOTE}.dedup())`, 3],
  [`local(repeat(${NOTE}.select('b')))`, 3],
  [`repeat(${NOTE}.select('b')).times(9)`, 5],
  [`union(repeat(${NOTE}.select('b')), identity())`, 5],
  [`repeat(${NOTE}.select('b')).select('a')`, 5],
  ["repeat(out().as('b').select('b').filter(select('a')).aggregate('seen'))", 5],
])('a loop with no test forgets what only an earlier child reads, and warns: %s', (loop, count) => {
  const run = consoleOn('modern');
  const steps = `V(1).as('a').${loop}.cap('seen').count(local)`;
  const printed = run(`g.${steps}`);

  expect(printed.at(-1)).toBe(`==>${count}`);
  expect(printed[0].startsWith("warning: as in TinkerPop, this step forgets 'a'")).toBe(count < 5);
  expect(run(`g.withoutStrategies(PathRetractionStrategy).${steps}`)).toEqual(['==>5']);
});
