import { join } from 'node:path';
import { readQuery } from '../../../src/script/translators/read-query.ts';
import { Scenario } from '../../gherkin/scenario.ts';
import { unpack } from '../java.ts';
import { readScenarios } from '../remote/scenarios.ts';

const SOME_UUID = '123e4567-e89b-42d3-a456-426614174000';

/** Plays the steps that set a scenario up, and keeps its traversal instead of running it. */
function queryOf(pickle, root) {
  const last = pickle.steps.findIndex(({ text }) => text === 'the traversal of');
  if (last < 0) return undefined;

  const steps = pickle.steps
    .slice(0, last + 1)
    .filter(({ text }) => !text.startsWith('using the side effect'));
  const scenario = new Scenario({ ...pickle, steps }, root, []);
  scenario.run();

  // Each reader of UUID() would make another.
  const written = scenario.gremlin.replaceAll('UUID()', `UUID('${SOME_UUID}')`);
  const source = { text: written, firstLine: 1 };
  const [{ bytecode }] = readQuery(source, scenario.interpreter, 'gremlin-lang').traversals;
  return { name: pickle.name, written, bytecode };
}

/** The traversal of each scenario: as it is written, and as bytecode with the values of its parameters. */
export function gherkinQueries() {
  const root = unpack('gremlin-test', 'org/apache/tinkerpop/gremlin');
  return readScenarios(join(root, 'test/features')).flatMap((pickle) => queryOf(pickle, root) ?? []);
}
