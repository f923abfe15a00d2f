import type { Value } from '../values/value.ts';
import { Adjacency, ANY_LABEL, type Side } from './adjacency.ts';
import { NO_INTS, withRoom } from './arrays.ts';
import { ElementTable } from './element-table.ts';

/** The edges with their ends. This list is the truth; adjacency is derived from it when it is first read. */
export class EdgeTable extends ElementTable {
  outVertices = NO_INTS;
  inVertices = NO_INTS;

  /**
   * The order in which a graph file listed the first edges under their vertices, where that differs from the
   * order of their slots. Each is a permutation of the slots below its length.
   */
  readonly listedOrder: Record<Side, Int32Array> = { out: NO_INTS, in: NO_INTS };

  /** By label code, after the one for any label. */
  private readonly adjacencies: Record<Side, (Adjacency | undefined)[]> = { out: [], in: [] };

  link(id: Value, label: string, from: number, to: number): number {
    const slot = this.add(id, label);
    if (slot === this.outVertices.length) {
      this.outVertices = withRoom(this.outVertices, slot + 1);
      this.inVertices = withRoom(this.inVertices, slot + 1);
    }

    this.outVertices[slot] = from;
    this.inVertices[slot] = to;
    return slot;
  }

  /** The edges on one side of each vertex, with every edge added so far. */
  adjacency(side: Side, labelCode: number): Adjacency {
    const built = side === 'out' ? this.adjacencies.out : this.adjacencies.in;
    let adjacency = built[labelCode - ANY_LABEL];
    if (!adjacency) {
      adjacency = new Adjacency(this, side, labelCode);
      built[labelCode - ANY_LABEL] = adjacency;
    }

    adjacency.catchUp();
    return adjacency;
  }

  protected override bury(slot: number): void {
    super.bury(slot);

    const { out: outgoing, in: incoming } = this.adjacencies;
    const ofLabel = this.labelCodes[slot] - ANY_LABEL;
    outgoing[0]?.noteRemoval(this.outVertices[slot]);
    outgoing[ofLabel]?.noteRemoval(this.outVertices[slot]);
    incoming[0]?.noteRemoval(this.inVertices[slot]);
    incoming[ofLabel]?.noteRemoval(this.inVertices[slot]);
  }

  protected override revive(slot: number): void {
    super.revive(slot);

    for (const built of Object.values(this.adjacencies)) {
      built[0]?.noteRevival(slot);
      built[this.labelCodes[slot] - ANY_LABEL]?.noteRevival(slot);
    }
  }
}
