import { Tree } from '../../../values/tree.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { toPath } from '../../runtime/path-node.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { CollectingEffectStep } from '../effect/collecting.ts';
import { type AccumulatorMaker, ReducingStep } from './reducing-step.ts';

/** Adds a traverser's path to a tree, without the stops for which a `by()` has no result. */
function pathAdder(by: readonly Plan[], context: Context) {
  const modulators = by.map((plan) => context.valueMapper(plan));

  return (root: Tree, traverser: Traverser) => {
    let tree = root;
    for (const [turn, object] of toPath(traverser.path).objects.entries()) {
      const key = modulators.length === 0 ? object : modulators[turn % modulators.length](object);
      if (key !== undefined) tree = tree.branch(key);
    }
  };
}

class TreeStep extends ReducingStep {
  get name(): string {
    return 'TreeStep';
  }

  override get traits(): number {
    return Trait.barrier | Trait.path;
  }

  protected override details(): readonly Detail[] {
    return [this.by];
  }

  accumulators(context: Context): AccumulatorMaker {
    const addTo = pathAdder(this.by, context);

    return (earlier) => {
      const tree = earlier instanceof Tree ? earlier : new Tree();
      return { add: (traverser) => addTo(tree, traverser), result: () => tree };
    };
  }
}

class TreeSideEffectStep extends CollectingEffectStep {
  get name(): string {
    return 'TreeSideEffectStep';
  }

  override get traits(): number {
    return super.traits | Trait.path;
  }

  collector(context: Context) {
    const entry = context.run.sideEffects.declare(this.key, () => new Tree());
    const addTo = pathAdder(this.by, context);

    return (traverser: Traverser) => {
      if (!(entry.value instanceof Tree))
        throw this.needs(`the side effect '${this.key}' to be a tree`, entry.value);
      addTo(entry.value, traverser);
    };
  }
}

export const treeSteps: StepBuilders = {
  tree: (call) =>
    call.args.length === 0
      ? new TreeStep([], call.by())
      : new TreeSideEffectStep(call.strings()[0], call.by()),
};
