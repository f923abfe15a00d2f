import { double, isNumeric, toDouble } from '../../../values/numbers.ts';
import { describe } from '../../../values/text.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import type { Detail, Plan } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { scopedMapper } from '../../runtime/scope.ts';
import { type MathExpression, parseMath } from './math-expression.ts';

const CURRENT = '_';

/** The `by()` modulators go to the variables in turns. The result is always a Double. */
export class MathStep extends MapStep {
  private readonly expression: MathExpression;

  constructor(
    private readonly text: string,
    by: readonly Plan[],
  ) {
    super([], by);
    this.expression = parseMath(text);
  }

  get name(): string {
    return 'MathStep';
  }

  override get reads(): readonly string[] {
    return this.expression.variables.filter((name) => name !== CURRENT);
  }

  protected override details(): readonly Detail[] {
    return [this.text, this.by];
  }

  mapper(context: Context): Mapper {
    const { variables, evaluate } = this.expression;
    const readers = variables.map((name, turn) =>
      scopedMapper(name === CURRENT ? undefined : name, this.by[turn % this.by.length], context),
    );

    return (traverser) => {
      const numbers: number[] = [];
      for (const read of readers) {
        const value = read(traverser);
        if (value === undefined) return undefined;
        if (!isNumeric(value)) {
          const message = `in math(), ${variables[numbers.length]} must be a number, but is ${describe(value)}`;
          throw this.failure(message, "pick a number out of it with by('key')");
        }
        numbers.push(toDouble(value));
      }
      return double(evaluate(numbers));
    };
  }
}

export const mathSteps: StepBuilders = {
  math: (call) => new MathStep(call.strings()[0], call.by()),
};
