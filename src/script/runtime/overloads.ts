import type { Value } from '../../values/value.ts';
import type { Closure } from './closure.ts';
import { isInstance } from './types.ts';

/** Of a function's definitions, the one whose parameters suit the arguments best. */
export function chooseOverload(overloads: readonly Closure[], args: Value[]): Closure | undefined {
  if (overloads.length === 1) return overloads[0].routine.accepts(args.length) ? overloads[0] : undefined;

  const fitting = overloads.filter(({ routine }) => routine.accepts(args.length));
  const score = ({ routine }: Closure) =>
    routine.types.reduce(
      (sum, type, i) => sum + (type ? (isInstance(args[i] ?? null, type) ? 1 : -100) : 0),
      0,
    );
  return fitting.sort((a, b) => score(b) - score(a))[0];
}
