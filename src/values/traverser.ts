import type { Path } from './path.ts';
import { textOf } from './text.ts';
import { type Value, ValueObject } from './value.ts';

/** The named values that a traversal keeps beside its traversers. */
export interface SideEffects {
  keys(): string[];
  get(key: string): Value | undefined;
  set(key: string, value: Value): void;
  /** Declares a key, with the function by which `add` folds values into it. */
  register(key: string, initial: Value, reducer?: (current: Value, added: Value) => Value): void;
  add(key: string, value: Value): void;
}

/** A traverser as a lambda sees it. */
export abstract class TraverserView extends ValueObject {
  abstract get value(): Value;
  abstract get bulk(): number;
  abstract get sideEffects(): SideEffects;
  abstract path(): Path;
  abstract loops(name?: string): number;
  abstract sack(): Value;
  abstract setSack(sack: Value): void;

  get typeName(): string {
    return 'Traverser';
  }

  toString(): string {
    return textOf(this.value);
  }
}
