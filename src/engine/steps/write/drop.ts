import { FilterStep, type Test } from '../../plan/shapes.ts';
import { Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { remove } from './writer.ts';

export class DropStep extends FilterStep {
  get name(): string {
    return 'DropStep';
  }

  override get traits(): number {
    return Trait.writes;
  }

  test({ run }: Context): Test {
    return ({ value }) => {
      if (!remove(run, value))
        throw this.needs('an element or a property', value, 'to drop a property, reach it with properties()');
      return false;
    };
  }
}

export const dropSteps: StepBuilders = { drop: () => new DropStep() };
