// The tests against the real TinkerPop, which need Java and Maven: npm run test:peers
import { defineConfig } from 'vitest/config';

const tally = {
  onTestRunEnd(modules, errors) {
    const count = (state) => modules.flatMap((module) => [...module.children.allTests(state)]).length;

    // A test that was skipped because its preparation failed has not passed.
    const failed =
      count('failed') +
      count('skipped') +
      errors.length +
      modules.flatMap((module) => module.errors()).length;
    console.log(`${count('passed')} passed, ${failed} failed`);
  },
};

export default defineConfig({
  test: {
    include: ['test/peers/**/*.test.ts'],
    reporters: ['dot', tally],
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 900_000,
  },
});
