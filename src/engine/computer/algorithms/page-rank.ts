import { tick } from '../../../values/interrupt.ts';
import { type Links, slotCount } from './links.ts';

export interface RankSettings {
  /** The share of its rank that a vertex passes along its links. */
  readonly alpha: number;
  /** It stops once a round changes all ranks together by less than this. */
  readonly epsilon: number;
  /** The most rounds, of which the first only hands out the initial ranks. */
  readonly iterations: number;
}

/**
 * PageRank by power iteration. What a vertex does not pass on, which is all of its rank if it has no links, is
 * shared among all vertices. So the ranks keep their sum: that of `initial`, or else one.
 */
export function pageRank(links: Links, { alpha, epsilon, iterations }: RankSettings, initial?: Float64Array) {
  const { vertices, starts, targets } = links;
  const ranks = new Float64Array(slotCount(links));
  let received = initial ? initial.slice() : new Float64Array(ranks.length);
  let sent: typeof received = new Float64Array(ranks.length);
  let unclaimed = initial ? 0 : 1;
  let rounds = 0;

  for (let change = Number.POSITIVE_INFINITY; rounds < iterations && !(change < epsilon); rounds++) {
    const share = Math.max(unclaimed, 0) / vertices.length;
    let surplus = 0;
    change = 0;
    tick();

    for (let turn = 0; turn < vertices.length; turn++) {
      const vertex = vertices[turn];
      const rank = received[vertex] + share;
      change += Math.abs(rank - ranks[vertex]);
      ranks[vertex] = rank;

      const start = starts[vertex];
      const end = starts[vertex + 1];
      tick(1 + end - start);
      surplus = surplus - share + (1 - alpha) * rank + (start === end ? alpha * rank : 0);

      const part = (alpha * rank) / (end - start);
      for (let link = start; link < end; link++) sent[targets[link]] += part;
    }
    unclaimed += surplus;
    [received, sent] = [sent, received.fill(0)];
  }
  return { ranks, rounds };
}
