import { resolve } from 'node:path';
import { LocalTarget } from '../engine/local-target.ts';
import type { StoredEdge } from '../graph/stored-edge.ts';
import type { StoredVertex } from '../graph/stored-vertex.ts';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import { fromExhaustion } from '../script/runtime/exceptions.ts';
import type { Value } from '../values/value.ts';

/** The same whole number as the other of Integer and Long, if it has such a form. */
export function twinOf(id: Value): Value | undefined {
  if (typeof id === 'number') return (id | 0) === id ? BigInt(id) : undefined;
  return typeof id === 'bigint' && BigInt.asIntN(32, id) === id ? Number(id) : undefined;
}

function slotOf(id: Value, find: (id: Value) => number): number {
  const slot = find(id);
  const twin = slot < 0 ? twinOf(id) : undefined;
  return twin === undefined ? slot : find(twin);
}

/**
 * A generated id is a Long, which reaches JavaScript as a number and comes back as an Integer. So here the two
 * are one id: either finds the element, and no two elements have one each.
 */
export class ForgivingGraph extends TinkerGraph {
  override vertexSlot(id: Value): number {
    return slotOf(id, (form) => super.vertexSlot(form));
  }

  override edgeSlot(id: Value): number {
    return slotOf(id, (form) => super.edgeSlot(form));
  }

  override addVertex(label?: string, id: Value = null): StoredVertex {
    return super.addVertex(label, id === null ? this.freeId() : (this.vertex(id)?.id ?? id));
  }

  override addEdge(label: string, from: StoredVertex, to: StoredVertex, id: Value = null): StoredEdge {
    return super.addEdge(label, from, to, id === null ? this.freeId() : (this.edge(id)?.id ?? id));
  }

  /** Elements and properties draw their ids from one count. */
  private freeId(): Value {
    for (;;) {
      const id = this.claimPropertyId(undefined, -1);
      if (this.vertexSlot(id) < 0 && this.edgeSlot(id) < 0) return id;
    }
  }
}

/** A graph, as the library runs things on it. */
export class Store {
  readonly target: LocalTarget;
  private depth = 0;

  constructor(readonly graph: TinkerGraph) {
    this.target = new LocalTarget(graph, {
      resolveFile: (name) => resolve(name),
      warn: (message) => process.emitWarning(message),
    });
  }

  /** The undo journal would grow for ever, so it is trimmed; but not from a lambda, whose traversal still needs it. */
  work<Result>(action: () => Result): Result {
    this.depth++;
    try {
      return action();
    } catch (error) {
      throw fromExhaustion(error);
    } finally {
      if (--this.depth === 0) this.graph.journal.trim();
    }
  }
}
