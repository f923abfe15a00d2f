import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { iterableItems, unfolded } from '../../../values/members.ts';
import { BulkSet, ValueSet } from '../../../values/set.ts';
import type { Value } from '../../../values/value.ts';
import { EffectStep, ValueStep } from '../../plan/shapes.ts';
import { type Detail, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import { hasTrait } from '../../plan/walk.ts';
import type { Context } from '../../runtime/context.ts';
import { BatchStream, forEachIn, StatefulStream, type Stream } from '../../runtime/stream.ts';
import type { Loop } from '../../runtime/trail.ts';
import type { Traverser } from '../../runtime/traverser.ts';

const NO_END = Number.POSITIVE_INFINITY;

const boundsText = (low: number, high: number) =>
  [low, high === NO_END ? -1 : high].map((bound) => String(bound));
const roundOf = (loop: Loop | null): string => (loop === null ? '' : `${loop.count} ${roundOf(loop.outer)}`);

/** `range()`, `limit()` and `skip()`. It streams, and pulls no more once it has enough. */
export class RangeStep extends Step {
  constructor(
    readonly low: number,
    readonly high: number,
    /** Whether it draws one traverser more than it needs, as in TinkerPop, where a side effect before it shows that. */
    readonly looksAhead = false,
  ) {
    super();
  }

  get name(): string {
    return 'RangeGlobalStep';
  }

  override get traits(): number {
    return Trait.barrier | Trait.loops;
  }

  protected override details(): readonly Detail[] {
    return boundsText(this.low, this.high);
  }

  /** The part of a traverser that lies in the range, if `passed` others came before it. */
  clip(traverser: Traverser, passed: number): Traverser | null {
    const bulk = Math.min(this.high, passed + traverser.bulk) - Math.max(this.low, passed);
    return bulk > 0 ? traverser.withBulk(bulk) : null;
  }

  open(input: Stream, context: Context): Stream {
    if (!context.isInLoop) return new RangeStream(input, this);

    // Each round of a loop has a count of its own, as it would if the loop were written out.
    return new StatefulStream(input, () => {
      const passedInRound = new Map<string, number>();
      return (traverser) => {
        const round = roundOf(traverser.loop);
        const passed = passedInRound.get(round) ?? 0;
        passedInRound.set(round, passed + traverser.bulk);
        return this.clip(traverser, passed);
      };
    });
  }
}

class RangeStream implements Stream {
  private passed = 0;
  private hasLookedAhead = false;

  constructor(
    private readonly input: Stream,
    private readonly step: RangeStep,
  ) {}

  next(): Traverser | null {
    while (this.passed < this.step.high) {
      const traverser = this.input.next();
      if (traverser === null) return null;

      const kept = this.step.clip(traverser, this.passed);
      this.passed += traverser.bulk;
      if (kept !== null) return kept;
    }

    if (this.step.looksAhead && !this.hasLookedAhead) this.input.next();
    this.hasLookedAhead = true;
    return null;
  }

  reset(): void {
    this.passed = 0;
    this.hasLookedAhead = false;
    this.input.reset();
  }
}

/** It drains its input, holding about twice as many traversers as it will give. */
export class TailStep extends Step {
  constructor(private readonly count: number) {
    super();
  }

  get name(): string {
    return 'TailGlobalStep';
  }

  override get traits(): number {
    return Trait.barrier;
  }

  protected override details(): readonly Detail[] {
    return [String(this.count)];
  }

  open(input: Stream): Stream {
    return new BatchStream(input, () => {
      let held: Traverser[] = [];
      forEachIn(input, (traverser) => {
        if (held.push(traverser) > 2 * this.count + 16) held = this.lastOf(held);
      });
      return this.lastOf(held);
    });
  }

  private lastOf(traversers: readonly Traverser[]): Traverser[] {
    const kept: Traverser[] = [];
    for (
      let at = traversers.length - 1, wanted = this.count;
      at >= 0 && wanted > 0;
      wanted -= traversers[at--].bulk
    ) {
      kept.push(traversers[at].withBulk(Math.min(wanted, traversers[at].bulk)));
    }
    return kept.reverse();
  }
}

/** A map stays a map and a set a set; a value with no members stays as it is. */
function slice(value: Value, low: number, high: number): Value {
  if (value instanceof ValueMap) return ValueMap.of([...value].slice(low, high));

  const items = iterableItems(value)?.slice(low, high);
  if (!items) return value;
  return value instanceof ValueSet || value instanceof BulkSet ? new ValueSet(items) : items;
}

function range(call: StepCall, low: number, high: number): Step {
  if (low > high && high !== -1) throw new QueryError(`Not a legal range: [${low}, ${high}]`);

  const [start, end] = [Math.max(low, 0), high === -1 ? NO_END : high];
  const { previous } = call;
  const looksAhead =
    previous !== undefined && !(previous instanceof EffectStep) && hasTrait([previous], Trait.effect);
  if (!call.isLocal) return new RangeStep(start, end, looksAhead);
  return new ValueStep('RangeLocalStep', (value) => slice(value, start, end), boundsText(start, end));
}

function tail(call: StepCall): Step {
  const [count = 1] = call.numbers();
  if (count < 0) throw new QueryError(`tail() cannot keep ${count} results`);
  if (!call.isLocal) return new TailStep(count);
  return new ValueStep(
    'TailLocalStep',
    (value) => slice(value, Math.max(0, unfolded(value).length - count), NO_END),
    [String(count)],
  );
}

export const rangeSteps: StepBuilders = {
  range: (call) => range(call, call.numbers()[0], call.numbers()[1]),
  limit: (call) => range(call, 0, call.numbers()[0]),
  skip: (call) => range(call, call.numbers()[0], -1),
  tail,
};
