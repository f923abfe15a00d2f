import type { MutationListener } from '../../bytecode/listener.ts';
import type { FileAccess } from '../../formats/graph-files.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import type { Value } from '../../values/value.ts';
import { FilterStep, InlineStep, type Mapper, MapStep, type Test, ValueFilterStep } from '../plan/shapes.ts';
import { type Plan, type Step, Trait } from '../plan/step.ts';
import { keepLabels } from './path-node.ts';
import { type Meter, MeteredStream } from './profiler.ts';
import { SideEffectStore } from './side-effects.ts';
import { LabelStream, QueueFeed, SingleFeed, type Stream, TransformStream } from './stream.ts';
import { Trail, type TrailRules } from './trail.ts';
import { Traverser } from './traverser.ts';
import { TraverserQueue } from './traverser-queue.ts';

/** What all steps of one run share. */
export interface Run {
  readonly graph: TinkerGraph;
  readonly files: FileAccess;
  readonly sideEffects: SideEffectStore;
  readonly rules: TrailRules;
  readonly usesBulk: boolean;
  readonly listeners: readonly MutationListener[];
  /** The traits of all its steps together. */
  readonly traits: number;
  /** Present under `profile()`. */
  readonly meter: Meter | undefined;
  /** The arguments that the plan has parameters for. */
  readonly parameters: readonly Value[];
}

/** A child traversal that is reset and run again for each traverser. */
export class LocalChild {
  constructor(
    private readonly feed: SingleFeed,
    private readonly results: Stream,
  ) {}

  runOn(traverser: Traverser): Stream {
    this.results.reset();
    this.feed.waiting = traverser;
    return this.results;
  }
}

/** A child traversal that keeps its state from one traverser to the next. */
export interface GlobalChild {
  readonly feed: QueueFeed;
  readonly results: Stream;
}

/** Where in a run a step stands. Steps open their child traversals through it. */
export class Context {
  constructor(
    readonly run: Run,
    /** Whether traversers from several rounds of a `repeat()` come through here as one stream. */
    readonly isInLoop: boolean,
    readonly meter: Meter | undefined,
  ) {}

  /** A traverser with no history, as a start step or a reducing step makes. */
  spawn(value: Value): Traverser {
    return new Traverser(value, 1, Trail.begin(this.run.rules, value));
  }

  newQueue(): TraverserQueue {
    return new TraverserQueue(this.run.usesBulk);
  }

  /** What a stream has for now, with equal traversers merged; at most `limit` different ones. */
  gather(input: Stream, limit = Number.POSITIVE_INFINITY): Traverser[] {
    const queue = this.newQueue();
    while (queue.size < limit) {
      const traverser = input.next();
      if (traverser === null) break;
      queue.add(traverser);
    }
    return queue.takeAll();
  }

  open(plan: Plan, input: Stream): Stream {
    let stream = input;
    let meter: Meter | undefined;
    let parentMeter = this.meter;

    for (const step of plan) {
      if (step.endsProfile) parentMeter = undefined;
      meter = parentMeter?.addStep(step.toString(), meter);
      stream = withLabels(
        step,
        step.open(stream, meter ? new Context(this.run, this.isInLoop, meter) : this),
      );
      if (meter) stream = new MeteredStream(stream, meter);
    }
    return stream;
  }

  /** Under `profile()`, the context of a new row below this step's, for a step that is fused into it. */
  measuring(step: Step): Context {
    return this.meter
      ? new Context(this.run, this.isInLoop, this.meter.addStep(step.toString(), undefined))
      : this;
  }

  globalChild(plan: Plan, isInLoop = this.isInLoop): GlobalChild {
    const feed = new QueueFeed(this.run.usesBulk);
    return { feed, results: new Context(this.run, isInLoop, this.meter).open(plan, feed) };
  }

  localChild(plan: Plan): LocalChild {
    const feed = new SingleFeed();
    const context = this.isInLoop ? new Context(this.run, false, this.meter) : this;
    return new LocalChild(feed, context.open(plan, feed));
  }

  /** The first result of a child traversal. With no traversal, that is the traverser's own value. */
  mapper(plan: Plan | undefined): Mapper {
    if (plan === undefined || plan.length === 0) return (traverser) => traverser.value;

    const shortcut =
      plan.length === 1 && (plan[0].isInline || !this.meter) ? plan[0].shortcut(this) : undefined;
    if (shortcut) return shortcut;

    const child = this.localChild(plan);
    return (traverser) => child.runOn(traverser.fork(1)).next()?.value;
  }

  /** The same, for a value that no traverser holds, such as a member of a list. */
  valueMapper(plan: Plan | undefined): (value: Value) => Value | undefined {
    if (plan === undefined) return (value) => value;
    if (plan.length === 1 && plan[0] instanceof InlineStep) return plan[0].valueMapper();

    const map = this.mapper(plan);
    return (value) => map(this.spawn(value));
  }

  /** Whether a child traversal has a result. */
  test(plan: Plan): Test {
    const [first, second] = plan;
    if (plan.length === 1 && first instanceof FilterStep && (first.isInline || !this.meter))
      return first.test(this);

    // As in `loops().is(3)`: one value, and a test of nothing but that.
    if (plan.length === 2 && first instanceof MapStep && second instanceof ValueFilterStep && !this.meter) {
      const [map, matches] = [first.mapper(this), second.matcher()];
      return (traverser) => {
        const value = map(traverser);
        return value !== undefined && matches(value);
      };
    }

    const map = this.mapper(plan);
    return (traverser) => map(traverser) !== undefined;
  }
}

/** A context for child traversals that are part of no run. It records paths, as any of them might read those. */
export function plainContext(graph: TinkerGraph, files: FileAccess): Context {
  const run: Run = {
    graph,
    files,
    sideEffects: new SideEffectStore(),
    rules: { fullPath: true },
    usesBulk: true,
    listeners: [],
    traits: Trait.path,
    meter: undefined,
    parameters: [],
  };
  return new Context(run, false, undefined);
}

function withLabels({ labels, keptLabels }: Step, stream: Stream): Stream {
  const trimmed = keptLabels
    ? new TransformStream(stream, (each) => each.withPath(keepLabels(each.path, keptLabels)))
    : stream;
  return labels.length > 0 ? new LabelStream(trimmed, labels) : trimmed;
}
