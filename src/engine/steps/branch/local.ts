/** Steps that run a child traversal afresh for each traverser. */

import { tick } from '../../../values/interrupt.ts';
import type { Value } from '../../../values/value.ts';
import { FlatMapStep } from '../../plan/shapes.ts';
import { type Detail, Step } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context, LocalChild } from '../../runtime/context.ts';
import { ExpandStream, movedToResults, type Pull, SpreadStream, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { PropertiesStep } from '../graph/properties.ts';

const NOTHING: Pull = { next: () => null };

function startingWith(first: Traverser, rest: Pull): Pull {
  let ahead: Traverser | null = first;
  return {
    next() {
      const result = ahead ?? rest.next();
      ahead = null;
      return result;
    },
  };
}

function oncePerWalker(child: LocalChild, traverser: Traverser): Pull {
  let results: Pull = NOTHING;
  let runsLeft = traverser.bulk;

  return {
    next() {
      let result = results.next();
      for (; result === null && runsLeft > 0; runsLeft--) {
        tick();
        results = child.runOn(traverser.fork(1));
        result = results.next();
      }
      return result;
    },
  };
}

export class LocalStep extends Step {
  get name(): string {
    return 'LocalStep';
  }

  open(input: Stream, context: Context): Stream {
    const child = context.localChild(this.children[0]);
    return new SpreadStream(input, (traverser) =>
      traverser.bulk === 1 ? child.runOn(traverser.fork()) : oncePerWalker(child, traverser),
    );
  }
}

export class OptionalStep extends Step {
  get name(): string {
    return 'OptionalStep';
  }

  open(input: Stream, context: Context): Stream {
    const child = context.localChild(this.children[0]);

    return new SpreadStream(input, (traverser) => {
      const results = child.runOn(traverser.fork());
      const first = results.next();
      return first === null ? startingWith(traverser, NOTHING) : startingWith(first, results);
    });
  }
}

/** `coalesce(values('a'), values('b'))` needs no child streams. */
function firstRead(steps: readonly PropertiesStep[]): (traverser: Traverser) => readonly Value[] {
  const reads = steps.map((step) => step.expander());

  return (traverser) => {
    for (const read of reads) {
      const values = read(traverser);
      if (values.length > 0) return values;
    }
    return [];
  };
}

export class CoalesceStep extends FlatMapStep {
  get name(): string {
    return 'CoalesceStep';
  }

  protected override details(): readonly Detail[] {
    return [this.children];
  }

  open(input: Stream, context: Context): Stream {
    const reads = this.children.flatMap((plan) =>
      plan.length === 1 && plan[0] instanceof PropertiesStep ? [plan[0]] : [],
    );
    if (reads.length === this.children.length && !context.meter)
      return new ExpandStream(input, firstRead(reads), this.span);

    const children = this.children.map((plan) => context.localChild(plan));

    return new SpreadStream(input, (traverser) => {
      for (const child of children) {
        const results = child.runOn(traverser.fork(1));
        const first = results.next();
        if (first !== null) return movedToResults(traverser, results, first);
      }
      return NOTHING;
    });
  }
}

export const localSteps: StepBuilders = {
  local: (call) => new LocalStep(call.plans()),
  optional: (call) => new OptionalStep(call.plans()),
  coalesce: (call) => new CoalesceStep(call.plans()),
};
