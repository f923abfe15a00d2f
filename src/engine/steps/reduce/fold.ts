import { tick } from '../../../values/interrupt.ts';
import { ValueMap } from '../../../values/map.ts';
import { collectionItems } from '../../../values/members.ts';
import { checkItemCount } from '../../../values/memory.ts';
import { ValueSet } from '../../../values/set.ts';
import { Lambda, type Value } from '../../../values/value.ts';
import { type Detail, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import { reducerOf } from '../../runtime/operators.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { type Accumulator, type AccumulatorMaker, ReducingStep } from './reducing-step.ts';

class ListFold implements Accumulator {
  constructor(private readonly items: Value[]) {}

  add({ value, bulk }: Traverser): void {
    checkItemCount(this.items.length + bulk);
    for (let left = bulk; left > 0; left--) {
      tick();
      this.items.push(value);
    }
  }

  result(): Value {
    return this.items;
  }
}

export class FoldStep extends ReducingStep {
  get name(): string {
    return 'FoldStep';
  }

  accumulators(): AccumulatorMaker {
    return (earlier) => new ListFold([...(collectionItems(earlier ?? null) ?? [])]);
  }
}

/** The function may change the seed, and the step may run many times. */
function freshCopy(seed: Value): Value {
  if (Array.isArray(seed)) return [...seed];
  if (seed instanceof ValueSet) return new ValueSet(seed);
  return seed instanceof ValueMap ? ValueMap.of(seed) : seed;
}

/** `fold(seed, function)`. Where the seed is a collection, the function is given each value in a list. */
class SeededFoldStep extends ReducingStep {
  constructor(
    private readonly initial: Value,
    private readonly operator: Value,
  ) {
    super();
  }

  get name(): string {
    return 'FoldStep';
  }

  override get traits(): number {
    return this.operator instanceof Lambda ? Trait.barrier | Trait.lambda : Trait.barrier;
  }

  protected override details(): readonly Detail[] {
    return [this.initial, this.operator instanceof Lambda ? 'lambda' : this.operator];
  }

  accumulators(): AccumulatorMaker {
    const combine = reducerOf(this.operator);
    const takesLists = collectionItems(this.initial) !== undefined;

    return (earlier = freshCopy(this.initial)) => {
      let total = earlier;
      return {
        add({ value, bulk }) {
          for (let left = bulk; left > 0; left--) {
            tick();
            total = combine(total, takesLists ? [value] : value);
          }
        },
        result: () => total,
      };
    };
  }
}

export const foldSteps: StepBuilders = {
  fold: ({ args }) => (args.length === 0 ? new FoldStep() : new SeededFoldStep(args[0], args[1])),
};
