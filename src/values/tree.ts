import { ValueMap } from './map.ts';
import type { Value } from './value.ts';

/** A map from each object to the tree below it. */
export class Tree extends ValueMap {
  override get typeName(): string {
    return 'Tree';
  }

  /** The tree below `key`, which is added if it is missing. */
  branch(key: Value): Tree {
    const existing = this.get(key);
    if (existing instanceof Tree) return existing;

    const added = new Tree();
    this.set(key, added);
    return added;
  }

  branches(): [Value, Tree][] {
    return this.keys().map((key) => [key, this.branch(key)]);
  }
}
