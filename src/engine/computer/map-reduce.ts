/** The stock map-reduces, which each sum up one property of the vertices. */
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { long } from '../../values/numbers.ts';
import { BulkSet } from '../../values/set.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { CLUSTER, PAGE_RANK } from './programs.ts';
import type { GraphView } from './view.ts';

export class KeyValue extends ValueObject {
  constructor(
    readonly key: Value,
    readonly value: Value,
  ) {
    super();
  }

  get typeName(): string {
    return 'KeyValue';
  }

  toString(): string {
    return `${textOf(this.key)}\t${textOf(this.value)}`;
  }
}

/** The id and the value of each vertex that has the property. */
function valuesOf(view: GraphView, key: string): KeyValue[] {
  const pairs: KeyValue[] = [];
  for (const vertex of view.vertices()) {
    tick();
    for (const { value } of vertex.properties([key])) pairs.push(new KeyValue(vertex.id, value));
  }
  return pairs;
}

function clustersOf(view: GraphView): BulkSet {
  const clusters = new BulkSet();
  for (const { value } of valuesOf(view, CLUSTER)) clusters.add(value);
  return clusters;
}

export const MAP_REDUCES = {
  ClusterCount: {
    defaultKey: 'clusterCount',
    run: (view: GraphView) => clustersOf(view).distinct().length,
  },
  ClusterPopulation: {
    defaultKey: 'clusterPopulation',
    run(view: GraphView) {
      const clusters = clustersOf(view);
      return ValueMap.of(clusters.distinct().map((cluster) => [cluster, long(clusters.countOf(cluster))]));
    },
  },
  PageRank: {
    defaultKey: 'pageRank',
    run: (view: GraphView) => valuesOf(view, PAGE_RANK),
  },
};

export type MapReduceKind = keyof typeof MAP_REDUCES;

export class MapReduce extends ValueObject {
  constructor(
    readonly kind: MapReduceKind,
    readonly memoryKey = MAP_REDUCES[kind].defaultKey,
  ) {
    super();
  }

  get typeName(): string {
    return `${this.kind}MapReduce`;
  }

  toString(): string {
    return `${this.typeName}[${this.memoryKey}]`;
  }
}
