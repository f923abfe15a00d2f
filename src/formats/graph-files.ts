/** What the other rooms need to open and save graphs. docs/files.md describes the formats. */
export { type FormatName, formatOfName } from './format-names.ts';
export { type ReadOptions, readGraph, readGraphFile, readGraphFiles } from './read-graph.ts';
export { LossRefused, type WriteOptions, writeGraph, writeGraphFile } from './write-graph.ts';

/** The file names that a traversal may use. */
export interface FileAccess {
  /** The path to open for a name; it throws if that file is out of bounds. */
  resolveFile(name: string, access: 'read' | 'write'): string;
}
