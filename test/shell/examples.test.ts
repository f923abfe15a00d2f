import { expect, test } from 'vitest';
import { SOURCE_OPTIONS, STEPS } from '../../src/bytecode/signatures.ts';
import { SAMPLES } from '../../src/formats/samples.ts';
import { TOURS } from '../../src/shell/sample-tours.ts';
import { consoleOn } from '../support/console.ts';
import { folderWith } from '../support/program.ts';

const GIVE_NOTHING = ['drop', 'io', 'write'];

test.each([...STEPS, ...SOURCE_OPTIONS])('the example of %s uses it, and runs', (name, { example }) => {
  const folder = example.includes('io(') ? folderWith() : '';
  const printed = consoleOn('modern')(example.replaceAll("io('", `io('${folder}/`));

  expect(example).toMatch(new RegExp(`\\b${name} ?[({]`));
  expect(printed.filter((line) => /^(error|warning)/.test(line))).toEqual([]);
  expect(printed.length > 0).toBe(!GIVE_NOTHING.includes(name));
});

test.each(SAMPLES.map(({ name }) => name))('the queries suggested for %s have results', (name) => {
  const run = consoleOn(name);
  for (const query of TOURS[name].queries) expect(run(query)[0]).toMatch(/^==>/);
});

test(':help gives the forms, a sentence and the example', () => {
  expect(consoleOn()(':help repeat')).toEqual([
    'repeat([loopName: string], body: traversal)',
    '  Runs a traversal in a loop, ended by times() or until().',
    '  Example, on :sample modern',
    "    g.V(1).repeat(out()).times(2).values('name')",
  ]);
});
