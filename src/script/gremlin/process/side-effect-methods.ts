import { reducerOf } from '../../../engine/runtime/operators.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueSet } from '../../../values/set.ts';
import { didYouMean } from '../../../values/suggest.ts';
import type { SideEffects } from '../../../values/traverser.ts';
import { Lambda, type Value, ValueObject } from '../../../values/value.ts';
import { closure, given, text } from '../../library/arguments.ts';
import { type CallSite, methodTable } from '../../methods.ts';
import { action } from '../tables.ts';
import { Traversal } from '../traversal.ts';

/** The side effects of a traversal, or of the one that a traverser is in. */
export class SideEffectsView extends ValueObject {
  constructor(readonly owner: { readonly sideEffects: SideEffects }) {
    super();
  }

  get typeName(): string {
    return 'TraversalSideEffects';
  }

  get keys(): string[] {
    return this.owner.sideEffects.keys();
  }

  /** A change belongs to one run, so after it the traversal takes no more steps. */
  get writable(): SideEffects {
    return (this.owner instanceof Traversal ? this.owner.results : this.owner).sideEffects;
  }

  get(key: string): Value {
    const value = this.owner.sideEffects.get(key);
    if (value !== undefined) return value;
    throw new QueryError(`there is no side effect '${key}'`, { hint: didYouMean(key, this.keys) });
  }

  toString(): string {
    return `sideEffects[size:${this.keys.length}]`;
  }
}

/** Before the start this is `withSideEffect()`, so that the steps find the new value when they open. */
function register(self: SideEffectsView, [name, supplier, reducer = null]: Value[], site: CallSite): void {
  const key = text(name);
  const initial = given(supplier);
  const fold = reducer === null ? undefined : reducerOf(reducer);

  if (self.owner instanceof Traversal && !self.owner.hasStarted) {
    const args = fold ? [key, initial, reducer] : [key, initial];
    self.owner.addOption({ name: 'withSideEffect', args, span: site.span });
  } else {
    self.writable.register(key, initial instanceof Lambda ? initial.call([]) : initial, fold);
  }
}

const exists = (self: SideEffectsView, [key]: Value[]) => self.keys.includes(text(key));

export const sideEffectMethods = methodTable((value) => value instanceof SideEffectsView, {
  keys: (self) => new ValueSet(self.keys),
  isEmpty: (self) => self.keys.length === 0,
  exists,
  get: (self, [key]) => self.get(text(key)),
  set: action((self, [key, value]) => self.writable.set(text(key), given(value))),
  add: action((self, [key, value]) => self.writable.add(text(key), given(value))),
  register: action(register),
  registerIfAbsent: action((self, args, site) => exists(self, args) || register(self, args, site)),
  forEach: action((self, [consumer]) => {
    const visit = closure(consumer);
    for (const key of self.keys) visit.call([key, self.get(key)]);
  }),
});
