import { Comparison, connect } from '../../../bytecode/predicate.ts';
import { T } from '../../../bytecode/tokens.ts';
import { FilterStep } from '../../plan/shapes.ts';
import { IMPURE, type Plan, type Step } from '../../plan/step.ts';
import {
  addLabels,
  allSteps,
  hasTrait,
  inPlaceOf,
  joinSteps,
  replaceSteps,
  rewriteEverywhere,
} from '../../plan/walk.ts';
import { MatchStep } from '../../steps/branch/match.ts';
import { startLabelOf } from '../../steps/branch/match-pattern.ts';
import { HasStep } from '../../steps/filter/has.ts';
import { ConnectiveStep, TraversalFilterStep } from '../../steps/filter/logic.ts';
import { VertexStep } from '../../steps/graph/vertex-step.ts';
import type { Strategy } from '../strategy.ts';
import { anyOf } from '../survey.ts';

/** Inside a child, a filter sees each traverser with a bulk of one and keeps its labels to itself. */
function onlyFilters(plan: Plan): boolean {
  const isPlain = (step: Step) => step instanceof FilterStep && step.labels.length === 0;
  return plan.length > 0 && plan.every(isPlain) && !hasTrait(plan, IMPURE);
}

/** `or(has('a', 1), has('a', 2))` as one `has()`. */
function oneKeyAlternatives({ children }: ConnectiveStep): Plan | undefined {
  const conditions = children.flatMap(([only, more]) =>
    only instanceof HasStep && !more && only.conditions.length === 1 ? only.conditions : [],
  );
  const [first] = conditions;
  if (
    !first ||
    conditions.length < children.length ||
    conditions.some(({ key }) => key !== first.key || key === T.id)
  )
    return undefined;
  return [
    new HasStep([
      { key: first.key, predicate: connect('or', ...conditions.map(({ predicate }) => predicate)) },
    ]),
  ];
}

function unwrapped(step: Step): Plan | undefined {
  if (!(step instanceof TraversalFilterStep || step instanceof ConnectiveStep)) return undefined;
  if (step.children.length === 0 || !step.children.every(onlyFilters)) return undefined;

  const filters =
    step instanceof ConnectiveStep && step.operator === 'or'
      ? oneKeyAlternatives(step)
      : step.children.flat();
  return filters && inPlaceOf(step, filters);
}

function joined(first: Step, second: Step): Step | undefined {
  if (!(second instanceof HasStep)) return undefined;
  if (first instanceof HasStep)
    return addLabels(first.with({ conditions: [...first.conditions, ...second.conditions] }), second.labels);
  if (!(first instanceof VertexStep) || first.gives !== 'edge' || first.edgeLabels.length > 0)
    return undefined;

  const [{ key, predicate }, more] = second.conditions;
  const label =
    key === T.label && !more && predicate instanceof Comparison && predicate.relation === 'eq'
      ? predicate.operand
      : undefined;
  return typeof label === 'string'
    ? addLabels(first.with({ edgeLabels: [label] }), second.labels)
    : undefined;
}

/** Patterns that only test the start of a `match()` go before it, where they can reach an index. */
function withTestsPulledOut(match: MatchStep): Plan | undefined {
  const isTest = (pattern: Plan) =>
    startLabelOf(pattern) === match.startLabel &&
    onlyFilters(pattern.slice(1)) &&
    pattern.slice(1).every((step) => step instanceof HasStep);

  const tests = match.children.filter(isTest).flatMap((pattern) => pattern.slice(1));
  return tests.length > 0
    ? [...tests, match.with({ children: match.children.filter((pattern) => !isTest(pattern)) })]
    : undefined;
}

/**
 * Brings filters out of child traversals and joins them: `filter(has('a', 1)).has('b', 2)` becomes one `has()`,
 * and `outE().hasLabel('knows')` becomes `outE('knows')`. `filter(out())` stays, as `out()` is no filter.
 */
export const inlineFilter: Strategy = {
  name: 'InlineFilterStrategy',
  category: 'optimization',
  concerns: anyOf(HasStep, TraversalFilterStep, ConnectiveStep),

  apply(root, { hasFullPaths }) {
    // A label from before the match() could make it start from something other than the current object.
    const firstMatch = root.findIndex((step) => step instanceof MatchStep);
    const isFresh =
      firstMatch > 0 &&
      allSteps(root.slice(0, firstMatch)).every(
        (step) => step.labels.length === 0 && !(step instanceof MatchStep),
      );
    const opened = replaceSteps(root, (step, at) =>
      at === firstMatch && isFresh && !hasFullPaths && step instanceof MatchStep
        ? withTestsPulledOut(step)
        : undefined,
    );

    return rewriteEverywhere(opened, (plan) => joinSteps(replaceSteps(plan, unwrapped), joined));
  },
};
