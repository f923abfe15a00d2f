import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { IdGenerator } from '@cucumber/messages';
import { DEFAULT_STRATEGIES } from '../../src/engine/strategies/index.ts';
import { Scenario } from './scenario.ts';

const OPTIMISING = DEFAULT_STRATEGIES.filter(
  ({ category }) => category === 'optimization' || category === 'provider',
);

function readScenarios(folder) {
  const newId = IdGenerator.incrementing();
  const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());

  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.feature'))
    .sort()
    .flatMap((name) => compile(parser.parse(readFileSync(join(folder, name), 'utf8')), name, newId));
}

// TinkerPop itself gives another answer here with this strategy off, so it stays on. See docs/compatibility.md.
const NEEDED_STRATEGIES = { g_V_shortestpath: 'PathRetractionStrategy' };

const isUnsupported = ({ steps }) => steps.some(({ text }) => text === 'an unsupported test');
const hasTag = ({ tags }, pattern) => tags.some(({ name }) => pattern.test(name));

/** The suite tags most of what a graph computer refuses, but not writes, `subgraph()` and `element()`. */
function suitsComputer(pickle) {
  const isOnEmptyGraph = pickle.steps.some(({ text }) => text === 'the empty graph');
  const isRefused = pickle.steps.some(({ argument }) =>
    /\.(subgraph|element)\(/.test(argument?.docString?.content),
  );
  return !isOnEmptyGraph && !isRefused && !hasTag(pickle, /^@GraphComputerVerification/);
}

/** The ways in which a scenario must pass, each with the options that it adds to `g`. */
function waysToRun(pickle) {
  const computer = '.withComputer()';
  const needed = hasTag(pickle, /^@GraphComputerOnly$/) ? computer : '';
  const off = OPTIMISING.map(({ name }) => name).filter((name) => name !== NEEDED_STRATEGIES[pickle.name]);

  return Object.entries({
    'as written': needed,
    'with the optimising strategies off': `${needed}.withoutStrategies(${off})`,
    ...(!needed && suitsComputer(pickle) && { 'on a graph computer': computer }),
  });
}

function firstFailure(pickle, root) {
  for (const [way, options] of waysToRun(pickle)) {
    try {
      new Scenario(pickle, root, options).run();
    } catch (error) {
      return `FAILED ${way}: ${pickle.uri} ${pickle.name}\n${error.message}\n`;
    }
  }
  return undefined;
}

export function runSuite(root, only) {
  const counts = { passed: 0, failed: 0, skipped: 0 };

  for (const pickle of readScenarios(join(root, 'test/features')).filter(({ name }) => name.includes(only))) {
    if (isUnsupported(pickle)) {
      console.log(`skipped ${pickle.uri} ${pickle.name}: the suite marks it unsupported`);
      counts.skipped++;
      continue;
    }

    const failure = firstFailure(pickle, root);
    if (failure) console.log(failure);
    counts[failure ? 'failed' : 'passed']++;
  }

  console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  return counts.failed === 0 && counts.passed > 0;
}
