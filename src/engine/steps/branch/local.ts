/** Steps that run a child traversal afresh for each traverser. */
import { tick } from '../../../values/interrupt.ts';
import { FlatMapStep } from '../../plan/shapes.ts';
import { type Detail, Step } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context, LocalChild } from '../../runtime/context.ts';
import { movedToResults, type Pull, SpreadStream, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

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

export class CoalesceStep extends FlatMapStep {
  get name(): string {
    return 'CoalesceStep';
  }

  protected override details(): readonly Detail[] {
    return [this.children];
  }

  open(input: Stream, context: Context): Stream {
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
