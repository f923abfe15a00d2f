import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GremlinLangTranslator } from '../../src/bytecode/translators/gremlin-lang.ts';
import { GroovyTranslator } from '../../src/bytecode/translators/groovy.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { sourceOn } from '../../src/script/gremlin/graph-methods.ts';
import { Interpreter } from '../../src/script/interpreter.ts';
import { typeNameOf } from '../../src/values/text.ts';

function evaluate(text, language = 'groovy') {
  const host = { print() {}, warn() {}, hint() {} };
  const interpreter = new Interpreter(host, language);
  interpreter.variables.set('g', sourceOn(new TinkerGraph(), host));
  return interpreter.evaluate({ text, firstLine: 1 });
}

describe.each([
  ['groovy', new GroovyTranslator()],
  ['gremlin-lang', new GremlinLangTranslator()],
])('%s', (language, translator) => {
  test('any string stays that string', () => {
    const awkward = fc.constantFrom(
      "'",
      '"',
      '\\',
      '$',
      '{',
      '}',
      'u0027',
      '\n',
      '\r',
      '\0',
      '\u2028',
      '\ud800',
      '😀',
      ').drop(',
    );
    const property = (text) => void expect(evaluate(translator.literal(text), language)).toBe(text);
    fc.assert(fc.property(fc.string({ unit: awkward }), property), { seed: 8, numRuns: 300 });
  });

  test('numbers keep their types', () => {
    const numbers = evaluate(
      '[1, -1L, 1 as byte, -1 as short, 1G, 1.0f, 2.0d, 1.10, 1e300d, 1e-9f, 1e30, Double.NaN, -1d / 0]',
    );
    const read = evaluate(translator.literal(numbers), language);

    expect(read).toEqual(numbers);
    expect(read.map(typeNameOf)).toEqual(numbers.map(typeNameOf));
  });

  test.each([
    "g.withSack([:]).V().has('a', gt(1).and(lt(5)).or(within('x', 'y'))).not(has('b', not(containing('z')))).order().by(id, desc)",
    'g.withStrategies(ReadOnlyStrategy, new SubgraphStrategy(vertices: out())).withoutStrategies(CountStrategy).V()',
    "g.mergeV([(T.label): 'a', b: [1] as Set]).option(onMatch, [c: single(datetime('2020-01-01T00:00+02:00'))]).inject(UUID())",
  ])('%s reads back as the same bytecode', (text) => {
    const { bytecode } = evaluate(text);
    expect(String(evaluate(translator.translate(bytecode), language).bytecode)).toBe(String(bytecode));
  });
});

test('a closure is Groovy only', () => {
  const { bytecode } = evaluate('g.V().map { it.get() }');
  expect(new GroovyTranslator().translate(bytecode)).toBe('g.V().map({ it.get() })');
  expect(() => new GremlinLangTranslator().translate(bytecode)).toThrow(/a closure cannot be sent/);
});
