import type { StrategySpec } from '../../bytecode/classes.ts';
import { QueryError } from '../../values/errors.ts';
import type { Strategy } from './strategy.ts';

export const DEFAULT_STRATEGIES: readonly Strategy[] = [];

export function strategiesFor(
  added: readonly StrategySpec[],
  removed: ReadonlySet<string>,
): readonly Strategy[] {
  if (added.length > 0) throw new QueryError(`there is no strategy ${added[0].name}`);
  return DEFAULT_STRATEGIES.filter(({ name }) => !removed.has(name));
}
