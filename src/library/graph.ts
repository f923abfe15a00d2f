import { readGraphFiles, writeGraphFile } from '../formats/graph-files.ts';
import { openSample, SAMPLES } from '../formats/samples.ts';
import { copyEdge, copyProperties } from '../graph/copy.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import type * as Api from './api/graphs.ts';
import type { TraversalSource } from './api/traversals.ts';
import { INNER, INSPECT, Wrapper } from './inner.ts';
import { LocalSource } from './local.ts';
import { checkedOptions, checkText } from './options.ts';
import { wrapGraphsWith } from './results.ts';
import { ForgivingGraph, Store } from './store.ts';

const OPTIONS = {
  defaultCardinality: ['single', 'list', 'set'],
  allowNullPropertyValues: 'boolean',
} as const;

/** Like any result, a graph stays as it was when it was read. */
function copyOf(graph: TinkerGraph): TinkerGraph {
  const copy = new ForgivingGraph(graph.settings);
  for (const vertex of graph.vertices()) copyProperties(vertex, copy.addVertex(vertex.label, vertex.id));
  for (const edge of graph.edges()) copyEdge(edge, copy);
  return copy;
}

export class Graph extends Wrapper<TinkerGraph> implements Api.TinkerGraph {
  static {
    wrapGraphsWith((graph) => new Graph(copyOf(graph)));
  }

  readonly #store = new Store(this[INNER]);

  static open(options?: Api.GraphOptions): Graph {
    return new Graph(new ForgivingGraph(checkedOptions(options, OPTIONS, 'a graph')));
  }

  traversal(): TraversalSource {
    return new LocalSource(this.#store) as unknown as TraversalSource;
  }

  read(...paths: string[]): this {
    const names = paths.map((path) => checkText(path, 'a path'));
    this.#store.work(() => readGraphFiles(names, this[INNER]));
    return this;
  }

  write(path: string, options?: { allowLoss?: boolean }): void {
    const settings = checkedOptions(options, { allowLoss: 'boolean' }, 'write()');
    writeGraphFile(checkText(path, 'the path'), this[INNER], settings);
  }

  [INSPECT](): string {
    return this.toString();
  }
}

export function sampleMakers(): Api.SampleMakers {
  const makers = SAMPLES.map((sample) => [sample.factoryMethod, () => new Graph(openSample(sample))]);
  return Object.freeze(Object.fromEntries(makers));
}
