import type { Instruction } from '../../../bytecode/bytecode.ts';
import { blame, QueryError } from '../../../values/errors.ts';
import { isNumeric, toDouble } from '../../../values/numbers.ts';
import { FilterStep, type Test } from '../../plan/shapes.ts';
import { type Detail, detailText, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import { hasTrait } from '../../plan/walk.ts';
import type { Context, GlobalChild } from '../../runtime/context.ts';
import { QueueFeed, type Stream } from '../../runtime/stream.ts';
import type { Loop } from '../../runtime/trail.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { testPlan } from '../filter/logic.ts';

/** The test of `times(n)`, or with zero rounds that of a bare `emit()`. */
export class RoundsTest extends FilterStep {
  constructor(readonly rounds: number) {
    super();
  }

  get name(): string {
    return this.rounds === 0 ? 'true' : `loops(${this.rounds})`;
  }

  override get isInline(): boolean {
    return true;
  }

  test(): Test {
    return ({ loop }) => (loop?.count ?? 0) >= this.rounds;
  }
}

/** Which tests come before the body, as in `until(...).repeat(...)`, rather than after it. */
export interface TestPlaces {
  readonly untilFirst: boolean;
  readonly emitFirst: boolean;
}

/** A breadth-first loop for each incoming traverser, or for all of them together if the body has a barrier. */
export class RepeatStep extends Step {
  constructor(
    readonly loopName: string | undefined,
    readonly places: TestPlaces,
    body: Plan,
    until: Plan,
    emit: Plan,
  ) {
    super([body, until, emit]);
  }

  get name(): string {
    return 'RepeatStep';
  }

  get body(): Plan {
    return this.children[0];
  }

  get until(): Plan {
    return this.children[1];
  }

  get emit(): Plan {
    return this.children[2];
  }

  protected override details(): readonly Detail[] {
    const shown = (name: string, test: Plan) => `${name}(${test.length > 0 ? detailText(test) : 'false'})`;
    const tests = [
      { text: shown('until', this.until), isFirst: this.places.untilFirst },
      { text: shown('emit', this.emit), isFirst: this.places.emitFirst },
    ];
    const placed = (first: boolean) =>
      tests.filter(({ isFirst }) => isFirst === first).map(({ text }) => text);
    return [...placed(true), this.body, ...placed(false)];
  }

  open(input: Stream, context: Context): Stream {
    return new RepeatStream(input, this, context);
  }
}

const NEVER: Test = () => false;

class RepeatStream implements Stream {
  private readonly body: GlobalChild;
  private readonly until: Test;
  private readonly emit: Test;
  private readonly feedsAllAtOnce: boolean;

  /** Traversers that have been round, and have tests to meet before they go round again. */
  private readonly returning: QueueFeed;
  private readonly leaving: QueueFeed;
  private isBodyBusy = false;

  constructor(
    private readonly input: Stream,
    private readonly step: RepeatStep,
    context: Context,
  ) {
    this.body = context.globalChild(step.body, true);
    this.until = step.until.length > 0 ? context.test(step.until) : NEVER;
    this.emit = step.emit.length > 0 ? context.test(step.emit) : NEVER;
    this.feedsAllAtOnce = hasTrait(step.body, Trait.barrier);
    this.returning = new QueueFeed(context.run.usesBulk);
    this.leaving = new QueueFeed(context.run.usesBulk);
  }

  next(): Traverser | null {
    try {
      for (;;) {
        const result = this.leaving.next() ?? this.nextFromBody();
        if (result !== null) return result.withLoop(result.loop?.outer ?? null);
        if (!this.admit()) return null;
      }
    } catch (error) {
      throw blame(error, this.step.span);
    }
  }

  reset(): void {
    this.isBodyBusy = false;
    this.returning.reset();
    this.leaving.reset();
    this.body.results.reset();
    this.input.reset();
  }

  /** Runs the body, feeding it its own results, until one of them leaves the loop. */
  private nextFromBody(): Traverser | null {
    const { untilFirst, emitFirst } = this.step.places;

    while (this.isBodyBusy) {
      const result = this.body.results.next();
      if (result === null) break;

      // A step such as local(count()) makes a new traverser, which is in the round of the one it came from.
      const traverser = result.withLoop(nextRound(result.loop ?? this.body.feed.latest?.loop));
      if (!untilFirst && this.until(traverser)) return traverser;

      (untilFirst || emitFirst ? this.returning : this.body.feed).feed(traverser);
      if (!emitFirst && this.emit(traverser)) return traverser.fork();
    }

    this.isBodyBusy = false;
    return null;
  }

  /** Takes traversers past the tests that come first. Says whether there were any. */
  private admit(): boolean {
    const { untilFirst, emitFirst } = this.step.places;
    let traverser = this.nextAtStart();
    if (traverser === null) return false;

    for (; traverser !== null; traverser = this.feedsAllAtOnce ? this.nextAtStart() : null) {
      if (untilFirst && this.until(traverser)) {
        this.leaving.append(traverser);
        continue;
      }

      this.body.feed.feed(traverser);
      this.isBodyBusy = true;
      if (emitFirst && this.emit(traverser)) this.leaving.append(traverser.fork());
    }
    return true;
  }

  private nextAtStart(): Traverser | null {
    const returning = this.returning.next();
    if (returning !== null) return returning;

    const entering = this.input.next();
    return entering?.withLoop({ name: this.step.loopName, count: 0, outer: entering.loop }) ?? null;
  }
}

function nextRound(loop: Loop | null | undefined): Loop {
  return { name: loop?.name, count: (loop?.count ?? 0) + 1, outer: loop?.outer ?? null };
}

function loopTest(call: StepCall, modulator: Instruction | undefined): Plan {
  if (!modulator) return [];

  const [test = 0] = modulator.args;
  return isNumeric(test) ? [new RoundsTest(toDouble(test))] : testPlan(call, test);
}

function repeat(call: StepCall): RepeatStep {
  const tests = [...call.prefixes, ...call.take('until', 'times', 'emit')];
  const until = tests.find(({ name }) => name !== 'emit');
  const emit = tests.find(({ name }) => name === 'emit');
  const comesFirst = (test: Instruction | undefined) => test !== undefined && call.prefixes.includes(test);

  const places = { untilFirst: comesFirst(until), emitFirst: comesFirst(emit) };
  return new RepeatStep(
    call.strings()[0],
    places,
    call.plans()[0],
    loopTest(call, until),
    loopTest(call, emit),
  );
}

function withoutRepeat({ name }: StepCall): never {
  throw new QueryError(`The repeat()-traversal was not defined for this ${name}()`, {
    hint: 'put it straight before or after a repeat(), which takes one until() or times() and one emit()',
  });
}

export const repeatSteps: StepBuilders = {
  repeat,
  until: withoutRepeat,
  times: withoutRepeat,
  emit: withoutRepeat,
};
