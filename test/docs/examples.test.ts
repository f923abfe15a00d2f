import { describe, expect, test } from 'vitest';
import { read } from './manual.ts';
import { runExamples } from './page.ts';

const RUN = 'command-line files from-the-console graph-api output plugins prompt remote scripts architecture';

test.each(
  RUN.split(' ')
    .concat('server')
    .map((name) => `docs/${name}.md`),
)('the examples of %s print what it says', async (path) => {
  const outcomes = await runExamples(read(path));

  expect(outcomes).not.toEqual([]);
  for (const { command, expected, printed } of outcomes) expect.soft(printed, command).toBe(expected);
});

describe('a page', () => {
  const pageWith = (text) => `\`\`\`console\n${text}\n\`\`\`\n`;

  test('that is wrong is found out', async () => {
    expect(await runExamples(pageWith('gremlin> g.V().\n......1> count()\n==>7\ngremlin[tx]> 1'))).toEqual([
      { command: 'g.V().\ncount()', expected: '==>7', printed: '==>6' },
      { command: '1', expected: '', printed: 'the prompt is gremlin>' },
    ]);
  });

  test.each([
    ['g.V()', 'starts with no prompt'],
    ['// unused.groovy\n1', 'no example uses unused.groovy'],
    ['$ npm install', 'an example runs npm'],
  ])('with %j is refused', async (text, message) => {
    await expect(runExamples(pageWith(text))).rejects.toThrow(message);
  });
});
