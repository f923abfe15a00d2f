import { Barrier } from '../../../bytecode/tokens.ts';
import { double, long } from '../../../values/numbers.ts';
import { Lambda, type Value } from '../../../values/value.ts';
import { type Detail, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { LambdaTraverser } from '../../runtime/lambda-traverser.ts';
import { OPERATORS } from '../../runtime/operators.ts';
import { BatchStream, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

/** Holds traversers back and merges equal ones, but gives out all that it took in. */
export abstract class GatheringStep extends Step {
  override get traits(): number {
    return Trait.barrier;
  }
}

export class BarrierStep extends GatheringStep {
  constructor(readonly size = Number.POSITIVE_INFINITY) {
    super();
  }

  get name(): string {
    return 'NoOpBarrierStep';
  }

  protected override details(): readonly Detail[] {
    return [Number.isFinite(this.size) ? this.size : undefined];
  }

  open(input: Stream, context: Context): Stream {
    return new BatchStream(input, () => context.gather(input, this.size), this.span);
  }
}

/** Scales the sacks so that they add up to one. */
function normaliseSacks(traversers: Traverser[]): Traverser[] {
  const weights = traversers.map(({ sack, bulk }) => OPERATORS.mult(sack, long(bulk)));
  const total = weights.reduce(OPERATORS.sum, double(0));
  return traversers.map((traverser, at) => traverser.withSack(OPERATORS.div(weights[at], total)));
}

/** `barrier(normSack)`, or a barrier with a closure that is shown all of the traversers. */
class ActionBarrierStep extends Step {
  constructor(private readonly action: Value) {
    super();
  }

  get name(): string {
    return 'LambdaCollectingBarrierStep';
  }

  override get traits(): number {
    return Trait.barrier | (this.action instanceof Lambda ? Trait.lambda : Trait.sack);
  }

  protected override details(): readonly Detail[] {
    return [this.action instanceof Lambda ? 'lambda' : this.action];
  }

  open(input: Stream, context: Context): Stream {
    return new BatchStream(
      input,
      () => {
        const traversers = context.gather(input);
        if (!(this.action instanceof Lambda)) return normaliseSacks(traversers);

        if (traversers.length > 0)
          this.action.call([traversers.map((traverser) => new LambdaTraverser(traverser, context.run))]);
        return traversers;
      },
      this.span,
    );
  }
}

export const barrierSteps: StepBuilders = {
  barrier(call) {
    const [action] = call.args;
    if (action === Barrier.normSack || action instanceof Lambda) return new ActionBarrierStep(action);

    const [size = Number.POSITIVE_INFINITY] = call.numbers();
    return new BarrierStep(Math.max(size, 1));
  },
};
