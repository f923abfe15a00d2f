import { existsSync, readFileSync } from 'node:fs';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import { packageFile } from './package-files.ts';
import { readGraphFile } from './read-graph.ts';
import type { Sample } from './sample-list.ts';
import { restore } from './snapshot.ts';

export { findSample, SAMPLES, type Sample } from './sample-list.ts';

export function snapshotPath(sample: Sample): string {
  return packageFile('dist', 'snapshots', `${sample.name}.json`);
}

function emptyGraphFor(sample: Sample): TinkerGraph {
  const graph = new TinkerGraph({
    vertexIds: 'INTEGER',
    edgeIds: 'INTEGER',
    propertyIds: 'LONG',
    ...sample.settings,
  });
  for (const [key, value] of Object.entries(sample.variables ?? {})) graph.variables.set(key, value);
  return graph;
}

/** From the standard file in samples/. */
export function readSample(sample: Sample): TinkerGraph {
  const graph = emptyGraphFor(sample);
  readGraphFile(packageFile('samples', sample.file), graph, { format: 'graphson' });
  return graph;
}

/** From the build's snapshot, if it has one. */
export function openSample(sample: Sample): TinkerGraph {
  const path = snapshotPath(sample);
  if (!existsSync(path)) return readSample(sample);

  const graph = emptyGraphFor(sample);
  restore(JSON.parse(readFileSync(path, 'utf8')), graph);
  return graph;
}
