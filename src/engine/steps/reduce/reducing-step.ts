import { blame } from '../../../values/errors.ts';
import type { Value } from '../../../values/value.ts';
import type { Mapper } from '../../plan/shapes.ts';
import { Step, Trait } from '../../plan/step.ts';
import type { Context } from '../../runtime/context.ts';
import type { Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export interface Accumulator {
  add(traverser: Traverser): void;
  /** `undefined` where there is no answer, as for the sum of nothing. More may be added afterwards. */
  result(): Value | undefined;
}

/** Makes an accumulator, which goes on from an earlier result if it is given one. */
export type AccumulatorMaker = (earlier?: Value) => Accumulator;

/** Takes in every traverser, and gives one new one. `group()` uses its accumulators directly, one for each key. */
export abstract class ReducingStep extends Step {
  abstract accumulators(context: Context): AccumulatorMaker;

  override get traits(): number {
    return Trait.barrier;
  }

  override shortcut(context: Context): Mapper {
    const begin = this.accumulators(context);

    return (traverser) => {
      const accumulator = begin();
      accumulator.add(traverser.fork(1));
      return accumulator.result();
    };
  }

  open(input: Stream, context: Context): Stream {
    return new ReducingStream(input, this, context);
  }
}

class ReducingStream implements Stream {
  private readonly begin: AccumulatorMaker;
  private hasAnswered = false;

  constructor(
    private readonly input: Stream,
    private readonly step: ReducingStep,
    private readonly context: Context,
  ) {
    this.begin = step.accumulators(context);
  }

  next(): Traverser | null {
    let traverser = this.input.next();
    if (traverser === null && this.hasAnswered) return null;
    this.hasAnswered = true;

    try {
      const accumulator = this.begin();
      for (; traverser !== null; traverser = this.input.next()) accumulator.add(traverser);

      const result = accumulator.result();
      return result === undefined ? null : this.context.spawn(result);
    } catch (error) {
      throw blame(error, this.step.span);
    }
  }

  reset(): void {
    this.hasAnswered = false;
    this.input.reset();
  }
}
