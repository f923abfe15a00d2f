import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { Context } from '../../runtime/context.ts';
import { BatchStream, forEachIn, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { GatheringStep } from '../reduce/barrier.ts';

/** Puts every traverser into a side effect before it lets the first one go on. */
export abstract class CollectingEffectStep extends GatheringStep {
  constructor(
    readonly key: string,
    by?: readonly Plan[],
  ) {
    super([], by);
  }

  /** Declares the side effect, and gives the function that adds one traverser to it. */
  abstract collector(context: Context): (traverser: Traverser) => void;

  override get traits(): number {
    return Trait.barrier | Trait.effect;
  }

  protected override details(): readonly Detail[] {
    return [this.key, ...this.by];
  }

  open(input: Stream, context: Context): Stream {
    const collect = this.collector(context);

    return new BatchStream(
      input,
      () => {
        const queue = context.newQueue();
        forEachIn(input, (traverser) => {
          collect(traverser);
          queue.add(traverser);
        });
        return queue.takeAll();
      },
      this.span,
    );
  }
}
