import { FilterStep } from '../../plan/shapes.ts';
import { type Plan, type Step, Trait } from '../../plan/step.ts';
import { allSteps, hasTrait, rewriteEverywhere } from '../../plan/walk.ts';
import { CapStep } from '../../steps/effect/cap.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import { DedupStep } from '../../steps/filter/dedup.ts';
import { RangeStep } from '../../steps/filter/range.ts';
import { GraphStep } from '../../steps/graph/graph-step.ts';
import { PropertiesStep } from '../../steps/graph/properties.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import { BarrierStep, GatheringStep } from '../../steps/reduce/barrier.ts';
import { GroupStep } from '../../steps/reduce/group.ts';
import { OrderStep } from '../../steps/reduce/order.ts';
import { CountStep, TallyStep } from '../../steps/reduce/totals.ts';
import { kindAfter } from '../../sweep/sweep.ts';
import { SweepStep } from '../../sweep/sweep-step.ts';
import { SweepTotalStep } from '../../sweep/sweep-total-step.ts';
import type { Circumstances, Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

const isHop = (step: Step) => kindAfter(step) !== undefined && !(step instanceof GraphStep);

const isPureFilter = (step: Step) => step instanceof FilterStep && !hasTrait([step], Trait.random);

/** Where the run of sweepable steps from `start` ends. After a label there can be no hop, as the trails then differ. */
function endOfRun(plan: Plan, start: number): number {
  let isLabelled = plan[start].labels.length > 0;
  let end = start + 1;

  for (; end < plan.length; end++) {
    const step = plan[end];
    const isPlainBarrier = step instanceof BarrierStep && step.labels.length === 0;
    if (!(isPureFilter(step) || isPlainBarrier || (isHop(step) && !isLabelled))) break;
    isLabelled ||= step.labels.length > 0;
  }
  return end;
}

/** Whether the steps from `at` on give the same however traversers are merged, and want all of them. */
function ignoresMerging(plan: Plan, at: number, isRoot: boolean): boolean {
  for (; at < plan.length; at++) {
    const step = plan[at];
    if (hasTrait([step], Trait.random)) return false;
    if (step instanceof TallyStep || step instanceof SweepTotalStep || step instanceof OrderStep) return true;
    if (step instanceof GroupStep) return step.by.length === 1;
    if (step instanceof GatheringStep && !(step instanceof BarrierStep)) return step.by.length < 2;

    // After dedup() nothing is merged, but a limit() might have needed only the first few.
    if (step instanceof DedupStep)
      return (
        (isRoot || plan.at(-1) instanceof TallyStep) &&
        !plan.slice(at).some((later) => later instanceof RangeStep)
      );
    if (!(step instanceof BarrierStep) && hasTrait([step], Trait.barrier) && !(step instanceof FilterStep))
      return false;
  }
  return false;
}

function placed(step: Step, original: Step): Step {
  step.origin = original.origin;
  step.labels = original.labels;
  return step;
}

/** The step that stands for the run from `start`, and where the plan goes on after it. */
function fuse(plan: Plan, start: number, isRoot: boolean): [Step, number] | undefined {
  const end = endOfRun(plan, start);
  const run = plan.slice(start, end).filter((step) => !(step instanceof BarrierStep));

  const next = plan[end];
  if (next instanceof CountStep) return [placed(new SweepTotalStep(run, next), next), end + 1];

  const total = plan[end + 1];
  const isPlainDedup = next instanceof DedupStep && next.by.length === 0 && next.keyLabels.length === 0;
  // Slots tell elements apart only within one graph, which a run from V() or E() stays in.
  if (isPlainDedup && total instanceof CountStep && run[0] instanceof GraphStep)
    return [placed(new SweepTotalStep([...run, next], total), total), end + 2];

  const readsColumn = next instanceof PropertiesStep && next.gives === 'value' && next.keys.length === 1;
  if (readsColumn && total instanceof TallyStep)
    return [placed(new SweepTotalStep([...run, next], total), total), end + 2];

  if (!run.some((step) => step instanceof VertexStep) || !ignoresMerging(plan, end, isRoot)) return undefined;

  const sweep = placed(new SweepStep(run), plan[end - 1]);
  const kept = run.findLast((step) => step.keptLabels)?.keptLabels;
  sweep.keptLabels = kept;
  sweep.labels = [...new Set(run.flatMap(({ labels }) => labels))];
  return [sweep, end];
}

function fuseRuns(plan: Plan, parent: Step | undefined): Plan {
  const result: Step[] = [];
  let hasFused = false;

  for (let at = 0; at < plan.length; ) {
    const canStart = kindAfter(plan[at]) !== undefined;
    const fused = canStart ? fuse(plan, at, parent === undefined) : undefined;
    const end = fused?.[1] ?? (canStart ? endOfRun(plan, at) : at + 1);

    if (fused) result.push(fused[0]);
    else for (let kept = at; kept < end; kept++) result.push(plan[kept]);
    hasFused ||= fused !== undefined;
    at = end;
  }
  return hasFused ? result : plan;
}

/** A sweep runs ahead of the steps after it, which nothing may be able to notice. */
function maySweep(root: Plan, { traits, hasFullPaths, options }: Circumstances): boolean {
  if (
    hasFullPaths ||
    traits & (Trait.writes | Trait.lambda) ||
    !options.usesBulk ||
    options.sackRules.initialSack
  )
    return false;
  if ((traits & Trait.effect) === 0) return true;

  const isWhole = (step: Step) =>
    root.includes(step) &&
    (step instanceof GatheringStep || step instanceof CapStep || step instanceof ProfileStep);
  return allSteps(root).every((step) => (step.traits & Trait.effect) === 0 || isWhole(step));
}

/**
 * Runs a chain of hops and filters on whole frontiers of slots, where the steps after it cannot tell:
 * `V().out().has('a', 1).out().count()` becomes one step. `V().out().out().limit(1)` stays, as it needs only one
 * path, and so does `V().out().fold()`, whose order merging would change.
 */
export const sweep: Strategy = {
  name: 'SweepStrategy',
  category: 'provider',
  concerns: anyOf(VertexStep, GraphStep),
  requires: Trait.barrier,

  apply: (root, circumstances) => (maySweep(root, circumstances) ? rewriteEverywhere(root, fuseRuns) : root),
};
