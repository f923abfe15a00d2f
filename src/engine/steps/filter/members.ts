import { type Matcher, matcherOf } from '../../../bytecode/matcher.ts';
import { type Predicate, toPredicate } from '../../../bytecode/predicate.ts';
import { iterableItems } from '../../../values/members.ts';
import type { Value } from '../../../values/value.ts';
import { ValueFilterStep } from '../../plan/shapes.ts';
import type { Detail } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';

type Quantifier = (items: readonly Value[], matches: Matcher) => boolean;

/** `all()`, `any()` and `none()`. What is not a list never passes. */
class MembersStep extends ValueFilterStep {
  constructor(
    readonly name: string,
    private readonly holds: Quantifier,
    private readonly predicate: Predicate,
  ) {
    super();
  }

  protected override details(): readonly Detail[] {
    return [this.predicate];
  }

  matcher(): Matcher {
    const matches = matcherOf(this.predicate);
    return (value) => {
      const items = iterableItems(value);
      return items !== undefined && this.holds(items, matches);
    };
  }
}

const quantified = (name: string, holds: Quantifier) => (call: StepCall) =>
  new MembersStep(name, holds, toPredicate(call.args[0]));

export const memberSteps: StepBuilders = {
  all: quantified('AllStep', (items, matches) => items.every(matches)),
  any: quantified('AnyStep', (items, matches) => items.some(matches)),
  none: quantified('NoneStep', (items, matches) => !items.some(matches)),
};
