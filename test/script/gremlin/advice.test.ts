import { describe, expect, it } from 'vitest';
import { findSample, openSample } from '../../../src/formats/samples.ts';
import { sourceOn } from '../../../src/script/gremlin/graph-methods.ts';
import { Interpreter } from '../../../src/script/interpreter.ts';
import { onModern } from './transcript.ts';

/** What a script is told besides its result. A warning comes with the text that it points at. */
function evaluate(text: string) {
  const hints = [];
  const warnings = [];
  const host = {
    print() {},
    resolveFile: (name) => name,
    hint: (message) => hints.push(message),
    warn: (message, span) => warnings.push([message, text.slice(span.start, span.end)]),
  };

  const interpreter = new Interpreter(host);
  interpreter.variables.set('g', sourceOn(openSample(findSample('modern')), host));
  return { result: interpreter.evaluate({ text, firstLine: 1 }), hints, warnings };
}

describe('a spelling from before 3.8', () => {
  it.each([
    ["store('x')", "local(aggregate('x'))"],
    ["store('x').as('a').by('name')", "local(aggregate('x').by('name')).as('a')"],
    ["aggregate(local, 'x').by('age')", "local(aggregate('x').by('age'))"],
    ["aggregate(global, 'x').by('age')", "aggregate('x').by('age')"],
    ["where(__.store('x').by(id))", "where(local(aggregate('x').by(id)))"],
    ['none()', 'discard()'],
    ["has('age', __.is(gt(30)))", "filter(values('age').is(gt(30)))"],
    ["has(label, __.is('person'))", "filter(label().is('person'))"],
    ["order().by('age', decr).by(Order.incr)", "order().by('age', desc).by(asc)"],
  ])('%s becomes %s, with a hint', (old, present) => {
    const [before, after] = [old, present].map((steps) => evaluate(`g.V().${steps}.bytecode.toString()`));

    expect(before.result).toBe(after.result);
    expect(before.hints[0]).toMatch(/^TinkerPop 3.8 writes/);
    expect(after.hints).toEqual([]);
  });

  it(
    'leaves a by() outside a local() that was written as one',
    onModern(["g.V().local(aggregate('x')).by('name')", /by\(\) cannot follow local\(\)/]),
  );
});

describe('a method that is missing', () => {
  it(
    'is met with what was likely meant',
    onModern(
      ['g.V().otu()', /did you mean out\(\)/],
      ['g.V().toLsit()', /did you mean toList\(\)/],
      ['g.out()', /g\.V\(\)\.out\(\)/],
      ['graph.V()', /graph\.traversal\(\)\.V\(\)/],
      ['g.V(1).next().out()', /steps belong to traversals/],
      ['g.V(1).next().name', /value\('name'\)/],
      ['g.V().name', /values\('name'\)/],
    ),
  );

  it(
    "is met with today's form if TinkerPop 2 had it",
    onModern(
      ['g.v(1)', /g\.V\(id\)/],
      ['g.V().out().loop(1) { it.loops < 3 }', /repeat\(/],
      ["g.V().as('a').out().back('a')", /select\('label'\)/],
      ["g.V().filter { it.name == 'marko' }", /it\.get\(\)\.value\('name'\)/],
    ),
  );
});

describe('a traversal that is dropped unrun', () => {
  it.each([
    ["g.addV('a')\n1", 'addV'],
    ['for (i in 1..3) { g.V(i).sideEffect(drop()) }\n1', 'drop'],
    ["[1, 2].each { g.V(it).property('a', 1) }", 'property'],
    ['def add() { g.addV() }\nadd()\n1', 'addV'],
  ])('is warned of once in %j', (text, step) => {
    const { warnings } = evaluate(text);

    expect(warnings).toHaveLength(1);
    expect(warnings[0][0]).toContain(`its ${step}() does nothing`);
  });

  it.each([
    'g.V().out()\n1',
    'g.addV().iterate()\n1',
    'g.addV()',
    't = g.addV()\n1',
    "t = g.addV()\nfor (i in 1..3) t.property('a', i)\nt.iterate()",
    "t = g.addV()\n[1, 2].each { t.property('a', it) }\nt.iterate()",
  ])('is not, in %j', (text) => {
    expect(evaluate(text).warnings).toEqual([]);
  });
});
