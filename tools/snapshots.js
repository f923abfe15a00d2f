// Derives the samples' quick-loading snapshots (see src/formats/snapshot.ts) into dist/snapshots.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { importSources } from './sources.js';

export async function writeSnapshots() {
  const { SAMPLES, readSample, snapshotOf, snapshotPath } = await importSources(
    'src/formats/samples.ts',
    'src/formats/snapshot.ts',
  );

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
