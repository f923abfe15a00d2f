import { accessSync, constants, existsSync } from 'node:fs';
import { basename } from 'node:path';
import { csvPathsFor } from '../formats/csv/writer.ts';
import { withFile } from '../formats/file-errors.ts';
import { formatOfName } from '../formats/format-names.ts';
import { readGraphFiles } from '../formats/graph-files.ts';
import { filesBehind } from '../formats/read-graph.ts';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import type { Shell } from './shell.ts';

/** The graph that `g` was last bound to by name, and where it came from. */
export class OpenedGraph {
  private readonly savedVersion: number;
  private askedVersion = -1;

  constructor(
    readonly graph: TinkerGraph,
    /** How the banner speaks of it. */
    readonly title?: string,
    readonly files: readonly string[] = [],
  ) {
    this.savedVersion = graph.journal.version;
  }

  /** Asks once whether changes to an opened file may be dropped. Further changes earn a further question. */
  mayBeLeft({ user }: Shell, action: string): boolean {
    const { version } = this.graph.journal;
    if (!user || this.files.length === 0 || version === this.savedVersion || version === this.askedVersion)
      return true;

    this.askedVersion = version;
    return user.confirm(`${this.title} has unsaved changes, which :save would keep. ${action} anyway?`);
  }
}

export const titleOf = (files: readonly string[]) => files.map((file) => basename(file)).join(' + ');

/** Saving as `a.csv` writes two other files. These are they, if a file of the name itself hides them. */
export function pairBeside(path: string): string[] | undefined {
  const pair = csvPathsFor(path);
  return formatOfName(path) === 'csv' && [path, ...pair].every(existsSync) ? pair : undefined;
}

export function openFiles(
  { display, user }: Shell,
  files: readonly string[],
  graph = new TinkerGraph(),
): OpenedGraph {
  for (const file of files.flatMap(filesBehind))
    withFile('read', file, () => accessSync(file, constants.R_OK));

  for (const file of files) {
    const pair = pairBeside(file);
    if (pair)
      display.note(`note: what was saved as ${file} is in ${pair.join(' and ')}, which were not opened`);
  }

  const title = titleOf(files);
  readGraphFiles(files, graph, {
    onProgress: (done, total) => user?.showProgress(`Loading ${title}`, done / total),
    onNote: (message) => display.note(`note: ${message}`),
  });
  return new OpenedGraph(graph, title, files);
}
