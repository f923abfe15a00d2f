import type { Results } from '../bytecode/target.ts';
import type { FileAccess } from '../formats/graph-files.ts';
import type { Mark } from '../graph/journal.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { tick } from '../values/interrupt.ts';
import { checkItemCount } from '../values/memory.ts';
import type { Value } from '../values/value.ts';
import { viewOf } from './computer/graph-filter.ts';
import { Trait } from './plan/step.ts';
import { type Prepared, planAlone } from './prepare.ts';
import { Context, type Run } from './runtime/context.ts';
import { Meter } from './runtime/profiler.ts';
import { SideEffectStore } from './runtime/side-effects.ts';
import { SingleFeed, type Stream } from './runtime/stream.ts';
import { OriginTrail } from './runtime/trail.ts';
import { ORIGIN, Traverser } from './runtime/traverser.ts';

/** A plan in progress. If it fails or is cancelled, what it wrote is taken back. */
export class Execution implements Results {
  readonly sideEffects = new SideEffectStore();

  private readonly results: Stream;
  private readonly mayWrite: boolean;
  private current: Value = null;
  private repeatsLeft = 0;
  private mark: Mark | undefined = undefined;
  private versionSeen = -1;

  constructor(
    { plan, options, traits, isProfiled }: Prepared,
    parameters: readonly Value[],
    private readonly graph: TinkerGraph,
    files: FileAccess,
  ) {
    for (const { key, initial, reducer } of options.sideEffects)
      this.sideEffects.register(key, initial(), reducer);

    const { initialSack, splitSack, mergeSacks } = options.sackRules;
    const rules = {
      fullPath: options.recordsPaths || (traits & Trait.path) !== 0,
      initialSack,
      splitSack,
      mergeSacks,
    };
    const meter = isProfiled ? new Meter() : undefined;
    const { usesBulk, listeners, computer } = options;
    const run: Run = {
      graph: computer ? viewOf(graph, files, computer, (filter) => planAlone(filter, options)) : graph,
      files,
      sideEffects: this.sideEffects,
      rules,
      usesBulk,
      listeners,
      traits,
      meter,
      parameters,
    };

    const feed = new SingleFeed();
    const needsTrail = rules.fullPath || initialSack !== undefined;
    feed.waiting = new Traverser(
      ORIGIN,
      1,
      needsTrail ? new OriginTrail(rules, null, undefined, null) : null,
    );

    this.mayWrite = (traits & (Trait.writes | Trait.lambda)) !== 0;
    this.results = new Context(run, false, meter).open(plan, feed);
  }

  next(): Value | undefined {
    if (this.repeatsLeft === 0) {
      const traverser = this.pull();
      if (traverser === null) return undefined;
      this.current = traverser.value;
      this.repeatsLeft = traverser.bulk;
    }

    this.repeatsLeft--;
    return this.current;
  }

  toList(): Value[] {
    const values: Value[] = [];
    try {
      for (let value = this.next(); value !== undefined; value = this.next()) {
        tick();
        checkItemCount(values.push(value) + this.repeatsLeft);
      }
    } catch (error) {
      this.abandon();
      throw error;
    }
    return values;
  }

  discard(): void {
    this.repeatsLeft = 0;
    while (this.pull() !== null);
  }

  abandon(): void {
    const { mark, graph } = this;
    if (mark && this.versionSeen === graph.journal.version && graph.journal.reaches(mark))
      graph.rollBack(mark);
  }

  private pull(): Traverser | null {
    if (!this.mayWrite) return this.results.next();

    // Writes that others made since the last result must survive a failure, so the mark moves past them.
    const { graph } = this;
    if (!this.mark || this.versionSeen !== graph.journal.version || !graph.journal.reaches(this.mark))
      this.mark = graph.mark();

    try {
      const traverser = this.results.next();
      this.versionSeen = graph.journal.version;
      return traverser;
    } catch (error) {
      graph.rollBack(this.mark);
      throw error;
    }
  }
}
