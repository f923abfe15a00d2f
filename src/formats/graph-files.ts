import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { readGraphson } from './graphson.ts';

/** The file names that a traversal may use. */
export interface FileAccess {
  /** The path to open for a name; it throws if that file is out of bounds. */
  resolveFile(name: string, access: 'read' | 'write'): string;
}

/** Adds a file's elements to the graph: all of them, or on any failure none. */
export function readGraphFile(path: string, graph: TinkerGraph): void {
  graph.atomically(() => readGraphson(path, graph));
}
