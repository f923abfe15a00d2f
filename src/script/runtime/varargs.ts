import type { Value } from '../../values/value.ts';
import { classNameOf } from './types.ts';

/** Gremlin's methods that end in Java's `...`. */
const TAKE_ANY_NUMBER = new Set(
  `V E inject out in both outE inE bothE values valueMap elementMap properties propertyMap hasLabel hasId hasKey
  hasValue as select project cap dedup union and or coalesce match concat within without withStrategies
  withoutStrategies addVertex addEdge vertices edges`.split(/\s+/),
);

export const takesAnyNumber = (name: string) => TAKE_ANY_NUMBER.has(name);

/** An array, unlike a list, stands for its items there: `g.inject(list.toArray())`. */
export function withArraySpread(args: Value[]): Value[] {
  const last = args.at(-1);
  return Array.isArray(last) && classNameOf(last).endsWith('[]') ? args.slice(0, -1).concat(last) : args;
}
