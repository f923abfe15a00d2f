/** `where(traversal)`, and the labelled ends that its patterns share with those of `match()`. */
import { equivalent } from '../../../values/equivalence.ts';
import { FilterStep, type Mapper, MapStep, type Test } from '../../plan/shapes.ts';
import type { Detail, Plan, Step } from '../../plan/step.ts';
import { allSteps, withoutLabels } from '../../plan/walk.ts';
import type { Context } from '../../runtime/context.ts';
import { requireInScope } from '../../runtime/scope.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { StartStep } from '../map/basic.ts';
import { resolveInfix } from './infix.ts';
import { ConnectiveStep, NotStep, TraversalFilterStep } from './logic.ts';

/** The leading `as('a')` of a pattern, which moves to what has that label. */
export class WhereStartStep extends MapStep {
  constructor(readonly label: string) {
    super();
  }

  get name(): string {
    return 'WhereStartStep';
  }

  override get reads(): readonly string[] {
    return [this.label];
  }

  protected override details(): readonly Detail[] {
    return [this.label];
  }

  mapper({ run }: Context): Mapper {
    return (traverser) => requireInScope(traverser, this.label, run);
  }
}

/** A pattern with a final `as('b')`: passes if some result is what that label meant before the pattern began. */
export class WhereEndStep extends FilterStep {
  constructor(
    pattern: Plan,
    private readonly label: string,
  ) {
    super([pattern]);
  }

  get name(): string {
    return 'WhereEndStep';
  }

  override get reads(): readonly string[] {
    return [this.label];
  }

  protected override details(): readonly Detail[] {
    return [this.children[0], this.label];
  }

  test(context: Context): Test {
    const pattern = context.localChild(this.children[0]);

    return (traverser: Traverser) => {
      const expected = requireInScope(traverser, this.label, context.run);
      const results = pattern.runOn(traverser.fork(1));
      for (let result = results.next(); result !== null; result = results.next()) {
        if (equivalent(result.value, expected)) return true;
      }
      return false;
    };
  }
}

export class WhereTraversalStep extends TraversalFilterStep {
  override get name(): string {
    return 'WhereTraversalStep';
  }

  /** The labels that its patterns start from. */
  get startLabels(): string[] {
    return allSteps(this.children[0]).flatMap((step) => (step instanceof WhereStartStep ? [step.label] : []));
  }
}

export function leadingLabel([first]: Plan): string | undefined {
  return first instanceof StartStep && first.labels.length === 1 ? first.labels[0] : undefined;
}

/** A plan's final label, and the plan without it. */
export function splitEndLabel(plan: Plan, stepName: string): [Plan, string | undefined] {
  const last = plan.at(-1);
  if (!last || last.labels.length === 0) return [plan, undefined];
  if (last.labels.length > 1) throw last.failure(`a pattern of ${stepName}() can end with only one label`);
  return [[...plan.slice(0, -1), withoutLabels(last)], last.labels[0]];
}

/** Makes the labels at a pattern's two ends refer to earlier steps. A plan with neither comes back as it is. */
function asPattern(written: Plan): Plan {
  const plan = resolveInfix(written);
  const [first, ...rest] = plan;
  if (!first) return written;

  const label = leadingLabel(plan);
  let start: Step = first;
  if (label !== undefined) start = new WhereStartStep(label).with({ origin: first.origin });
  else if (first instanceof ConnectiveStep || first instanceof NotStep) start = first.mapChildren(asPattern);

  const [body, endLabel] = splitEndLabel([start, ...rest], 'where');
  if (endLabel !== undefined) return [new WhereEndStep(body, endLabel).with({ origin: plan.at(-1)?.origin })];
  return start === first ? written : body;
}

export function whereTraversal(test: Plan): TraversalFilterStep {
  const pattern = asPattern(test);
  return pattern === test ? new TraversalFilterStep(test) : new WhereTraversalStep(pattern);
}
