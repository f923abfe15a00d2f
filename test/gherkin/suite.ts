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

// TinkerPop gives the 24 paths that this scenario expects only through a fault in its PathRetractionStrategy.
// With that off, it gives all 30, as we do; test/engine/labels.test.ts holds the right answer.
const RECORDS_A_FAULT = 'g_V_shortestpath';

function reasonToSkip({ name, tags, steps }) {
  const gremlin = steps.map((step) => step.argument?.docString?.content ?? '').join('\n');

  if (steps.some(({ text }) => text === 'an unsupported test')) return 'the suite marks it unsupported';
  if (name === RECORDS_A_FAULT) return 'it expects a wrong answer (see docs/compatibility.md)';
  if (tags.some((tag) => tag.name === '@GraphComputerOnly')) return 'needs a graph computer';
  if (/withStrategies\(VertexProgramStrategy/.test(gremlin)) return 'needs a graph computer';
  return undefined;
}

function failureOf(pickle, root, strategiesOff) {
  try {
    new Scenario(pickle, root, strategiesOff).run();
    return undefined;
  } catch (error) {
    return error.message;
  }
}

/** A scenario passes if it does so both as written and with the optimising strategies off. */
export function runSuite(root, only) {
  const counts = { passed: 0, failed: 0, skipped: 0 };

  for (const pickle of readScenarios(join(root, 'test/features')).filter(({ name }) => name.includes(only))) {
    const title = `${pickle.uri} ${pickle.name}`;
    const reason = reasonToSkip(pickle);
    if (reason) {
      console.log(`skipped ${title}: ${reason}`);
      counts.skipped++;
      continue;
    }

    const asWritten = failureOf(pickle, root, []);
    const unoptimised = failureOf(
      pickle,
      root,
      OPTIMISING.map(({ name }) => name),
    );
    if (asWritten) console.log(`FAILED ${title}\n${asWritten}\n`);
    else if (unoptimised)
      console.log(`FAILED with the optimising strategies off: ${title}\n${unoptimised}\n`);
    counts[asWritten || unoptimised ? 'failed' : 'passed']++;
  }

  console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  return counts.failed === 0 && counts.passed > 0;
}
