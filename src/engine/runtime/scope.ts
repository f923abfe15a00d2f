import { Pop, type TokenOf } from '../../bytecode/tokens.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { Value } from '../../values/value.ts';
import type { Mapper } from '../plan/shapes.ts';
import type { Plan } from '../plan/step.ts';
import type { Context, Run } from './context.ts';
import { lastLabelled, toPath } from './path-node.ts';
import type { Traverser } from './traverser.ts';

function fromPath(traverser: Traverser, label: string, pop: TokenOf<'Pop'>): Value | undefined {
  if (pop === Pop.last) return lastLabelled(traverser.path, label);

  const all = toPath(traverser.path).labelled(label);
  if (all.length === 0) return undefined;
  return pop === Pop.first || (pop === Pop.mixed && all.length === 1) ? all[0] : all;
}

/** What a name means to a traverser: an entry of its map, else a side effect, else a labelled step. */
export function lookUp(
  traverser: Traverser,
  key: Value,
  run: Run,
  pop: TokenOf<'Pop'> = Pop.last,
): Value | undefined {
  const entry = traverser.value instanceof ValueMap ? traverser.value.get(key) : undefined;
  if (entry !== undefined || typeof key !== 'string') return entry;

  const sideEffect = run.sideEffects.get(key);
  return sideEffect === undefined ? fromPath(traverser, key, pop) : sideEffect;
}

export function requireInScope(traverser: Traverser, key: string, run: Run): Value {
  const value = lookUp(traverser, key, run);
  if (value !== undefined) return value;

  const known = [...toPath(traverser.path).labels.flat(), ...run.sideEffects.keys()];
  throw new QueryError(`'${key}' is not a step label, a side effect or a key of the current map`, {
    hint:
      didYouMean(key, known) ??
      `name a step with as('${key}'), or compare with a value by using is() or has()`,
  });
}

/** What a name means, or with no name the current value, as a `by()` sees it. */
export function scopedMapper(name: string | undefined, by: Plan | undefined, context: Context): Mapper {
  if (name === undefined) return context.mapper(by);

  const modulate = context.valueMapper(by);
  return (traverser) => modulate(requireInScope(traverser, name, context.run));
}
