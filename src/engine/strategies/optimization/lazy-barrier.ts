import { FlatMapStep } from '../../plan/shapes.ts';
import { type Plan, type Step, Trait } from '../../plan/step.ts';
import {
  allSteps,
  hasTrait,
  inPlaceOf,
  replaceSteps,
  rewriteEverywhere,
  withoutLabels,
} from '../../plan/walk.ts';
import { OptionalStep } from '../../steps/branch/local.ts';
import { ProfileStep } from '../../steps/effect/profile.ts';
import { HasStep } from '../../steps/filter/has.ts';
import { DiscardStep } from '../../steps/filter/logic.ts';
import { GraphStep } from '../../steps/graph/graph-step.ts';
import { ElementStep } from '../../steps/graph/properties.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import { BarrierStep } from '../../steps/reduce/barrier.ts';
import type { Circumstances, Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

export const LAZY_BARRIER_SIZE = 2500;
const MANY_IDS = 5;

/** `optional(dedup())` and `optional(limit(1))` let one through for each traverser, whatever its bulk. */
const losesBulk = (step: Step) => step instanceof OptionalStep && hasTrait([step], Trait.barrier);

/** A step that writes does so once for a merged traverser, so merging would change how often. */
export function mayMergeEarly(root: Plan, { traits }: Circumstances): boolean {
  if (traits & Trait.writes) return false;
  return (traits & Trait.barrier) === 0 || !allSteps(root).some(losesBulk);
}

/** No two traversers are equal if each has its whole path, or a sack with no way to merge it. */
export function neverMerges({ hasFullPaths, options: { sackRules } }: Circumstances): boolean {
  return !sackRules.mergeSacks && (hasFullPaths || sackRules.initialSack !== undefined);
}

function fansOut(step: Step, at: number, next: Step | undefined): boolean {
  if (step instanceof GraphStep)
    return at > 0 || step.ids.length >= MANY_IDS || (step.ids.length === 0 && !(next instanceof HasStep));
  return step instanceof FlatMapStep && !(step instanceof VertexStep && step.gives === 'edge');
}

function gainsFromMerging(next: Step | undefined): boolean {
  return (
    next !== undefined &&
    !(next.traits & Trait.barrier) &&
    !(next instanceof DiscardStep || next instanceof ProfileStep)
  );
}

function addBarriers(plan: Plan): Plan {
  if (plan.length < 3) return plan;

  // Properties of two edges are equal if their keys and values are, and element() must still tell them apart.
  if (plan.some((step) => step instanceof ElementStep)) return plan;

  let hasFannedOut = false;
  let hasLabels = false;

  return replaceSteps(plan, (step, at) => {
    if (step.keptLabels?.length === 0) hasLabels = false;

    const isWide = fansOut(step, at, plan[at + 1]);
    const wantsBarrier = isWide && hasFannedOut && !hasLabels && gainsFromMerging(plan[at + 1]);
    hasFannedOut ||= isWide;
    hasLabels ||= step.labels.length > 0;
    return wantsBarrier
      ? inPlaceOf(step, [withoutLabels(step), new BarrierStep(LAZY_BARRIER_SIZE)])
      : undefined;
  });
}

/**
 * Merges the traversers that meet after the second fan-out, so that later steps run once for all of them:
 * `V().out().out().name` gets a `barrier(2500)` after each `out()`. With `path()`, none are equal, so none is added.
 */
export const lazyBarrier: Strategy = {
  name: 'LazyBarrierStrategy',
  category: 'optimization',
  concerns: anyOf(FlatMapStep, GraphStep),

  apply: (root, circumstances) =>
    circumstances.hasFullPaths || neverMerges(circumstances) || !mayMergeEarly(root, circumstances)
      ? root
      : rewriteEverywhere(root, addBarriers),
};
