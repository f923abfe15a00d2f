import { NO_BYTES, NO_INTS, withRoom } from './arrays.ts';
import type { EdgeTable } from './edge-table.ts';

export type Side = 'out' | 'in';

export const ANY_LABEL = -1;

/**
 * For one side and label, each vertex's edges as a run in two shared arrays, oldest first or as a file listed them.
 *
 * A run that outgrows its room or loses an edge is copied to the end of the arrays, and a rebuild makes new
 * arrays. So nothing a reader holds is ever overwritten: take `degree()` first, then `starts`, `edges` and
 * `neighbours`, and go on reading while the graph changes.
 */
export class Adjacency {
  starts = NO_INTS;
  edges = NO_INTS;
  neighbours = NO_INTS;

  private counts = NO_INTS;
  private rooms = NO_INTS;
  /** Set for the vertices whose run still lists a removed edge. */
  private stale = NO_BYTES;
  private used = 0;
  private edgesSeen = 0;
  /** The edges moved by revivals since the last rebuild. */
  private moved = 0;

  constructor(
    private readonly table: EdgeTable,
    private readonly side: Side,
    private readonly labelCode: number,
  ) {}

  degree(vertex: number): number {
    if (vertex >= this.counts.length) return 0;
    if (this.stale[vertex] === 1) this.relocate(vertex, this.counts[vertex]);
    return this.counts[vertex];
  }

  /** The vertex's edges, perhaps with some that are gone. Unlike `degree()`, it never tidies the run. */
  edgesOf(vertex: number): Int32Array {
    if (vertex >= this.counts.length) return NO_INTS;
    return this.edges.subarray(this.starts[vertex], this.starts[vertex] + this.counts[vertex]);
  }

  noteRemoval(vertex: number): void {
    if (vertex < this.stale.length) this.stale[vertex] = 1;
  }

  /** Puts an edge back in the middle of its run. Once that has cost as much as a rebuild, it asks for one. */
  noteRevival(edge: number): void {
    if (edge >= this.edgesSeen) return;

    const vertex = this.nearEnds[edge];
    this.moved += this.edgesOf(vertex).length + 1;
    if (this.moved > this.edgesSeen || edge < this.table.listedOrder[this.side].length) this.edgesSeen = 0;
    if (this.edgesSeen === 0 || this.edgesOf(vertex).includes(edge)) return;

    this.makeRoomFor(vertex);
    this.relocate(vertex, this.counts[vertex] + 1);

    const { edges, neighbours } = this;
    let position = this.starts[vertex] + this.counts[vertex]++;
    for (; position > this.starts[vertex] && edges[position - 1] > edge; position--) {
      edges[position] = edges[position - 1];
      neighbours[position] = neighbours[position - 1];
    }
    edges[position] = edge;
    neighbours[position] = this.farEnds[edge];
  }

  /** Takes in the edges added since the last read: one by one if they are few, by a rebuild if not. */
  catchUp(): void {
    const { slots } = this.table;
    if (this.edgesSeen === slots) return;
    if (this.edgesSeen === 0 || slots - this.edgesSeen > this.edgesSeen / 4 + 16) this.rebuild();

    while (this.edgesSeen < slots) {
      const edge = this.edgesSeen++;
      if (this.lists(edge)) this.append(edge);
    }
  }

  private get nearEnds(): Int32Array {
    return this.side === 'out' ? this.table.outVertices : this.table.inVertices;
  }

  private get farEnds(): Int32Array {
    return this.side === 'out' ? this.table.inVertices : this.table.outVertices;
  }

  private lists(edge: number): boolean {
    const { alive, labelCodes } = this.table;
    return alive[edge] === 1 && (this.labelCode === ANY_LABEL || labelCodes[edge] === this.labelCode);
  }

  private makeRoomFor(vertex: number): void {
    if (vertex < this.counts.length) return;

    this.starts = withRoom(this.starts, vertex + 1);
    this.counts = withRoom(this.counts, vertex + 1);
    this.rooms = withRoom(this.rooms, vertex + 1);
    this.stale = withRoom(this.stale, vertex + 1);
  }

  private append(edge: number): void {
    const vertex = this.nearEnds[edge];
    this.makeRoomFor(vertex);
    if (this.counts[vertex] === this.rooms[vertex]) this.relocate(vertex, this.counts[vertex] * 2 + 2);

    const position = this.starts[vertex] + this.counts[vertex]++;
    this.edges[position] = edge;
    this.neighbours[position] = this.farEnds[edge];
  }

  /** Copies a run's living edges to the end of the arrays. */
  private relocate(vertex: number, room: number): void {
    if (this.used + room > this.edges.length) this.repack(room);

    const { edges, neighbours } = this;
    const { alive } = this.table;
    const start = this.used;
    let end = start;
    for (let from = this.starts[vertex], left = this.counts[vertex]; left > 0; from++, left--) {
      if (alive[edges[from]] === 0) continue;
      edges[end] = edges[from];
      neighbours[end++] = neighbours[from];
    }

    this.starts[vertex] = start;
    this.counts[vertex] = end - start;
    this.rooms[vertex] = room;
    this.stale[vertex] = 0;
    this.used += room;
  }

  /** Moves the runs into new arrays without the abandoned ones, leaving enough room to pay for the move. */
  private repack(extra: number): void {
    const { starts, counts, rooms } = this;
    const length = 2 * (rooms.reduce((sum, room) => sum + room, 0) + extra) + (rooms.length >> 1);
    const edges = new Int32Array(length);
    const neighbours = new Int32Array(length);

    let used = 0;
    for (let vertex = 0; vertex < rooms.length; vertex++) {
      for (let i = 0; i < counts[vertex]; i++) {
        edges[used + i] = this.edges[starts[vertex] + i];
        neighbours[used + i] = this.neighbours[starts[vertex] + i];
      }
      starts[vertex] = used;
      used += rooms[vertex];
    }

    this.edges = edges;
    this.neighbours = neighbours;
    this.used = used;
  }

  /** A counting sort of the edge list by vertex. */
  private rebuild(): void {
    const { nearEnds, farEnds } = this;
    const { slots } = this.table;

    let vertices = 0;
    for (let edge = 0; edge < slots; edge++) vertices = Math.max(vertices, nearEnds[edge] + 1);

    const rooms = new Int32Array(vertices);
    for (let edge = 0; edge < slots; edge++) {
      if (this.lists(edge)) rooms[nearEnds[edge]]++;
    }

    const starts = new Int32Array(vertices);
    let used = 0;
    for (let vertex = 0; vertex < vertices; vertex++) {
      starts[vertex] = used;
      used += rooms[vertex];
    }

    const counts = new Int32Array(vertices);
    const edges = new Int32Array(used);
    const neighbours = new Int32Array(used);
    const listed = this.table.listedOrder[this.side];
    for (let turn = 0; turn < slots; turn++) {
      const edge = turn < listed.length ? listed[turn] : turn;
      if (!this.lists(edge)) continue;
      const position = starts[nearEnds[edge]] + counts[nearEnds[edge]]++;
      edges[position] = edge;
      neighbours[position] = farEnds[edge];
    }

    this.starts = starts;
    this.counts = counts;
    this.rooms = rooms;
    this.stale = new Uint8Array(vertices);
    this.edges = edges;
    this.neighbours = neighbours;
    this.used = used;
    this.edgesSeen = slots;
    this.moved = 0;
  }
}
