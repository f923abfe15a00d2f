import { TraversalMetrics } from '../../../values/reports.ts';
import { type Detail, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Stream } from '../../runtime/stream.ts';
import { CapStep } from './cap.ts';

const HIDDEN_KEY = '~metrics';

/** Offers the measurements of the steps before it as a side effect. */
export class ProfileStep extends Step {
  /** Set by ProfileStrategy; without it, nothing is measured. */
  readonly isActive: boolean = false;

  constructor(readonly key: string) {
    super();
  }

  get name(): string {
    return 'ProfileSideEffectStep';
  }

  override get traits(): number {
    return Trait.effect;
  }

  override get endsProfile(): boolean {
    return true;
  }

  protected override details(): readonly Detail[] {
    return [this.key, this.isActive ? 'measuring' : undefined];
  }

  open(input: Stream, { run }: Context): Stream {
    const entry = run.sideEffects.declare(this.key, () => null);
    entry.deferred = {
      settle() {
        entry.value = new TraversalMetrics(run.meter?.report() ?? []);
      },
    };
    return input;
  }
}

export const profileSteps: StepBuilders = {
  profile(call): Plan {
    const [key] = call.strings();
    return key === undefined
      ? [new ProfileStep(HIDDEN_KEY), new CapStep([HIDDEN_KEY])]
      : [new ProfileStep(key)];
  },
};
