import { unfolded } from '../../../values/members.ts';
import { ValueSet } from '../../../values/set.ts';
import type { Value } from '../../../values/value.ts';
import { type Mapper, ValueStep } from '../../plan/shapes.ts';
import { type Detail, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { scopedMapper } from '../../runtime/scope.ts';
import { SeenSet } from '../../runtime/seen-set.ts';
import { StatefulStream, type Stream } from '../../runtime/stream.ts';

/** It streams, and remembers every key it has seen. */
export class DedupStep extends Step {
  constructor(
    readonly keyLabels: readonly string[],
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'DedupGlobalStep';
  }

  override get traits(): number {
    return Trait.barrier;
  }

  override get reads(): readonly string[] {
    return this.keyLabels;
  }

  protected override details(): readonly Detail[] {
    return [this.keyLabels, ...this.by];
  }

  open(input: Stream, context: Context): Stream {
    const keyOf = this.keyLabels.length === 0 ? context.mapper(this.by[0]) : this.labelledKey(context);

    return new StatefulStream(
      input,
      () => {
        const seen = new SeenSet(context.run.graph);
        return (traverser) => {
          const key = keyOf(traverser);
          return key !== undefined && seen.add(key) ? traverser.withBulk(1) : null;
        };
      },
      this.span,
    );
  }

  private labelledKey(context: Context): Mapper {
    const readers = this.keyLabels.map((label) => scopedMapper(label, this.by[0], context));

    return (traverser) => {
      const parts = readers.map((read) => read(traverser));
      return parts.every((part): part is Value => part !== undefined) ? parts : undefined;
    };
  }
}

export const dedupSteps: StepBuilders = {
  dedup(call) {
    if (call.isLocal) return new ValueStep('DedupLocalStep', (value) => new ValueSet(unfolded(value)));
    return new DedupStep(call.strings(), call.singleBy('Dedup'));
  },
};
