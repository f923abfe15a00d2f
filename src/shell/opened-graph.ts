import { accessSync, constants } from 'node:fs';
import { basename } from 'node:path';
import { withFile } from '../formats/file-errors.ts';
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

export function openFiles(
  { display, user }: Shell,
  files: readonly string[],
  graph = new TinkerGraph(),
): OpenedGraph {
  for (const file of files.flatMap(filesBehind))
    withFile('read', file, () => accessSync(file, constants.R_OK));

  const title = titleOf(files);
  readGraphFiles(files, graph, {
    onProgress: (done, total) => user?.showProgress(`Loading ${title}`, done / total),
    onNote: (message) => display.note(`note: ${message}`),
  });
  return new OpenedGraph(graph, title, files);
}
