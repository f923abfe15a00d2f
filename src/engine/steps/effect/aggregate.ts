import { BulkSet } from '../../../values/set.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { OPERATORS } from '../../runtime/operators.ts';
import { BatchStream, forEachIn, type Stream } from '../../runtime/stream.ts';
import { GatheringStep } from '../reduce/barrier.ts';

/** The side effect changes only once a whole batch is in, so the steps before it never see part of one. */
export class AggregateStep extends GatheringStep {
  constructor(
    readonly key: string,
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'AggregateStep';
  }

  override get traits(): number {
    return Trait.barrier | Trait.effect;
  }

  protected override details(): readonly Detail[] {
    return [this.key, ...this.by];
  }

  open(input: Stream, context: Context): Stream {
    const entry = context.run.sideEffects.declare(this.key, () => new BulkSet());
    entry.reducer ??= OPERATORS.addAll;
    const { reducer } = entry;
    const takesBatches = reducer === OPERATORS.addAll || reducer === OPERATORS.assign;
    const itemOf = context.mapper(this.by[0]);

    return new BatchStream(
      input,
      () => {
        const queue = context.newQueue();
        const batch = new BulkSet();
        forEachIn(input, (traverser) => {
          const item = itemOf(traverser);
          if (item !== undefined) batch.add(item, traverser.bulk);
          queue.add(traverser);
        });

        if (queue.size > 0) {
          for (const added of takesBatches ? [batch] : batch) entry.value = reducer(entry.value, added);
        }
        return queue.takeAll();
      },
      this.span,
    );
  }
}

export const aggregateSteps: StepBuilders = {
  aggregate: (call) => new AggregateStep(call.strings()[0], call.singleBy('Aggregate')),
};
