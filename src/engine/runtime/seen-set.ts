import { NO_BYTES, withRoom } from '../../graph/arrays.ts';
import { StoredVertex } from '../../graph/stored-vertex.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { KeyTable } from '../../values/key-table.ts';
import type { Value } from '../../values/value.ts';

/** A set this large is worth a flag for every vertex. */
const FLAGS_FROM = 64;

/** What `dedup()` has seen. A vertex of the graph that comes again is known by a flag, without hashing. */
export class SeenSet {
  private readonly keys = new KeyTable();
  private flags = NO_BYTES;

  constructor(private readonly graph: TinkerGraph) {}

  /** Says whether the value was new. */
  add(value: Value): boolean {
    if (value instanceof StoredVertex && value.graph === this.graph && this.keys.size >= FLAGS_FROM) {
      if (value.slot >= this.flags.length) this.flags = withRoom(this.flags, this.graph.vertexTable.slots);
      if (this.flags[value.slot] === 1) return false;
      this.flags[value.slot] = 1;
    }
    return this.keys.add(value);
  }
}
