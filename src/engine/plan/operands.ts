import { QueryError } from '../../values/errors.ts';
import { describe } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Context } from '../runtime/context.ts';
import type { Traverser } from '../runtime/traverser.ts';
import type { Plan, Step } from './step.ts';

/** Evaluates children that must each give a value, such as the keys and values of a new element. */
export function operandValues(
  plans: readonly Plan[],
  context: Context,
  step: Step,
): (traverser: Traverser) => Value[] {
  const mappers = plans.map((plan) => context.mapper(plan));

  return (traverser) =>
    mappers.map((map, index) => {
      const value = map(traverser);
      if (value !== undefined) return value;

      const message = `the traversal given to ${step.origin?.name}() has no result for ${describe(traverser.value)}`;
      throw new QueryError(message, { span: plans[index].at(-1)?.span ?? step.span });
    });
}
