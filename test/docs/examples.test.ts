import { describe, expect, test } from 'vitest';
import { blocksOf, PAGES, proseOf, read } from './manual.ts';
import { runExamples } from './page.ts';

/** Its examples are TypeScript, which test/library compiles and runs. */
const LIBRARY = 'docs/library.md';

const hasExamples = (path) => blocksOf(read(path)).some(({ language }) => language !== 'text');

test.each(PAGES.filter((path) => path !== LIBRARY && hasExamples(path)))(
  'the examples of %s print what it says',
  async (path) => {
    const outcomes = await runExamples(read(path));

    expect(outcomes).not.toEqual([]);
    for (const { command, expected, printed } of outcomes) expect.soft(printed, command).toBe(expected);
  },
);

test.each(PAGES)('%s has no indented block, which would not be run', (path) => {
  expect(proseOf(read(path)).match(/\n\n {4}.*|^ +```.*/gm)).toBeNull();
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
