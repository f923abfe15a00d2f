import { combineHashes, equivalent } from '../../values/equivalence.ts';
import type { Value } from '../../values/value.ts';
import { NO_LABELS, PathNode, samePath } from './path-node.ts';

/** How many times a traverser has gone round one `repeat()`, and where it is in the loops around that. */
export interface Loop {
  readonly name: string | undefined;
  readonly count: number;
  readonly outer: Loop | null;
}

/** What the plan and the source ask of every trail in a run. */
export interface TrailRules {
  /** Whether the path records every stop, or only labelled ones. */
  readonly fullPath: boolean;
  readonly initialSack?: () => Value;
  readonly splitSack?: (sack: Value) => Value;
  readonly mergeSacks?: (first: Value, second: Value) => Value;
}

/** What a traverser carries besides its value and bulk. Most have none, and pay for none. */
export class Trail {
  constructor(
    readonly rules: TrailRules,
    readonly path: PathNode | null,
    readonly sack: Value | undefined,
    readonly loop: Loop | null,
  ) {}

  /** The trail of a new traverser, if it needs one. */
  static begin(rules: TrailRules, value: Value): Trail | null {
    if (!rules.fullPath && !rules.initialSack) return null;
    return new Trail(
      rules,
      rules.fullPath ? new PathNode(value, NO_LABELS, null) : null,
      rules.initialSack?.(),
      null,
    );
  }

  movedTo(value: Value): Trail | null {
    const { rules } = this;
    if (!rules.fullPath && !rules.splitSack) return this;

    const path = rules.fullPath ? new PathNode(value, NO_LABELS, this.path) : this.path;
    return new Trail(rules, path, this.splitSack(), this.loop);
  }

  labelled(value: Value, labels: readonly string[]): Trail {
    const { path } = this;
    const isNewestStop = path !== null && (this.rules.fullPath || equivalent(path.value, value));
    return new Trail(
      this.rules,
      isNewestStop ? path.withLabels(labels) : new PathNode(value, labels, path),
      this.sack,
      this.loop,
    );
  }

  withPath(path: PathNode | null): Trail | null {
    return new Trail(this.rules, path, this.sack, this.loop).unlessEmpty();
  }

  withSack(sack: Value | undefined): Trail {
    return new Trail(this.rules, this.path, sack, this.loop);
  }

  withLoop(loop: Loop | null): Trail | null {
    return new Trail(this.rules, this.path, this.sack, loop).unlessEmpty();
  }

  splitSack(): Value | undefined {
    const { sack, rules } = this;
    return rules.splitSack && sack !== undefined && sack !== null ? rules.splitSack(sack) : sack;
  }

  /** Traversers with sacks stay apart, unless there is a way to merge the sacks. */
  get canMerge(): boolean {
    return this.sack === undefined || this.sack === null || this.rules.mergeSacks !== undefined;
  }

  hash(): number {
    return combineHashes(this.path?.hash() ?? 0, this.loop?.count ?? 0);
  }

  sameAs(other: Trail): boolean {
    for (let a = this.loop, b = other.loop; a !== b; a = a.outer, b = b.outer) {
      if (a === null || b === null || a.count !== b.count) return false;
    }
    return samePath(this.path, other.path);
  }

  private unlessEmpty(): Trail | null {
    return this.path === null && this.sack === undefined && this.loop === null && !this.rules.fullPath
      ? null
      : this;
  }
}

/** Belongs to the traverser that sets a start step going: whatever it moves to begins a trail of its own. */
export class OriginTrail extends Trail {
  override movedTo(value: Value): Trail | null {
    return Trail.begin(this.rules, value);
  }
}
