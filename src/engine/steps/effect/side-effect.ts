import { textOf } from '../../../values/text.ts';
import { Lambda } from '../../../values/value.ts';
import { EffectStep } from '../../plan/shapes.ts';
import { type Detail, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context, Run } from '../../runtime/context.ts';
import { LambdaTraverser } from '../../runtime/lambda-traverser.ts';
import { toPath } from '../../runtime/path-node.ts';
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

/** What is known of the traverser that reached a `fail()`, a line for each part that it has. */
function failureReport(traverser: Traverser, { sideEffects }: Run): string {
  const { value, bulk, path, loop, trail } = traverser;
  const rows = {
    traverser: textOf(value),
    bulk: String(bulk),
    path: path && toPath(path).toString(),
    loops: loop && String(loop.count),
    sack: trail?.sack !== undefined && textOf(trail.sack),
    ...Object.fromEntries(
      sideEffects.keys().map((key) => [`side effect ${key}`, textOf(sideEffects.require(key))]),
    ),
  };
  return Object.entries(rows)
    .flatMap(([name, text]) => (text ? [`${name}: ${text}`] : []))
    .join('\n');
}

class FailStep extends EffectStep {
  constructor(private readonly message: string | undefined) {
    super();
  }

  get name(): string {
    return 'FailStep';
  }

  override get traits(): number {
    return Trait.effect;
  }

  protected override details(): readonly Detail[] {
    return [this.message];
  }

  effect({ run }: Context) {
    return (traverser: Traverser) => {
      throw this.failure(
        this.message ?? 'a traverser reached fail()',
        failureReport(traverser, run),
        'FailException',
      );
    };
  }
}

export const sideEffectSteps: StepBuilders = {
  fail: (call) => new FailStep(call.strings()[0]),

  sideEffect(call) {
    const [action] = call.args;
    return action instanceof Lambda
      ? new LambdaSideEffectStep(action)
      : new TraversalSideEffectStep(call.plans());
  },
};
