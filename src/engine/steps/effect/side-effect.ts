import { Lambda } from '../../../values/value.ts';
import { EffectStep } from '../../plan/shapes.ts';
import { Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { LambdaTraverser } from '../../runtime/lambda-traverser.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export class TraversalSideEffectStep extends EffectStep {
  get name(): string {
    return 'TraversalSideEffectStep';
  }

  effect(context: Context) {
    const child = context.localChild(this.children[0]);

    return (traverser: Traverser) => {
      const results = child.runOn(traverser.fork(1));
      while (results.next() !== null);
    };
  }
}

class LambdaSideEffectStep extends EffectStep {
  constructor(private readonly lambda: Lambda) {
    super();
  }

  get name(): string {
    return 'LambdaSideEffectStep(lambda)';
  }

  override get traits(): number {
    return Trait.lambda;
  }

  effect({ run }: Context) {
    return (traverser: Traverser) => void this.lambda.call([new LambdaTraverser(traverser, run)]);
  }
}

export const sideEffectSteps: StepBuilders = {
  sideEffect(call) {
    const [action] = call.args;
    return action instanceof Lambda
      ? new LambdaSideEffectStep(action)
      : new TraversalSideEffectStep(call.plans());
  },
};
