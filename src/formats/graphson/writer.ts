import type { Side } from '../../graph/adjacency.ts';
import type { StoredEdge } from '../../graph/stored-edge.ts';
import type { StoredVertex } from '../../graph/stored-vertex.ts';
import { type Sink, TextOutput } from '../bytes/output.ts';
import { BOTH_SIDES, groupedBy } from '../stars.ts';
import { GraphsonEncoder } from './encode.ts';
import { listsByKey, valuesByKey } from './encode-elements.ts';

export interface GraphsonOptions {
  /** 3 unless given. */
  version?: 1 | 2 | 3;
  /** Whether it names each value's type; it does unless this is false. */
  typed?: boolean;
  /** One JSON document, `{"vertices":[...]}`, in place of one on each line. */
  wrapped?: boolean;
}

export function encoderFor({ version = 3, typed = true }: GraphsonOptions): GraphsonEncoder {
  return new GraphsonEncoder({ version, typed });
}

function edgesByLabel(vertex: StoredVertex, side: Side, encoder: GraphsonEncoder): string | undefined {
  const edges = vertex.edges(side);
  if (edges.length === 0) return undefined;

  const encodeEdge = (edge: StoredEdge) =>
    encoder.record([
      ['id', encoder.encode(edge.id)],
      side === 'out'
        ? ['inV', encoder.encode(edge.inVertex.id)]
        : ['outV', encoder.encode(edge.outVertex.id)],
      ['properties', valuesByKey(edge.properties(), encoder)],
    ]);
  const groups = groupedBy(edges, (edge) => edge.label);
  return encoder.record(groups.map(([label, group]) => [label, encoder.array(group.map(encodeEdge))]));
}

/** A vertex as a line of a graph file, with its edges on the given sides. */
export function encodeStar(vertex: StoredVertex, sides: readonly Side[], encoder: GraphsonEncoder): string {
  return encoder.record([
    ['id', encoder.encode(vertex.id)],
    ['label', JSON.stringify(vertex.label)],
    ...sides.map((side) => [`${side}E`, edgesByLabel(vertex, side, encoder)] as const),
    ['properties', listsByKey(vertex.properties(), encoder)],
  ]);
}

export function writeGraphson(
  vertices: Iterable<StoredVertex>,
  sink: Sink,
  options: GraphsonOptions,
  sides = BOTH_SIDES,
): void {
  const output = new TextOutput(sink);
  const encoder = encoderFor(options);
  let separator = '';

  if (options.wrapped) output.write('{"vertices":[');
  for (const vertex of vertices) {
    const star = encodeStar(vertex, sides, encoder);
    output.write(options.wrapped ? separator + star : `${star}\n`);
    separator = ',';
  }
  if (options.wrapped) output.write(']}');
  output.flush();
}
