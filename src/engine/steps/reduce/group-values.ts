/** How the second `by()` of `group()` turns the traversers of one key into its value. */
import type { Value } from '../../../values/value.ts';
import { MapStep } from '../../plan/shapes.ts';
import { type Plan, Trait } from '../../plan/step.ts';
import type { Context } from '../../runtime/context.ts';
import { forEachIn } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { GatheringStep } from './barrier.ts';
import { type Accumulator, type AccumulatorMaker, ReducingStep } from './reducing-step.ts';

/** With no barrier there is nothing to combine values, so the last one stands. */
function lastValue(plan: Plan, context: Context): AccumulatorMaker {
  const child = context.localChild(plan);

  return (earlier) => {
    let value = earlier;
    return {
      add(traverser) {
        const result = child.runOn(traverser.fork()).next();
        if (result !== null) value = result.value;
      },
      result: () => value,
    };
  };
}

/** As in TinkerPop, the reduced value stands if the steps after it have no result. */
function reduced(step: ReducingStep, rest: Plan, context: Context): AccumulatorMaker {
  const begin = step.accumulators(context);
  if (rest.length === 0) return begin;

  const finish = context.mapper(rest);
  return (earlier) => {
    const accumulator = begin(earlier);
    return {
      add: (traverser) => accumulator.add(traverser),
      result() {
        const value = accumulator.result();
        if (value === undefined) return undefined;

        const traverser = context.spawn(value);
        const finished = finish(step.labels.length > 0 ? traverser.labelled(step.labels) : traverser);
        return finished === undefined ? value : finished;
      },
    };
  };
}

/** For a barrier such as `order()`, the traversers are kept and run through the plan at the end. */
function collected(plan: Plan, context: Context): AccumulatorMaker {
  const { feed, results } = context.globalChild(plan, false);

  return () => {
    const traversers: Traverser[] = [];
    return {
      add: (traverser) => void traversers.push(traverser),
      result(): Value | undefined {
        results.reset();
        for (const traverser of traversers) feed.append(traverser);
        return results.next()?.value;
      },
    };
  };
}

type Feeder = (traverser: Traverser, accumulator: Accumulator) => void;

function feeder(plan: Plan, context: Context): Feeder {
  const [first] = plan;
  if (!first) return (traverser, accumulator) => accumulator.add(traverser);

  if (plan.length === 1 && first instanceof MapStep && first.labels.length === 0) {
    const map = context.mapper(plan);
    return (traverser, accumulator) => {
      const value = map(traverser);
      if (value !== undefined) accumulator.add(traverser.movedTo(value));
    };
  }

  const child = context.localChild(plan);
  return (traverser, accumulator) =>
    forEachIn(child.runOn(traverser.fork()), (result) => accumulator.add(result));
}

/** The steps before the first barrier run on each traverser as it comes, so a group holds only what that barrier needs. */
export function groupValues(plan: Plan, context: Context): { feed: Feeder; begin: AccumulatorMaker } {
  const split = plan.findIndex((step) => step.traits & Trait.barrier && !(step instanceof GatheringStep));
  if (split < 0) return { feed: feeder([], context), begin: lastValue(plan, context) };

  const barrier = plan[split];
  const feed = feeder(plan.slice(0, split), context);
  return {
    feed,
    begin:
      barrier instanceof ReducingStep
        ? reduced(barrier, plan.slice(split + 1), context)
        : collected(plan.slice(split), context),
  };
}
