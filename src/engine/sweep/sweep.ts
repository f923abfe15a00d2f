import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { blame } from '../../values/errors.ts';
import { FilterStep } from '../plan/shapes.ts';
import type { Plan, Step } from '../plan/step.ts';
import type { Context } from '../runtime/context.ts';
import type { Meter } from '../runtime/profiler.ts';
import type { Traverser } from '../runtime/traverser.ts';
import { HasStep } from '../steps/filter/has.ts';
import { storedEdge, storedVertex } from '../steps/graph/attach.ts';
import { EdgeVertexStep } from '../steps/graph/edge-ends.ts';
import { type ElementKind, GraphStep } from '../steps/graph/graph-step.ts';
import { VertexStep } from '../steps/graph/vertex-step.ts';
import { Frontier } from './frontier.ts';
import { endsStage, filterStage, hasStage, hopStage, type Stage, scanStage } from './stages.ts';

/** The kind of element that a step moves to; nothing for one that stays where it is. */
export function kindAfter(step: Step): ElementKind | undefined {
  if (step instanceof VertexStep) return step.gives;
  if (step instanceof GraphStep) return step.kind;
  return step instanceof EdgeVertexStep ? 'vertex' : undefined;
}

function stageFor(step: Step, kind: ElementKind, labelsHere: readonly string[], context: Context): Stage {
  if (step instanceof VertexStep) return hopStage(step);
  if (step instanceof GraphStep) return scanStage(step, context.run);
  if (step instanceof EdgeVertexStep) return endsStage(step);
  if (step instanceof HasStep) return hasStage(step, kind, context.run);
  if (step instanceof FilterStep) return filterStage(step, kind, labelsHere, context);
  throw new Error(`${step} cannot be swept`);
}

function measured(stage: Stage, meter: Meter): Stage {
  return (frontier, graph, model) => {
    const start = performance.now();
    const next = stage(frontier, graph, model);
    meter.note(next.total(), next.size, start);
    return next;
  };
}

/** Traversers that can be swept together, as they have one trail and one graph. */
export class Party {
  readonly slots: number[] = [];
  readonly bulks: number[] = [];

  constructor(
    readonly model: Traverser,
    readonly graph: TinkerGraph,
  ) {}
}

/** Runs hops and filters on whole frontiers of slots. Elements that meet are merged, in the order first reached. */
export class Sweep {
  /** The kind of element that it ends on. */
  readonly kind: ElementKind;
  private readonly stages: Stage[] = [];

  /** @param first the step that incoming traversers meet, which tells what they must be */
  constructor(
    private readonly steps: Plan,
    private readonly first: Step,
    private readonly context: Context,
  ) {
    let kind: ElementKind = 'vertex';
    let labelsHere: readonly string[] = [];

    for (const step of steps) {
      kind = kindAfter(step) ?? kind;
      const inner = context.measuring(step);
      const stage = stageFor(step, kind, labelsHere, inner);
      if (step.labels.length > 0) labelsHere = [...labelsHere, ...step.labels];
      this.stages.push(inner.meter ? measured(stage, inner.meter) : stage);
    }
    this.kind = kind;
  }

  /** Adds a traverser to the party, or to a new one if it does not fit; gives the one that it joined. */
  join(traverser: Traverser, party: Party | undefined): Party {
    const { first } = this;
    const { graph } = this.context.run;
    const element =
      first instanceof GraphStep
        ? undefined
        : (first instanceof VertexStep ? storedVertex : storedEdge)(traverser.value, graph, first);

    const home = element?.graph ?? graph;
    const joined =
      party?.model.trail === traverser.trail && party.graph === home ? party : new Party(traverser, home);
    joined.slots.push(element?.slot ?? 0);
    joined.bulks.push(traverser.bulk);
    return joined;
  }

  /** The caller releases the frontier. */
  run({ slots, bulks, graph, model }: Party): Frontier {
    let frontier = Frontier.take();
    for (let at = 0; at < slots.length; at++) frontier.add(slots[at], bulks[at]);

    let turn = 0;
    try {
      for (; turn < this.stages.length; turn++) frontier = this.stages[turn](frontier, graph, model);
    } catch (error) {
      throw blame(error, this.steps[turn].span);
    }
    return frontier;
  }
}
