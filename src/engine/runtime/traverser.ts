import { type Value, ValueObject } from '../../values/value.ts';
import type { PathNode } from './path-node.ts';
import { type Loop, Trail } from './trail.ts';

/** A traverser that needs a trail only for labels or loops gets it when it first meets one. */
const EMPTY_TRAIL = new Trail({ fullPath: false }, null, undefined, null);

/** `bulk` equal walkers at one value. Steps make new traversers rather than change the ones they are given. */
export class Traverser {
  constructor(
    readonly value: Value,
    readonly bulk: number,
    /** Only a lambda that sets the sack replaces this. */
    public trail: Trail | null,
  ) {}

  get path(): PathNode | null {
    return this.trail === null ? null : this.trail.path;
  }

  get loop(): Loop | null {
    return this.trail === null ? null : this.trail.loop;
  }

  get sack(): Value {
    return this.trail?.sack ?? null;
  }

  movedTo(value: Value, bulk = this.bulk): Traverser {
    return new Traverser(value, bulk, this.trail === null ? null : this.trail.movedTo(value));
  }

  withBulk(bulk: number): Traverser {
    return bulk === this.bulk ? this : new Traverser(this.value, bulk, this.trail);
  }

  /** A copy to send down a branch, with a sack of its own. */
  fork(bulk = this.bulk): Traverser {
    const { trail } = this;
    if (trail === null || trail.sack === undefined) return this.withBulk(bulk);
    return new Traverser(this.value, bulk, trail.rules.splitSack ? trail.withSack(trail.splitSack()) : trail);
  }

  labelled(labels: readonly string[]): Traverser {
    return this.withTrail((this.trail ?? EMPTY_TRAIL).labelled(this.value, labels));
  }

  withPath(path: PathNode | null): Traverser {
    return path === this.path ? this : this.withTrail((this.trail ?? EMPTY_TRAIL).withPath(path));
  }

  withSack(sack: Value): Traverser {
    return this.withTrail((this.trail ?? EMPTY_TRAIL).withSack(sack));
  }

  withLoop(loop: Loop | null): Traverser {
    return loop === this.loop ? this : this.withTrail((this.trail ?? EMPTY_TRAIL).withLoop(loop));
  }

  private withTrail(trail: Trail | null): Traverser {
    return new Traverser(this.value, this.bulk, trail);
  }
}

class Origin extends ValueObject {
  get typeName(): string {
    return 'Start';
  }

  toString(): string {
    return 'of the traversal';
  }
}

/** The value of the one traverser that a root traversal is fed. So `V()` is the same step at the start as later. */
export const ORIGIN: Value = new Origin();
