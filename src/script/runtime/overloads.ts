import type { Value } from '../../values/value.ts';
import type { Closure } from './closure.ts';
import { isInstance } from './types.ts';

/** One argument of the wrong type outweighs all that have the right one. */
const MISFIT = -100;

function fitOf({ routine }: Closure, args: Value[]): number {
  let fit = 0;
  for (const [position, type] of routine.types.entries()) {
    if (type) fit += isInstance(args[position] ?? null, type) ? 1 : MISFIT;
  }
  return fit;
}

/** Of a function's definitions, the one whose parameters suit the arguments best. */
export function chooseOverload(overloads: readonly Closure[], args: Value[]): Closure | undefined {
  if (overloads.length === 1) return overloads[0].routine.accepts(args.length) ? overloads[0] : undefined;

  const fitting = overloads.filter(({ routine }) => routine.accepts(args.length));
  const score = (overload: Closure) => fitOf(overload, args);
  return fitting.sort((a, b) => score(b) - score(a))[0];
}
