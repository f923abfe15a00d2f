import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need Java and Maven, and have a command of their own.
    exclude: ['test/peers/**'],
    // No test changes a module's state, so loading the sources once for each process is enough.
    isolate: false,
    testTimeout: 60_000,
  },
});
