// The benchmark of the graph computer, which needs Java and Maven and is no part of CI.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/peers/computer/speed.bench.ts'], disableConsoleIntercept: true, testTimeout: 0 },
});
