// Bundles each thread into dist/. A bundle starts three times faster than loose modules.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { writeSnapshots } from './snapshots.js';

await build({
  absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
  entryPoints: [
    'src/cli/main.ts',
    'src/cli/worker.ts',
    { in: 'src/remote/network/thread.ts', out: 'network' },
  ],
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // The CommonJS libraries in the bundle ask for Node's own modules with require().
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
  logLevel: 'warning',
});

await writeSnapshots();
