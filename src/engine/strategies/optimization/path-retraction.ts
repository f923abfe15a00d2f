import { type Step, Trait } from '../../plan/step.ts';
import { allSteps } from '../../plan/walk.ts';
import { MatchStep } from '../../steps/branch/match.ts';
import { DedupStep } from '../../steps/filter/dedup.ts';
import { WherePredicateStep } from '../../steps/filter/where.ts';
import { WhereTraversalStep } from '../../steps/filter/where-traversal.ts';
import { FormatStep } from '../../steps/map/format.ts';
import { MathStep } from '../../steps/map/math.ts';
import { SelectStep } from '../../steps/map/select.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';
import { readsIn, retractInLoops } from './loop-retraction.ts';

const labelsIn = (step: Step) =>
  allSteps([step]).flatMap((each) =>
    each instanceof MatchStep ? [...each.labels, ...each.reads] : each.labels,
  );

const readsUnlabelledStops = (step: Step) => step.traits & Trait.path && !(step instanceof SelectStep);

/**
 * Forgets labels once no later step reads them, so that more traversers are equal and merge: after the `where()`
 * of `as('a').out().where(neq('a')).out()`, nothing is kept. With `path()` or a lambda, all labels stay.
 */
export const pathRetraction: Strategy = {
  name: 'PathRetractionStrategy',
  category: 'optimization',
  concerns: anyOf(
    SelectStep,
    WherePredicateStep,
    WhereTraversalStep,
    MatchStep,
    DedupStep,
    MathStep,
    FormatStep,
  ),

  apply(written, { traits, hasFullPaths, options, warn }) {
    if (options.recordsPaths || traits & Trait.lambda) return written;
    if (hasFullPaths && allSteps(written).some(readsUnlabelledStops)) return written;

    const labels = new Set(written.flatMap(labelsIn));
    if (labels.size === 0) return written;

    const root = retractInLoops(written, [...labels], warn);
    if (hasFullPaths) return root;

    const readLater = new Set<string>();
    const retracted = root.toReversed().map((step) => {
      const keptLabels = [...readLater];
      for (const label of readsIn([step])) {
        if (labels.has(label)) readLater.add(label);
      }

      const readsPath = step instanceof WhereTraversalStep || step.reads.some((label) => labels.has(label));
      return readsPath && keptLabels.length < labels.size ? step.with({ keptLabels }) : step;
    });
    return retracted.reverse();
  },
};
