import { expect, test } from 'vitest';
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
