import { closeSync, openSync, readSync } from 'node:fs';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { FileError } from '../values/errors.ts';
import { readGraphml } from './graphml.ts';
import { readGraphson } from './graphson.ts';

export type FormatName = 'graphml' | 'graphson' | 'gryo' | 'csv';

/** The file names that a traversal may use. */
export interface FileAccess {
  /** The path to open for a name; it throws if that file is out of bounds. */
  resolveFile(name: string, access: 'read' | 'write'): string;
}

export interface ReadOptions {
  /** Without it, each file's content decides. */
  format?: FormatName;
  onProgress?(doneBytes: number, totalBytes: number): void;
  /** Told what the reader had to decide for itself, such as the types of a CSV file's columns. */
  onNote?(message: string): void;
}

export interface WriteOptions {
  /** Without it, the file's extension decides. */
  format?: FormatName;
  /** Of GraphSON; 3 unless given. */
  version?: 1 | 2 | 3;
  /** Whether GraphSON names each value's type; it does unless this is false. */
  typed?: boolean;
  /** Write the file even if its format cannot hold all of the graph. */
  allowLoss?: boolean;
  onProgress?(doneElements: number, totalElements: number): void;
}

const EXTENSIONS: Record<FormatName, RegExp> = {
  graphml: /\.(graphml|xml)(\.gz)?$/i,
  graphson: /\.(json|jsonl|ndjson|graphson)(\.gz)?$/i,
  gryo: /\.(kryo|gryo)(\.gz)?$/i,
  csv: /\.(csv|tsv)(\.gz)?$/i,
};

export function formatOfName(path: string): FormatName | undefined {
  return (Object.keys(EXTENSIONS) as FormatName[]).find((format) => EXTENSIONS[format].test(path));
}

function startsWithTag(path: string): boolean {
  const head = Buffer.alloc(64);
  try {
    const file = openSync(path, 'r');
    readSync(file, head);
    closeSync(file);
  } catch (cause) {
    throw new FileError(`${path}: cannot read this file`, { cause });
  }
  return head.toString().trimStart().startsWith('<');
}

/** Adds the files' elements to the graph: all of them, or on any failure none. */
export function readGraphFiles(
  paths: readonly string[],
  graph: TinkerGraph,
  _options: ReadOptions = {},
): void {
  graph.atomically(() => {
    for (const path of paths) (startsWithTag(path) ? readGraphml : readGraphson)(path, graph);
  });
}

export function readGraphFile(path: string, graph: TinkerGraph, options: ReadOptions = {}): void {
  readGraphFiles([path], graph, options);
}

export function writeGraphFile(path: string, _graph: TinkerGraph, _options: WriteOptions = {}): void {
  throw new FileError(`${path}: saving is not built yet`);
}
