// The benchmarks beside the real TinkerPop, which need Java and Maven: npm run bench:computer, npm run bench:server
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/peers/**/*.bench.ts'],
    testTimeout: 0,
    hookTimeout: 0,
    disableConsoleIntercept: true,
  },
});
