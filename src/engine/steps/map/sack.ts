import { Lambda, type Value } from '../../../values/value.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import { type Detail, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { reducerOf } from '../../runtime/operators.ts';
import { type Stream, TransformStream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export class SackStep extends MapStep {
  get name(): string {
    return 'SackStep';
  }

  override get traits(): number {
    return Trait.sack;
  }

  override get isProductive(): boolean {
    return true;
  }

  mapper(): Mapper {
    return (traverser) => traverser.sack;
  }
}

/** `sack(sum).by('weight')`. A traverser for which the `by()` has no result is dropped. */
export class SackValueStep extends Step {
  constructor(
    private readonly operator: Value,
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'SackValueStep';
  }

  override get traits(): number {
    return this.operator instanceof Lambda ? Trait.sack | Trait.lambda : Trait.sack;
  }

  protected override details(): readonly Detail[] {
    return [this.operator instanceof Lambda ? 'lambda' : this.operator, ...this.by];
  }

  open(input: Stream, context: Context): Stream {
    const combine = reducerOf(this.operator);
    const operandOf = context.mapper(this.by[0]);

    const update = (traverser: Traverser) => {
      const operand = operandOf(traverser);
      return operand === undefined ? null : traverser.withSack(combine(traverser.sack, operand));
    };
    return new TransformStream(input, update, this.span);
  }
}

export const sackSteps: StepBuilders = {
  sack: (call) =>
    call.args.length === 0 ? new SackStep() : new SackValueStep(call.args[0], call.singleBy('Sack')),
};
