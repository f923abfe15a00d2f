import { hashOf } from '../../../values/equivalence.ts';
import { QueryError } from '../../../values/errors.ts';
import { KeyTable } from '../../../values/key-table.ts';
import { ValueMap } from '../../../values/map.ts';
import type { Value } from '../../../values/value.ts';
import { ByIdentity } from '../../plan/inline-steps.ts';
import type { Plan, Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import { allSteps } from '../../plan/walk.ts';
import type { Context } from '../../runtime/context.ts';
import type { Deferred } from '../../runtime/side-effects.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { CollectingEffectStep } from '../effect/collecting.ts';
import { TraversalMapStep } from '../map/mappings.ts';
import { FoldStep } from './fold.ts';
import { groupValues } from './group-values.ts';
import { type Accumulator, type AccumulatorMaker, ReducingStep } from './reducing-step.ts';
import { CountStep } from './totals.ts';

/** Where a Java HashMap of this size keeps a string or a number. A seed must pick what it picks in TinkerPop. */
function javaBucket(key: Value, size: number): number {
  const buckets = Math.max(16, 2 ** Math.ceil(Math.log2(size / 0.75)));
  const hash = hashOf(key);
  return (hash ^ (hash >>> 16)) & (buckets - 1);
}

const hasSeed = ({ by }: Step) => allSteps(by.flat()).some(({ seed }) => seed !== undefined);

/** An accumulator for each key. The map shows their results as of the last `settle()`. */
class Groups implements Deferred {
  private readonly keys = new KeyTable();
  private readonly accumulators: Accumulator[] = [];
  private readonly isChanged: boolean[] = [];
  private changed: number[] = [];

  /** @param isSeeded whether the values draw on one seeded sequence, so that the order of the groups matters */
  constructor(
    readonly map: ValueMap,
    private readonly isSeeded: boolean,
  ) {}

  accumulatorFor(key: Value, begin: AccumulatorMaker): Accumulator {
    const position = this.keys.intern(key);
    if (position === this.accumulators.length) {
      this.accumulators.push(begin(this.map.size === 0 ? undefined : this.map.get(key)));
      this.isChanged.push(false);
    }

    if (!this.isChanged[position]) {
      this.isChanged[position] = true;
      this.changed.push(position);
    }
    return this.accumulators[position];
  }

  settle(): void {
    const { changed } = this;
    this.changed = [];

    const keys = this.keys.compact();
    if (this.isSeeded)
      changed.sort((a, b) => javaBucket(keys[a], keys.length) - javaBucket(keys[b], keys.length));

    const values = changed.map((position) => {
      this.isChanged[position] = false;
      return this.accumulators[position].result();
    });

    const isWhole = this.map.size === 0 && !this.isSeeded && values.length === keys.length;
    if (isWhole && values.every((value, at): value is Value => value !== undefined && changed[at] === at)) {
      this.map.replaceAll(this.keys.copy(), values);
      return;
    }

    for (const [at, value] of values.entries()) {
      if (value !== undefined) this.map.set(keys[changed[at]], value);
    }
  }
}

/** For a step whose `by` is the key and, unless it counts, the value. */
function grouper({ by: [key, value = [new CountStep()]] }: Step, context: Context) {
  const keyOf = context.mapper(key);
  const { feed, begin } = groupValues(value, context);

  return (groups: Groups, traverser: Traverser) => {
    const groupKey = keyOf(traverser);
    if (groupKey !== undefined) feed(traverser, groups.accumulatorFor(groupKey, begin));
  };
}

export class GroupStep extends ReducingStep {
  get name(): string {
    return this.by.length === 2 ? 'GroupStep' : 'GroupCountStep';
  }

  accumulators(context: Context): AccumulatorMaker {
    const addTo = grouper(this, context);
    const isSeeded = hasSeed(this);

    return (earlier) => {
      const groups = new Groups(earlier instanceof ValueMap ? earlier : new ValueMap(), isSeeded);
      return {
        add: (traverser) => addTo(groups, traverser),
        result() {
          groups.settle();
          return groups.map;
        },
      };
    };
  }
}

/** `group('m')` and `groupCount('m')`. Several steps may add to one side effect. */
export class GroupSideEffectStep extends CollectingEffectStep {
  get name(): string {
    return this.by.length === 2 ? 'GroupSideEffectStep' : 'GroupCountSideEffectStep';
  }

  collector(context: Context) {
    const entry = context.run.sideEffects.declare(this.key, () => new ValueMap());
    const addTo = grouper(this, context);

    return (traverser: Traverser) => {
      if (!(entry.value instanceof ValueMap))
        throw this.needs(`the side effect '${this.key}' to be a map`, entry.value);

      const groups =
        entry.deferred instanceof Groups ? entry.deferred : new Groups(entry.value, hasSeed(this));
      entry.deferred = groups;
      addTo(groups, traverser);
    };
  }
}

function grouping(call: StepCall, by: readonly Plan[]): Step {
  const [sideEffect] = call.strings();
  return sideEffect === undefined ? new GroupStep([], by) : new GroupSideEffectStep(sideEffect, by);
}

function group(call: StepCall): Step {
  const [key = [new ByIdentity()], value = [new FoldStep()], extra] = call.by();
  if (extra)
    throw new QueryError('group() takes two by() modulators at most: the key, and the value', {
      span: extra[0].span,
    });

  // `by('name')` and its like gather all of the values; a traversal says for itself how to combine them.
  return grouping(call, [key, value[0].isInline ? [new TraversalMapStep(value), new FoldStep()] : value]);
}

export const groupSteps: StepBuilders = {
  group,
  groupCount: (call) => grouping(call, [call.singleBy('GroupCount')[0] ?? [new ByIdentity()]]),
};
