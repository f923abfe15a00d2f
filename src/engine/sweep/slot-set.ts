import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { type ElementKind, tableOf } from '../steps/graph/graph-step.ts';

/** Flags cost a byte for every slot of the table, which pays once a set holds one slot in this many. */
const SPARSEST_FLAGS = 1024;

/** Slots of one table: in a Set while they are few, and then as flags. */
export class SlotSet {
  private readonly few = new Set<number>();
  private flags: Uint8Array | undefined = undefined;
  private readonly tableSize: number;

  constructor(kind: ElementKind, graph: TinkerGraph) {
    this.tableSize = tableOf(graph, kind).slots;
  }

  /** Gives the number of them that were new. */
  addAll(slots: Int32Array, count: number): number {
    const { few } = this;
    const before = few.size;

    if (!this.flags && (before + count) * SPARSEST_FLAGS < this.tableSize) {
      for (let at = 0; at < count; at++) few.add(slots[at]);
      return few.size - before;
    }

    this.flags ??= new Uint8Array(this.tableSize);
    const { flags } = this;
    for (const slot of few) flags[slot] = 1;
    few.clear();

    let added = 0;
    for (let at = 0; at < count; at++) {
      added += 1 - flags[slots[at]];
      flags[slots[at]] = 1;
    }
    return added;
  }
}
