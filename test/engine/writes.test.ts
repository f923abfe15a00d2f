import { expect, test } from 'vitest';
import { findSample, openSample } from '../../src/formats/samples.ts';
import { sourceOn } from '../../src/script/gremlin/graph-methods.ts';
import { Interpreter } from '../../src/script/interpreter.ts';
import { Cancelled } from '../../src/values/errors.ts';
import { watchInterruptFlag } from '../../src/values/interrupt.ts';
import { answersOn } from './answers.ts';

const EVERYTHING = 'g.V().union(valueMap(true), properties().valueMap(true), bothE().elementMap()).toList()';

test('ids count on from one sequence, and skip those in use', () => {
  const answers = answersOn();
  expect(answers("g.addV().property('a', 1).addV().property(id, 2L).addV().id()")).toBe('3');
});

test('addV() takes an id, and both values of a repeated key', () => {
  const answers = answersOn();
  expect(answers("g.addV('a').property('k', 1).property(id, 'x').property('k', 2).valueMap(true)")).toBe(
    '[id:x,label:a,k:[1,2]]',
  );
});

test('a scan does not reach what the traversal adds', () => {
  const answers = answersOn('modern');
  expect(answers('g.V().addV().count(); g.V().addV().iterate(); g.V().count()').split(' ').at(-1)).toBe('12');
  expect(answers("g.V(1).as('a').both().addE('x').to('a').count()")).toBe('3');
});

test('a write runs once for each way that leads to it', () => {
  expect(
    answersOn('modern')("g.V().out().out().in().addV('new').iterate(); g.V().hasLabel('new').count()"),
  ).toBe('4');
});

test('mergeV() and mergeE() add once and then match', () => {
  const answers = answersOn('modern');
  const vertex =
    "g.mergeV([name: 'ada']).option(onCreate, [seen: 1]).option(onMatch, [seen: 2]).values('seen')";
  const edge = "g.mergeE([(T.label): 'likes', (OUT): 1, (IN): 2]).iterate(); g.E().count()";

  expect([vertex, vertex, edge, edge].map(answers)).toEqual(['1', '2', '7', '7']);
});

test.each([
  "g.V().property('name', 'x').addV().property(id, 1)",
  "g.V().sideEffect(drop()).fail('late')",
  'g.V().sideEffect(properties().properties().drop()).sideEffect(outE().drop()).hasId(11).fail()',
  "g.V().as('a').addV().addE('to').to('a').property('w', 1).inV().hasId(11).values('name').out()",
  "g.V().sideEffect { it.get().property('k', 1) }.hasId(11).fail()",
])('a failed traversal changes nothing: %s', (text) => {
  const answers = answersOn('crew');
  const before = answers(EVERYTHING);

  expect(answers(text)).toContain('error');
  expect(answers(EVERYTHING)).toBe(before);
  expect(answers('g.addV().id()')).toBe(answersOn('crew')('g.addV().id()'));
});

test('a failure leaves the writes that others made while the traversal was paused', () => {
  const answers = answersOn('modern');
  answers(
    't = g.inject(20, 21, 1).addV().property(id, identity()); t.next(); g.addV().property(id, 30).next()',
  );

  expect(answers('t.toList()')).toContain('error');
  expect(answers('g.V(20, 21, 30).id()')).toBe('20 30');
});

test('a cancelled traversal changes nothing', () => {
  const graph = openSample(findSample('modern'));
  const flag = new Int32Array(1);
  const host = { print: () => flag.fill(1), warn() {}, hint() {}, resolveFile: (name) => name };
  const interpreter = new Interpreter(host);
  interpreter.variables.set('g', sourceOn(graph, host));

  watchInterruptFlag(flag);
  const endless = { text: "g.V(1).repeat(addV().sideEffect { print 'stop' }).iterate()", firstLine: 1 };
  expect(() => interpreter.evaluate(endless)).toThrow(Cancelled);
  flag.fill(0);

  expect(graph.toString()).toBe('tinkergraph[vertices:6 edges:6]');
});
