import { ValueMap } from '../../../values/map.ts';
import { type Detail, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { type AccumulatorMaker, ReducingStep } from '../reduce/reducing-step.ts';

/** Drains the steps before it, so that the side effects it gives are complete. */
export class CapStep extends ReducingStep {
  constructor(readonly keys: readonly string[]) {
    super();
  }

  get name(): string {
    return 'SideEffectCapStep';
  }

  override get traits(): number {
    return Trait.barrier | Trait.effect;
  }

  protected override details(): readonly Detail[] {
    return [this.keys];
  }

  accumulators({ run: { sideEffects } }: Context): AccumulatorMaker {
    const { keys } = this;
    const result = () => {
      if (keys.length === 1) return sideEffects.require(keys[0]);
      return ValueMap.of(
        keys
          .filter((key) => sideEffects.get(key) !== undefined)
          .map((key) => [key, sideEffects.require(key)]),
      );
    };
    return () => ({ add() {}, result });
  }
}

export const capSteps: StepBuilders = {
  cap: (call) => new CapStep(call.strings()),
};
