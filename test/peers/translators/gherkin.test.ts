/** The traversals of TinkerPop's Gherkin suite, and some of random values, through our translators and its own. */
import { createRequire } from 'node:module';
import { compileFunction } from 'node:vm';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { Bytecode } from '../../../src/bytecode/bytecode.ts';
import { GroovyTranslator } from '../../../src/bytecode/translators/groovy.ts';
import { translateTo } from '../../../src/bytecode/translators/languages.ts';
import { rewritten, withDeclaredTypes } from '../../../src/bytecode/translators/rewrites.ts';
import { encodeGraphson } from '../../../src/formats/graphson/encode.ts';
import { encodeProcess } from '../../../src/formats/graphson/encode-process.ts';
import { idleSource } from '../../../src/script/translators/idle-sources.ts';
import { Element } from '../../../src/values/elements.ts';
import { numbers, strings } from '../../bytecode/random-values.ts';
import { withAnswers } from './ask.ts';
import { differences } from './differences.ts';
import { bytecodeIn, evaluate, ourTranslation, TRANSLATORS } from './ours.ts';
import { gherkinQueries } from './queries.ts';

const isError = (answer) => answer.startsWith('error: ');

/** Text that differs wherever a type does. */
const inFull = (bytecode) =>
  encodeGraphson(bytecode, {
    version: 3,
    typed: true,
    encodeOther: (value, encoder) => encodeProcess(value, encoder, 'nested'),
  });

/** gremlin-lang has no literal for an element, and our Groovy no class to make one with. */
const withIds = (bytecode) =>
  rewritten(bytecode, { value: (value) => (value instanceof Element ? value.id : undefined) });

const injecting = (values) => {
  const bytecode = new Bytecode([], [{ name: 'inject', args: values }]);
  return { written: 'g.V()', bytecode };
};

let scenarios: ReturnType<typeof withAnswers>;
let random: typeof scenarios;

beforeAll(() => {
  const batches = fc.sample(fc.array(fc.oneof(strings, numbers), { minLength: 1 }), {
    seed: 10,
    numRuns: 200,
  });
  const queries = gherkinQueries().map((query) => ({ ...query, bytecode: withIds(query.bytecode) }));
  const all = withAnswers([...batches.map(injecting), ...queries]);

  [random, scenarios] = [all.slice(0, batches.length), all.slice(batches.length)];
  expect(scenarios.length).toBeGreaterThan(2000);
});

const namesOf = (failures) => failures.map(({ name }) => name);

describe('bytecode to text to bytecode is unchanged', () => {
  const classic = (bytecode) => evaluate("GroovyTranslator.of('g').translate(bytecode).script", { bytecode });
  const declared = (bytecode) => withDeclaredTypes(bytecode, ['Double', 'Integer', 'Long']);

  test.each([
    ['canonical', 'gremlin-lang', (bytecode) => translateTo('canonical', bytecode)],
    ['groovy', 'groovy', (bytecode) => translateTo('groovy', bytecode)],
    ['the Groovy for servers', 'groovy', (bytecode) => new GroovyTranslator().translate(bytecode)],
    ['GroovyTranslator', 'groovy', classic, declared],
  ])('in %s', (_, language, write, expected = (bytecode) => bytecode) => {
    const readBack = (bytecode) => evaluate(write(bytecode), { g: idleSource('g') }, language).bytecode;
    const changed = scenarios.filter(
      ({ bytecode }) => inFull(readBack(bytecode)) !== inFull(expected(bytecode)),
    );
    expect(namesOf(changed)).toEqual([]);
  });
});

describe('to TinkerPop', () => {
  test('our canonical text means what the scenario does', () => {
    // It cannot read those with parameters, nor build those that expect an error.
    const readable = scenarios.filter(({ theirs }) => !isError(theirs.writtenMeans));
    expect(readable.length).toBeGreaterThan(1500);
    expect(namesOf(readable.filter(({ theirs }) => theirs.canonicalMeans !== theirs.writtenMeans))).toEqual(
      [],
    );
  });

  test('our Java compiles, and means what the canonical text does', () => {
    const wrong = scenarios.filter(
      ({ theirs }) => !isError(theirs.canonicalMeans) && theirs.javaMeans !== theirs.canonicalMeans,
    );
    expect(wrong.map(({ bytecode, theirs }) => [translateTo('java', bytecode), theirs.javaMeans])).toEqual(
      [],
    );
  });

  test('random strings and numbers come through javac whole', () => {
    for (const { bytecode, theirs } of random)
      expect(inFull(bytecodeIn(theirs.javaMeans))).toBe(inFull(bytecode));
  });
});

test('our JavaScript builds a traversal with the npm driver, of the same steps', () => {
  const require = createRequire(import.meta.url);
  const { process: gremlin, structure } = require('gremlin');
  const tokens = require('gremlin/lib/process/traversal.js');

  // As the reference's list of common imports names them.
  const scope = {
    ...require('gremlin/lib/process/traversal-strategy.js'),
    ...Object.fromEntries(
      Object.entries(tokens).map(([name, value]) => [name[0].toUpperCase() + name.slice(1), value]),
    ),
    CardinalityValue: require('gremlin/lib/process/graph-traversal.js').CardinalityValue,
    DT: tokens.dt,
    Direction: { OUT: tokens.direction.out, IN: tokens.direction.in, BOTH: tokens.direction.both },
    uuid: { parse: String },
    __: gremlin.statics,
    g: new structure.Graph().traversal(),
  };

  for (const { bytecode } of scenarios) {
    const text = translateTo('javascript', bytecode);
    const { stepInstructions } = compileFunction(
      `return ${text}`,
      Object.keys(scope),
    )(...Object.values(scope)).bytecode;

    expect(
      stepInstructions.map(([name]) => name),
      text,
    ).toEqual(bytecode.steps.map(({ name }) => name));
    expect(stepInstructions.flat(), text).not.toContain(undefined);
  }
});

test.each(TRANSLATORS)("%s differs from TinkerPop's only in known kinds", (translator) => {
  const compared = scenarios.filter(({ theirs }) => !isError(theirs[translator]));
  const counts = new Map();
  const unexplained = [];

  for (const query of compared) {
    const [ours, theirs] = [ourTranslation(translator, query), query.theirs[translator]];
    const kinds = differences(ours, theirs);
    if (!kinds) unexplained.push({ ours, theirs });

    const faults = (kinds ?? []).filter((kind) => kind.isFault?.(theirs, translator));
    const verdict =
      faults.length > 0 ? 'theirs is wrong' : kinds?.length === 0 ? 'the same' : 'spelled otherwise';
    const named = faults.length > 0 ? faults : (kinds ?? []);
    for (const row of [verdict, ...named.map(({ name }) => `${verdict}: ${name}`)])
      counts.set(row, (counts.get(row) ?? 0) + 1);
  }

  const rows = [...counts].sort().map(([name, count]) => `${String(count).padStart(6)} ${name}`);
  console.log([`${translator}: ${compared.length} scenarios`, ...rows].join('\n'));
  expect(compared.length).toBeGreaterThan(1900);
  expect(unexplained).toEqual([]);
});
