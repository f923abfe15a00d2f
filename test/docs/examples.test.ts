import { expect, test } from 'vitest';
import { runExamples } from './page.ts';

test.each(['docs/server.md'])('the examples of %s print what it says', async (path) => {
  expect(await runExamples(path)).toBeGreaterThan(0);
});
