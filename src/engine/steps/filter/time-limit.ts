import { type Detail, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Stream } from '../../runtime/stream.ts';

/** The clock starts with the first traverser to arrive. */
export class TimeLimitStep extends Step {
  constructor(private readonly milliseconds: number) {
    super();
  }

  get name(): string {
    return 'TimeLimitStep';
  }

  override get traits(): number {
    return Trait.random;
  }

  protected override details(): readonly Detail[] {
    return [String(this.milliseconds)];
  }

  open(input: Stream): Stream {
    let deadline: number | undefined;

    return {
      next: () => {
        const traverser = input.next();
        if (traverser === null) return null;

        deadline ??= performance.now() + this.milliseconds;
        return performance.now() < deadline ? traverser : null;
      },
      reset() {
        deadline = undefined;
        input.reset();
      },
    };
  }
}

export const timeLimitSteps: StepBuilders = {
  timeLimit: (call) => new TimeLimitStep(call.numbers()[0]),
};
