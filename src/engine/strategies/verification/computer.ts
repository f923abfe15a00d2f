import { T } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { globalChildren, staysInStar } from '../../computer/reach.ts';
import { ByIdentity, ByToken } from '../../plan/inline-steps.ts';
import { detailText, type Plan, type Step, Trait } from '../../plan/step.ts';
import { allSteps } from '../../plan/walk.ts';
import { OPERATORS } from '../../runtime/operators.ts';
import type { SourceOptions } from '../../source-options.ts';
import { AggregateStep } from '../../steps/effect/aggregate.ts';
import { DedupStep } from '../../steps/filter/dedup.ts';
import { WherePredicateStep } from '../../steps/filter/where.ts';
import { GraphStep } from '../../steps/graph/graph-step.ts';
import { connective } from '../decoration/connective.ts';
import type { Strategy } from '../strategy.ts';
import { refusal } from './verifications.ts';

const NAME = 'ComputerVerificationStrategy';
const WAY_ON = `use a g without withComputer(), or add withoutStrategies(${NAME})`;

const UNSUPPORTED_STEPS = ['inject', 'subgraph', 'io', 'element'];
const PATH_STEPS = ['path', 'tree', 'simplePath', 'cyclicPath'];

const isOneOf = (names: string[], { origin }: Step) => names.includes(origin?.name ?? '');

const readsOnlyId = ([step]: Plan) =>
  step instanceof ByIdentity || (step instanceof ByToken && step.token === T.id);

/** Whether its `by()` is applied to objects that the traverser has left behind. */
const modulatesHistory = (step: Step) =>
  isOneOf(PATH_STEPS, step) ||
  step instanceof WherePredicateStep ||
  (step instanceof DedupStep && step.keyLabels.length > 0);

function dependsOnOrder(step: Step, { sideEffects }: SourceOptions): boolean {
  const declared =
    step instanceof AggregateStep ? sideEffects.find(({ key }) => key === step.key) : undefined;
  return declared?.reducer === OPERATORS.minus || declared?.reducer === OPERATORS.div;
}

function problemWith(step: Step, options: SourceOptions): string | undefined {
  if (isOneOf(UNSUPPORTED_STEPS, step))
    return `The following step is currently not supported on GraphComputer: ${step}`;
  if (dependsOnOrder(step, options))
    return `The operators minus and div are currently not supported on GraphComputer: ${step}`;
  if (modulatesHistory(step) && !step.by.every(readsOnlyId))
    return `It is not possible to access more than a path element's id on GraphComputer: ${step}`;

  const global = globalChildren(step);
  const straying = [...step.children, ...step.by].find(
    (child) => !global.includes(child) && !staysInStar(child),
  );
  return (
    straying &&
    `Local traversals may not traverse past the local star-graph on GraphComputer: ${detailText(straying)}`
  );
}

/**
 * Refuses what a distributed computer could not run, so that the fault shows before the traversal meets one:
 * `by(out().count())` passes, and `by(out().values('name'))` does not.
 */
export const computerVerification: Strategy = {
  name: NAME,
  category: 'verification',

  apply(root, circumstances, settings) {
    const { options, written } = circumstances;
    if (!options.computer) return root;
    if (!options.usesBulk) throw notAllowed('One bulk is currently not supported on GraphComputer', WAY_ON);

    const steps = allSteps(connective.apply(written, circumstances, settings));
    const writer = steps.find(({ traits }) => traits & Trait.writes);
    if (writer) {
      const message = `The following step is currently not supported on GraphComputer: ${writer}`;
      throw refusal(writer, message, 'write with a g that has no withComputer()');
    }

    const [, restart] = steps.filter((step) => step instanceof GraphStep);
    if (restart)
      throw refusal(restart, 'Mid-traversal V()/E() is currently not supported on GraphComputer', WAY_ON);

    for (const step of steps) {
      const problem = problemWith(step, options);
      if (problem) throw refusal(step, problem, WAY_ON);
    }
    return root;
  },
};

export const vertexProgramRestriction: Strategy = {
  name: 'VertexProgramRestrictionStrategy',
  category: 'verification',

  apply(root, { options }) {
    if (options.computer) throw notAllowed('The TraversalSource does not allow the use of a GraphComputer');
    return root;
  },
};

function notAllowed(message: string, hint?: string): QueryError {
  return new QueryError(message, { hint, exception: 'VerificationException' });
}
