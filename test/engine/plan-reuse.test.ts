import { expect, test } from 'vitest';
import { Bytecode } from '../../src/bytecode/bytecode.ts';
import { prepare } from '../../src/engine/prepare.ts';
import { answersOn } from './answers.ts';

const span = { source: { text: '', firstLine: 1 }, start: 0, end: 0 };
const NO_SOURCES = [];

function plansFor(name, argumentLists) {
  const place = { ...span };
  return argumentLists.map(
    (args) => prepare(new Bytecode(NO_SOURCES, [{ name, args, span: place }]), [], () => {}).plan,
  );
}

test('a place that runs again with other ids gets the same plan', () => {
  const [, second, third] = plansFor('V', [[1], [2], [3]]);
  expect(third).toBe(second);
});

test('an argument that a strategy looks into gets a plan of its own', () => {
  const [, second, third] = plansFor('limit', [[1], [2], [3]]);
  expect(third).not.toBe(second);
});

test.each([
  ['[1, 2, [3, 4], [], g.V(5).next(), null, 6]', 'g.V(it).id()'],
  ["[29, 27, gt(30), 'x', null, within(27, 35), 32L]", "g.V().has('age', it).id()"],
  ['[29, 27, gt(30), 35]', "g.V().out().or(has('age', it), has('age', 32)).count()"],
  ["[1, 2, '3', neq(4), [5, 6]]", 'g.V().hasId(it).id()'],
  ["['person', 'software', 'x', 'person']", 'g.V().hasLabel(it).count()'],
  ['[1, 2, 3, 1]', 'g.V().both().limit(it).count()'],
  ["[1, 2, [3], constant(4), null, 'x']", "g.V(1).property('k', it).values('k')"],
  ["['a', 'b', 'a', 'c']", "g.mergeV([name: it]).option(onMatch, [seen: it]).elementMap('seen')"],
  ['[2, 3, 4, 5]', "g.addE('x').from(g.V(it).next()).to(__.V(it + 1))"],
])('for each of %s, %s answers as it does without PlanReuseStrategy', (values, traversal) => {
  const loop = `${values}.collect { ${traversal}.toList() }`;
  const expected = answersOn('modern')(`g = g.withoutStrategies(PlanReuseStrategy); ${loop}`);

  expect(expected).not.toContain('error');
  expect(answersOn('modern')(loop)).toBe(expected);
});

test('traversals from one place keep their own arguments while they run side by side', () => {
  const text =
    "ts = [1, 4, 6, 1].collect { g.V(it).outE('created').has('weight', lt(it)).id() }; ts*.hasNext(); ts*.toList()";
  expect(answersOn('modern')(text)).toBe('[9] [10,11] [12] [9]');
});

test('a list that changes between runs is read anew', () => {
  expect(answersOn('modern')('ids = []; (1..4).collect { ids << it; g.V(ids).count().next() }')).toBe(
    '1 2 3 4',
  );
});

test.each([
  ["['a', 'b', '~c']", 'g.mergeV([name: it]).option(onMatch, [(it): 1])', 'hidden key'],
  ["['a', 'b', '~c']", 'g.V().limit(0).mergeV([(it): 1])', 'hidden key'],
  ["['marko', 'marko', 'x']", "g.mergeV([name: 'marko']).option(onCreate, [name: it])", 'cannot override'],
])('for each of %s, the maps of %s are checked though they go unused', (values, traversal, message) => {
  expect(answersOn('modern')(`${values}.each { ${traversal}.iterate() }`)).toContain(message);
});
