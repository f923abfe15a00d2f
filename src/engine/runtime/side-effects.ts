import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { SideEffects } from '../../values/traverser.ts';
import type { Value } from '../../values/value.ts';

export type Reducer = (current: Value, added: Value) => Value;

/** Keeps a side effect that is costly to bring up to date, and does so only when it is read. */
export interface Deferred {
  settle(): void;
}

export interface SideEffect {
  value: Value;
  reducer?: Reducer;
  deferred?: Deferred;
}

export class SideEffectStore implements SideEffects {
  private entries: Map<string, SideEffect> | undefined = undefined;

  keys(): string[] {
    return [...(this.entries?.keys() ?? [])];
  }

  get(key: string): Value | undefined {
    const entry = this.entries?.get(key);
    entry?.deferred?.settle();
    return entry?.value;
  }

  require(key: string): Value {
    this.get(key);
    return this.entry(key).value;
  }

  set(key: string, value: Value): void {
    const entry = this.entry(key);
    entry.value = value;
    entry.deferred = undefined;
  }

  register(key: string, initial: Value, reducer?: Reducer): void {
    this.entries ??= new Map();
    this.entries.set(key, { value: initial, reducer });
  }

  add(key: string, value: Value): void {
    const entry = this.entry(key);
    entry.value = entry.reducer ? entry.reducer(entry.value, value) : value;
  }

  /** The entry for a step to write to: the one the user declared, or else a new one. */
  declare(key: string, initial: () => Value): SideEffect {
    if (!this.entries?.has(key)) this.register(key, initial());
    return this.entry(key);
  }

  private entry(key: string): SideEffect {
    const entry = this.entries?.get(key);
    if (entry) return entry;
    throw new QueryError(`there is no side effect '${key}'`, { hint: didYouMean(key, this.keys()) });
  }
}
