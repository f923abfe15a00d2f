// Derives the samples' quick-loading snapshots (see src/formats/snapshot.ts) into dist/snapshots.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = new URL('..', import.meta.url);

/** Node 20 cannot run TypeScript, so the readers are bundled. In dist/, they find the samples as the program does. */
async function loadReaders() {
  const bundle = new URL(`dist/snapshot-maker-${process.pid}.js`, root);
  await build({
    stdin: {
      contents: "export * from './src/formats/samples.ts'; export * from './src/formats/snapshot.ts';",
      resolveDir: fileURLToPath(root),
    },
    outfile: fileURLToPath(bundle),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    logLevel: 'warning',
  });

  try {
    return await import(bundle.href);
  } finally {
    rmSync(bundle);
  }
}

export async function writeSnapshots() {
  const { SAMPLES, readSample, snapshotOf, snapshotPath } = await loadReaders();

  for (const sample of SAMPLES) {
    const path = snapshotPath(sample);
    const snapshot = snapshotOf(readSample(sample));
    if (!snapshot) {
      rmSync(path, { force: true });
      continue;
    }

    // A program that starts during the build must find a whole file.
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.${process.pid}`, JSON.stringify(snapshot));
    renameSync(`${path}.${process.pid}`, path);
  }
}
