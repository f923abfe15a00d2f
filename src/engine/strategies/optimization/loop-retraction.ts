/**
 * PathRetractionStrategy inside a loop. TinkerPop's looks only forwards there, as if the body ran once. So a label
 * that only a child of an earlier step reads is gone when the next round comes to that step. Its test suite
 * expects the answers that follow, so we forget the same labels, and say so.
 */
import type { Detail, Plan } from '../../plan/step.ts';
import { Step } from '../../plan/step.ts';
import { allSteps, inPlaceOf, replaceSteps, withoutLabels } from '../../plan/walk.ts';
import { dropLabels } from '../../runtime/path-node.ts';
import { type Stream, TransformStream } from '../../runtime/stream.ts';
import { RepeatStep } from '../../steps/branch/repeat.ts';
import { DedupStep } from '../../steps/filter/dedup.ts';
import { WherePredicateStep } from '../../steps/filter/where.ts';
import { WhereTraversalStep } from '../../steps/filter/where-traversal.ts';
import { SelectStep } from '../../steps/map/select.ts';
import type { Warn } from '../strategy.ts';

class DropLabelsStep extends Step {
  constructor(private readonly dropped: readonly string[]) {
    super();
  }

  get name(): string {
    return 'DropLabelsStep';
  }

  protected override details(): readonly Detail[] {
    return [this.dropped];
  }

  open(input: Stream): Stream {
    return new TransformStream(input, (each) => each.withPath(dropLabels(each.path, this.dropped)));
  }
}

export const readsIn = (plan: Plan) => allSteps(plan).flatMap(({ reads }) => reads);

const retracts = (step: Step) =>
  [SelectStep, WherePredicateStep, WhereTraversalStep, DedupStep].some((kind) => step instanceof kind);

/** Those of `where(as('a').out().as('b'))` count as the step's own, though its child has them. */
const ownReads = (step: Step) =>
  step instanceof WhereTraversalStep ? step.children[0].flatMap(({ reads }) => reads) : step.reads;

function retractBody(body: Plan, labels: readonly string[], warn: Warn): Plan {
  const readDirectly = body.flatMap(ownReads);
  let left = labels.filter((label) => !readDirectly.includes(label));

  return replaceSteps(body, (step, at) => {
    if (!retracts(step)) return undefined;

    const [earlier, later] = [readsIn(body.slice(0, at)), readsIn(body.slice(at))];
    const dropped = left.filter((label) => earlier.includes(label) && !later.includes(label));
    if (dropped.length === 0) return undefined;

    // A label that the rest of the body sets anew must be dropped again.
    const setAgain = allSteps(body.slice(at)).flatMap((each) => each.labels);
    left = left.filter((label) => !dropped.includes(label) || setAgain.includes(label));

    warn(
      `as in TinkerPop, this step forgets '${dropped.join("', '")}', which the next round of the loop reads; ` +
        'to keep it, give the loop an until() or use withoutStrategies(PathRetractionStrategy)',
      step.span,
    );
    return inPlaceOf(step, [withoutLabels(step), new DropLabelsStep(dropped)]);
  });
}

/**
 * A step with several children keeps whatever any of them reads. So this concerns only a `repeat()` that has no
 * `until()`, `times()` or `emit()`, and is not inside such a step.
 * @param labels those that nothing after the plan reads
 */
export function retractInLoops(plan: Plan, labels: readonly string[], warn: Warn): Plan {
  return replaceSteps(plan, (step, at) => {
    if ([...step.children, ...step.by].filter((child) => child.length > 0).length !== 1) return undefined;

    const readLater = [...step.reads, ...readsIn(plan.slice(at + 1))];
    const unread = labels.filter((label) => !readLater.includes(label));
    const retracted = step.mapChildren((child) =>
      (step instanceof RepeatStep ? retractBody : retractInLoops)(child, unread, warn),
    );
    return retracted === step ? undefined : [retracted];
  });
}
