import { tick } from '../../../values/interrupt.ts';
import { type Links, reversed, slotCount } from './links.ts';

/** The votes that one vertex is given. */
class Ballot {
  private readonly totals: Float64Array;
  /** The cluster of each vote. */
  private readonly votes: Int32Array;
  private size = 0;

  constructor(clusters: number, mostVotes: number) {
    this.totals = new Float64Array(clusters);
    this.votes = new Int32Array(mostVotes);
  }

  add(cluster: number, strength: number): void {
    this.totals[cluster] += strength;
    this.votes[this.size++] = cluster;
  }

  /** The cluster with most votes, and of several the lowest; -1 if none has any. It empties the ballot. */
  takeWinner(): number {
    const { totals, votes } = this;
    let winner = -1;
    let most = 0;

    for (let at = 0; at < this.size; at++) {
      const cluster = votes[at];
      const total = totals[cluster];
      if (total > most || (total === most && cluster < winner)) {
        winner = cluster;
        most = total;
      }
      totals[cluster] = 0;
    }

    this.size = 0;
    return winner;
  }
}

/** A cluster goes by the place in `order` of the vertex that it started from, so that ties compare as numbers. */
class Election {
  readonly clusters: Int32Array;

  private readonly own: Int32Array;
  private readonly elected: Int32Array;
  private readonly voters: Links;
  private readonly ballot: Ballot;
  /** Set for the vertices with a vote that has changed. The others would come to the same result again. */
  private readonly isUnsettled: Uint8Array;

  constructor(
    private readonly links: Links,
    private readonly strengths: Float64Array,
    order: Int32Array,
  ) {
    this.own = new Int32Array(slotCount(links));
    for (let place = 0; place < order.length; place++) this.own[order[place]] = place;

    this.clusters = this.own.slice();
    this.elected = this.own.slice();
    this.voters = reversed(links);
    this.ballot = new Ballot(order.length, links.targets.length + 1);
    this.isUnsettled = new Uint8Array(this.own.length).fill(1);
  }

  vote(): void {
    const { clusters, strengths, ballot, isUnsettled } = this;
    const { vertices, starts, targets: voters } = this.voters;

    for (let turn = 0; turn < vertices.length; turn++) {
      const vertex = vertices[turn];
      if (isUnsettled[vertex] === 0) continue;

      const end = starts[vertex + 1];
      tick(1 + end - starts[vertex]);

      ballot.add(clusters[vertex], strengths[vertex]);
      for (let link = starts[vertex]; link < end; link++)
        ballot.add(clusters[voters[link]], strengths[voters[link]]);

      const winner = ballot.takeWinner();
      this.elected[vertex] = winner < 0 ? this.own[vertex] : winner;
    }
    isUnsettled.fill(0);
  }

  /** Moves each vertex to the cluster that it has elected, and says whether any had to move. */
  move(): boolean {
    const { clusters, elected, isUnsettled } = this;
    const { starts, targets } = this.links;
    let hasMoved = false;

    for (let vertex = 0; vertex < clusters.length; vertex++) {
      if (elected[vertex] === clusters[vertex]) continue;

      clusters[vertex] = elected[vertex];
      isUnsettled[vertex] = 1;
      for (let link = starts[vertex]; link < starts[vertex + 1]; link++) isUnsettled[targets[link]] = 1;
      hasMoved = true;
    }
    return hasMoved;
  }
}

/**
 * Clusters by vote. Each vertex starts as a cluster of its own. In every round it votes for its cluster, at home
 * and along its links, and then joins the one that won at home. A cluster is named by the vertex it started from.
 * @param order the vertices, with the one that wins a tie first
 */
export function peerPressure(links: Links, strengths: Float64Array, order: Int32Array, mostRounds: number) {
  const election = new Election(links, strengths, order);
  let rounds = 0;

  for (let hasMoved = true; hasMoved && rounds < mostRounds; rounds++) {
    election.vote();
    hasMoved = election.move();
  }
  return { clusters: election.clusters.map((place) => order[place]), rounds };
}
