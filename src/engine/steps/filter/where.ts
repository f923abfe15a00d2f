import { matcherOf, relationTest } from '../../../bytecode/matcher.ts';
import {
  Comparison,
  isPredicate,
  mapOperands,
  operandsOf,
  type Predicate,
} from '../../../bytecode/predicate.ts';
import { QueryError } from '../../../values/errors.ts';
import { describe } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { FilterStep, type Test } from '../../plan/shapes.ts';
import type { Detail, Plan } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { scopedMapper } from '../../runtime/scope.ts';
import { whereTraversal } from './where-traversal.ts';

function labelIn(operand: Value): string {
  const label = Array.isArray(operand) ? operand[0] : operand;
  if (typeof label === 'string') return label;
  throw new QueryError(`where() compares with step labels, but got ${describe(operand)}`, {
    hint: 'compare with a value by using is() or has()',
  });
}

/** `where('a', gt('b'))`. The `by()` modulators go to the left side and then to each operand, in turns. */
export class WherePredicateStep extends FilterStep {
  private readonly operandLabels: readonly string[];

  constructor(
    readonly startLabel: string | undefined,
    readonly predicate: Predicate,
    by: readonly Plan[],
  ) {
    super([], by);
    this.operandLabels = operandsOf(predicate).map(labelIn);
  }

  get name(): string {
    return 'WherePredicateStep';
  }

  override get reads(): readonly string[] {
    return this.startLabel === undefined ? this.operandLabels : [this.startLabel, ...this.operandLabels];
  }

  protected override details(): readonly Detail[] {
    return [this.startLabel, this.predicate, this.by];
  }

  test(context: Context): Test {
    const side = (label: string | undefined, turn: number) =>
      scopedMapper(label, this.by[turn % this.by.length], context);
    const left = side(this.startLabel, 0);
    const operands = this.operandLabels.map((label, index) => side(label, index + 1));
    const { predicate } = this;

    if (predicate instanceof Comparison) {
      const holds = relationTest(predicate.relation);
      return (traverser) => {
        const value = left(traverser);
        const operand = operands[0](traverser);
        return value !== undefined && operand !== undefined && holds(value, operand);
      };
    }

    return (traverser) => {
      const value = left(traverser);
      const values = operands.map((operand) => operand(traverser));
      if (value === undefined || !values.every((each) => each !== undefined)) return false;

      let next = 0;
      return matcherOf(mapOperands(predicate, () => values[next++]))(value);
    };
  }
}

export const whereSteps: StepBuilders = {
  where(call) {
    const predicate = call.args.find(isPredicate);
    return predicate
      ? new WherePredicateStep(call.strings()[0], predicate, call.by())
      : whereTraversal(call.plans()[0]);
  },
};
