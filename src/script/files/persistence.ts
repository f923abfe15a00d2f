/** A graph whose configuration names a file is read from it on opening, and saved to it on `close()`. */
import { existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { withFile } from '../../formats/file-errors.ts';
import { readGraphFile, writeGraphFile } from '../../formats/graph-files.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { illegalState } from '../../values/errors.ts';
import { textOf } from '../../values/text.ts';
import { configurationOf, KEY_CONSTANTS } from '../gremlin/structure/graph-settings.ts';
import type { Host } from '../host.ts';
import { formatIn, type StreamFormat } from './format-objects.ts';

const LOCATION = KEY_CONSTANTS.GREMLIN_TINKERGRAPH_GRAPH_LOCATION;
const FORMAT = KEY_CONSTANTS.GREMLIN_TINKERGRAPH_GRAPH_FORMAT;

/** Fixed at opening, so that a configuration that is changed for a second graph does not move the first. */
const homes = new WeakMap<TinkerGraph, { location: string; format: StreamFormat }>();

/** Fills a graph that has just been opened from its file, if it has one and that exists. */
export function loadPersisted(graph: TinkerGraph, host: Host): TinkerGraph {
  const [location, formatName] = [LOCATION, FORMAT].map((key) => configurationOf(graph).first(key));
  if (location === undefined && formatName === undefined) return graph;
  if (location === undefined || formatName === undefined) {
    throw illegalState(`${LOCATION} and ${FORMAT} must both be given, or neither`);
  }

  const format = formatIn(textOf(formatName));
  const path = host.resolveFile(textOf(location), 'read');
  if (existsSync(path)) readGraphFile(path, graph, { format, onNote: (message) => host.warn(message) });

  homes.set(graph, { location: textOf(location), format });
  return graph;
}

export function savePersisted(graph: TinkerGraph, host: Host): void {
  const home = homes.get(graph);
  if (!home) return;

  const path = host.resolveFile(home.location, 'write');
  withFile('write', path, () => mkdirSync(dirname(path), { recursive: true }));
  writeGraphFile(path, graph, { format: home.format });
}
