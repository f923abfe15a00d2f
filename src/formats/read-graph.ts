import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { FileError } from '../values/errors.ts';
import { fileInput, type Input } from './bytes/input.ts';
import { CsvFile, loadCsvFiles } from './csv/reader.ts';
import { csvPathsFor } from './csv/writer.ts';
import { formatOfContent } from './detect.ts';
import { withFile } from './file-errors.ts';
import { type FormatName, formatOfName } from './format-names.ts';
import { type GraphmlOptions, readGraphml } from './graphml/reader.ts';
import { readGraphson } from './graphson/reader.ts';
import { readGryo } from './gryo/reader.ts';
import { LimitReached, Loader } from './loading/loader.ts';
import { Source } from './source.ts';

const MOST_NOTES_ON_A_FILE = 20;

export interface ReadOptions extends GraphmlOptions {
  /** Without it, each file's content decides. */
  format?: FormatName;
  /** For text with no byte-order mark that is not UTF-8, such as `windows-1251`. */
  encoding?: string;
  /** Keep only a key's last value if the graph's default cardinality is single, as TinkerPop's readers do. */
  obeyCardinality?: boolean;
  /** Stop when the graph has this many vertices, which leaves out the edges that are still waiting. */
  vertexLimit?: number;
  onProgress?(doneBytes: number, totalBytes: number): void;
  /** Told what the reader had to decide for itself, such as the types of a CSV file's columns. */
  onNote?(message: string): void;
}

/** Names the file, and says each thing once. */
function noteTaker(name: string, { onNote }: ReadOptions): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (said.has(message) || said.size === MOST_NOTES_ON_A_FILE) return;
    said.add(message);
    onNote?.(`${name}: ${message}`);
  };
}

/** Sums the progress through several files, of which CSV ones are read twice. */
class Progress {
  private readonly total: number;
  private done = 0;

  constructor(
    inputs: readonly Input[],
    private readonly report: ReadOptions['onProgress'],
  ) {
    this.total = inputs.reduce((sum, input) => sum + input.size, 0);
  }

  advance(bytes: number): void {
    this.done += bytes;
    this.report?.(Math.min(Math.ceil(this.done), this.total), this.total);
  }
}

interface GraphFile {
  readonly source: Source;
  readonly format: FormatName;
  readonly loader: Loader;
}

function load(files: readonly GraphFile[], options: ReadOptions): void {
  const csvFiles: CsvFile[] = [];

  try {
    for (const { source, format, loader } of files) {
      if (format === 'graphml') readGraphml(source.text(), loader, options);
      else if (format === 'graphson') readGraphson(source.text(), loader);
      else if (format === 'gryo') readGryo(source.bytes(), loader);
      else csvFiles.push(new CsvFile(source, loader));
    }

    if (csvFiles.length > 0) loadCsvFiles(csvFiles, csvFiles.length === files.length);
    for (const { loader } of files) loader.finish();
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
  }
}

/** Adds the inputs' elements to the graph: all of them, or on any failure none. */
export function readGraph(inputs: readonly Input[], graph: TinkerGraph, options: ReadOptions = {}): void {
  const progress = new Progress(inputs, options.onProgress);

  const files = inputs.map((input) => {
    const note = noteTaker(input.name, options);
    const advance = (bytes: number) => progress.advance(format === 'csv' ? bytes / 2 : bytes);
    const source = new Source(input, { encoding: options.encoding, note }, advance);
    const format: FormatName = options.format ?? formatOfContent(source);

    if (input.size === 0) note('the file is empty');

    const unit = format === 'gryo' ? 'byte' : 'line';
    const loader = new Loader(graph, {
      name: input.name,
      unit,
      obeysCardinality: options.obeyCardinality ?? false,
      vertexLimit: options.vertexLimit ?? Number.POSITIVE_INFINITY,
      note,
    });
    return { source, format, loader };
  });

  try {
    graph.atomically(() => load(files, options));
  } finally {
    for (const { source } of files) source.close();
  }
}

/** A folder stands for the graph files in it, and `graph.csv` for the two files that saving under that name makes. */
export function filesBehind(path: string): string[] {
  const stats = withFile('read', path, () => statSync(path, { throwIfNoEntry: false }));
  if (!stats)
    return formatOfName(path) === 'csv' && csvPathsFor(path).every(existsSync) ? csvPathsFor(path) : [path];
  if (!stats.isDirectory()) return [path];

  const names = withFile('read', path, () => readdirSync(path)).filter(
    (name) => formatOfName(name) && !name.startsWith('.'),
  );
  if (names.length === 0)
    throw new FileError(`cannot read ${path}: it is a folder with no graph files in it`);
  return names.sort().map((name) => join(path, name));
}

export function readGraphFiles(paths: readonly string[], graph: TinkerGraph, options?: ReadOptions): void {
  readGraph(paths.flatMap(filesBehind).map(fileInput), graph, options);
}

export function readGraphFile(path: string, graph: TinkerGraph, options?: ReadOptions): void {
  readGraphFiles([path], graph, options);
}
