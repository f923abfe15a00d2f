// Bundles each thread into dist/. A bundle starts three times faster than loose modules.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { bundleLazyLibraries } from './lazy-libraries.js';
import { finishLibrary } from './library.js';
import { writeLicenses } from './licenses.js';
import { writeSnapshots } from './snapshots.js';
import { root } from './sources.js';

const common = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  logLevel: 'warning',
  metafile: true,
};
const asScript = { ...common, format: 'cjs', define: { 'import.meta.url': 'bundleUrl' } };

const threadFiles = ['main', 'worker'].map((thread) => `${root}/dist/${thread}.js`);

/** ASCII is read faster than UTF-8. esbuild escapes all else, but leaves regular expressions alone. */
function makeAscii(file) {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/[\u0080-\uffff]/g, escaped));
}

// V8 tells a stale cache only by the length of the source.
for (const file of threadFiles) rmSync(`${file}.cache`, { force: true });

const bundles = await Promise.all([
  // Each is one function, which src/cli/start.ts compiles and calls.
  build({
    ...asScript,
    entryPoints: ['src/cli/main.ts', 'src/cli/worker.ts'],
    // The whole text is read at each start. Names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: '(function (require, bundleUrl) {' },
    footer: { js: '})' },
  }),
  build({
    ...asScript,
    entryPoints: [
      { in: 'src/cli/start.ts', out: 'start' },
      { in: 'src/library/index.ts', out: 'library' },
    ],
    outExtension: { '.js': '.cjs' },
    banner: { js: "'use strict'; const bundleUrl = require('node:url').pathToFileURL(__filename);" },
  }),
  build({
    ...common,
    entryPoints: [{ in: 'src/remote/network/thread.ts', out: 'network' }],
    format: 'esm',
    // The CommonJS libraries in the bundle ask for Node's own modules with require().
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
  }),
  build({
    ...common,
    entryPoints: ['src/remote/network/aws.ts'],
    format: 'cjs',
    outExtension: { '.js': '.cjs' },
    // The SDK's ES modules can be pruned. Its errors are told apart by their names.
    mainFields: ['module', 'main'],
    minify: true,
    keepNames: true,
  }),
]);

threadFiles.forEach(makeAscii);

const lazy = await bundleLazyLibraries(common);
writeLicenses([...bundles, ...lazy.bundles], lazy.copied);
await writeSnapshots();
await finishLibrary();

// A trial run, after which each thread saves V8's bytecode for what it has called.
execFileSync(process.execPath, ['bin/gremsh.js', 'modern', '-i', 'tools/trial.groovy'], {
  cwd: root,
  input: 'g.V().valueMap()\n\n',
  env: { ...process.env, GREMSH_SAVE_CODE_CACHE: '1' },
});
