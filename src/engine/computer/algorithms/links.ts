import { tick } from '../../../values/interrupt.ts';

/**
 * The edges that an algorithm follows. Vertices and edges are slots, and the links of vertex `v` lie from
 * `starts[v]` up to `starts[v + 1]`.
 */
export interface Links {
  /** The vertices that take part, in order. */
  readonly vertices: Int32Array;
  readonly starts: Int32Array;
  readonly targets: Int32Array;
  readonly edges: Int32Array;
}

/** How long an array must be to have a place for each vertex. */
export const slotCount = ({ starts }: Links) => starts.length - 1;

/** The same links, each from its target to its source. */
export function reversed(links: Links): Links {
  const starts = new Int32Array(links.starts.length);
  for (let link = 0; link < links.targets.length; link++) starts[links.targets[link] + 1]++;
  for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];

  const free = starts.slice();
  const targets = new Int32Array(links.targets.length);
  const edges = new Int32Array(links.targets.length);

  for (const source of links.vertices) {
    const end = links.starts[source + 1];
    tick(1 + end - links.starts[source]);

    for (let link = links.starts[source]; link < end; link++) {
      const position = free[links.targets[link]]++;
      targets[position] = source;
      edges[position] = links.edges[link];
    }
  }
  return { vertices: links.vertices, starts, targets, edges };
}

/**
 * The links without loops, and with one in place of several that a path would show alike.
 * @param alike `links.targets` where paths list only vertices, and `links.edges` where they list edges too
 * @param isShorter compares two edges
 */
export function withoutTwins(
  links: Links,
  alike: Int32Array,
  isShorter?: (edge: number, other: number) => boolean,
): Links {
  let largest = 0;
  for (let link = 0; link < alike.length; link++) largest = Math.max(largest, alike[link]);

  const keptAt = new Int32Array(largest + 1).fill(-1);
  const starts = new Int32Array(links.starts.length);
  const targets = new Int32Array(alike.length);
  const edges = new Int32Array(alike.length);
  let size = 0;

  for (let source = 0; source < slotCount(links); source++) {
    const end = links.starts[source + 1];
    tick(1 + end - links.starts[source]);

    for (let link = links.starts[source]; link < end; link++) {
      const twin = keptAt[alike[link]];
      if (twin >= starts[source]) {
        if (isShorter?.(links.edges[link], edges[twin])) edges[twin] = links.edges[link];
      } else if (links.targets[link] !== source) {
        keptAt[alike[link]] = size;
        targets[size] = links.targets[link];
        edges[size++] = links.edges[link];
      }
    }
    starts[source + 1] = size;
  }
  return { ...links, starts, targets: targets.subarray(0, size), edges: edges.subarray(0, size) };
}
