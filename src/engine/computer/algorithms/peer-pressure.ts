import { tick } from '../../../values/interrupt.ts';
import { type Links, reversed, slotCount } from './links.ts';

/** The votes that one vertex is given. */
class Ballot {
  private readonly totals: Float64Array;
  private readonly isStanding: Uint8Array;
  private readonly candidates: Int32Array;
  private size = 0;

  constructor(private readonly names: readonly string[]) {
    this.totals = new Float64Array(names.length);
    this.isStanding = new Uint8Array(names.length);
    this.candidates = new Int32Array(names.length);
  }

  add(cluster: number, strength: number): void {
    this.totals[cluster] += strength;
    if (this.isStanding[cluster] === 1) return;

    this.isStanding[cluster] = 1;
    this.candidates[this.size++] = cluster;
  }

  /** The cluster with most votes, and of several the first by name; -1 if none has any. It empties the ballot. */
  takeWinner(): number {
    const { totals, names } = this;
    let winner = -1;
    let most = 0;

    while (this.size > 0) {
      const cluster = this.candidates[--this.size];
      const total = totals[cluster];
      if (total > most || (total === most && winner >= 0 && names[cluster] < names[winner])) {
        winner = cluster;
        most = total;
      }
      totals[cluster] = 0;
      this.isStanding[cluster] = 0;
    }
    return winner;
  }
}

/**
 * Clusters by vote. Each vertex starts as a cluster of its own. In every round it votes for its cluster, at home
 * and along its links, and then joins the one that won at home. A cluster is named by the vertex it started from.
 * @param names the ids of the vertices as text, which settle ties
 */
export function peerPressure(
  links: Links,
  strengths: Float64Array,
  names: readonly string[],
  mostRounds: number,
) {
  const { vertices, starts, targets: voters } = reversed(links);
  const ballot = new Ballot(names);
  let clusters = new Int32Array(slotCount(links)).map((_, vertex) => vertex);
  let elected = clusters.slice();
  let rounds = 0;

  for (let hasChanged = true; hasChanged && rounds < mostRounds; rounds++) {
    hasChanged = false;

    for (let turn = 0; turn < vertices.length; turn++) {
      const vertex = vertices[turn];
      const end = starts[vertex + 1];
      tick(1 + end - starts[vertex]);

      ballot.add(clusters[vertex], strengths[vertex]);
      for (let link = starts[vertex]; link < end; link++)
        ballot.add(clusters[voters[link]], strengths[voters[link]]);

      const winner = ballot.takeWinner();
      elected[vertex] = winner < 0 ? vertex : winner;
      hasChanged ||= elected[vertex] !== clusters[vertex];
    }
    [clusters, elected] = [elected, clusters];
  }
  return { clusters, rounds };
}
