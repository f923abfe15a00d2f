import type { StoredVertex } from '../graph/stored-vertex.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { FileError } from '../values/errors.ts';
import { tick } from '../values/interrupt.ts';
import { gzipping } from './bytes/gzip.ts';
import { replaceFiles, type Sink } from './bytes/output.ts';
import { CSV_CAPACITY, GRAPHML_CAPACITY, GRYO_CAPACITY, graphsonCapacity } from './capacities.ts';
import { counted } from './counts.ts';
import { csvPathsFor, writeCsv } from './csv/writer.ts';
import { located } from './faults.ts';
import { type FormatName, formatOfName, isGzipName } from './format-names.ts';
import type { GraphmlOptions } from './graphml/reader.ts';
import { writeGraphml } from './graphml/writer.ts';
import { type GraphsonOptions, writeGraphson } from './graphson/writer.ts';
import { writeGryo } from './gryo/writer.ts';
import { type Capacity, lossesIn } from './losses.ts';

const MOST_LOSSES_SHOWN = 5;
const ELEMENTS_BETWEEN_REPORTS = 4096;

export interface WriteOptions extends GraphsonOptions, GraphmlOptions {
  /** Without it, the file's extension decides. */
  format?: FormatName;
  /** Write the file even if its format cannot hold all of the graph. */
  allowLoss?: boolean;
  onProgress?(doneElements: number, totalElements: number): void;
  /** Told what the file does not hold. */
  onNote?(message: string): void;
}

/** The format cannot hold all of the graph. Nothing has been written, and `allowLoss` would go ahead. */
export class LossRefused extends FileError {}

function capacityOf(format: FormatName, options: WriteOptions): Capacity {
  if (format === 'graphson') return graphsonCapacity(options);
  return { graphml: GRAPHML_CAPACITY, gryo: GRYO_CAPACITY, csv: CSV_CAPACITY }[format];
}

function checkLosses(name: string, graph: TinkerGraph, format: FormatName, options: WriteOptions): void {
  const capacity = capacityOf(format, options);
  let losses: string[];
  try {
    losses = lossesIn(graph, capacity);
  } catch (error) {
    throw located(error, `cannot write ${name}`);
  }
  if (losses.length === 0) return;

  const shown = losses.slice(0, MOST_LOSSES_SHOWN);
  if (losses.length > shown.length) shown.push(`${losses.length - shown.length} more`);
  const message = `${capacity.title} cannot hold ${new Intl.ListFormat('en', { type: 'disjunction' }).format(shown)}`;

  if (!options.allowLoss) {
    const holdsMore =
      format === 'graphml' || format === 'csv' ? 'GraphSON (.json) and Gryo (.kryo) hold more' : undefined;
    throw new LossRefused(`cannot write ${name}: ${message}`, { hint: holdsMore });
  }
  options.onNote?.(`${name}: ${message}`);
}

function write(graph: TinkerGraph, sinks: readonly Sink[], format: FormatName, options: WriteOptions): void {
  const listsEdgesApart = format === 'graphml' || format === 'csv';
  const total = graph.vertexTable.size + (listsEdgesApart ? graph.edgeTable.size : 0);
  let done = 0;

  const onElement = () => {
    if (++done % ELEMENTS_BETWEEN_REPORTS === 0 || done === total) options.onProgress?.(done, total);
  };
  function* vertices(): Generator<StoredVertex> {
    for (const vertex of graph.vertices()) {
      tick(16);
      yield vertex;
      onElement();
    }
  }

  if (format === 'graphml') writeGraphml(graph, sinks[0], options, onElement);
  else if (format === 'graphson') writeGraphson(vertices(), sinks[0], options);
  else if (format === 'gryo') writeGryo(vertices(), sinks[0]);
  else writeCsv(graph, sinks, onElement, options.onNote);
}

/** Writes a graph to a stream, which rules out CSV with its two files. */
export function writeGraph(
  graph: TinkerGraph,
  sink: Sink,
  format: Exclude<FormatName, 'csv'>,
  options: WriteOptions = {},
): void {
  checkLosses('the graph', graph, format, options);
  write(graph, [sink], format, options);
}

/** Replaces the file whole, or leaves it as it was. Returns the paths written, which are two for CSV. */
export function writeGraphFile(path: string, graph: TinkerGraph, options: WriteOptions = {}): string[] {
  const format = options.format ?? formatOfName(path);
  if (!format) {
    const hint = 'end the name in .graphml, .xml, .json, .kryo or .csv, and add .gz to pack it';
    throw new FileError(`cannot write ${path}: its name does not say which format to use`, { hint });
  }
  checkLosses(path, graph, format, options);

  const paths = format === 'csv' ? csvPathsFor(path) : [path];
  replaceFiles(paths, (sinks) =>
    write(graph, isGzipName(path) ? sinks.map(gzipping) : sinks, format, options),
  );

  if (format === 'csv') options.onNote?.(`wrote the vertices to ${paths[0]} and the edges to ${paths[1]}`);
  if (graph.variables.size > 0) {
    options.onNote?.(
      `${path}: no graph file holds variables, and the graph has ${counted(graph.variables.size, 'variable')}`,
    );
  }
  return paths;
}
