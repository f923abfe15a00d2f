import type { Span } from '../../grammar/span.ts';
import { Bytecode } from '../bytecode/bytecode.ts';
import type { Value } from '../values/value.ts';
import type { Plan } from './plan/step.ts';
import { fits, generalise } from './plan/template.ts';
import { traitsOf } from './plan/walk.ts';
import { planOf } from './planner.ts';
import { readSourceOptions, type SourceOptions } from './source-options.ts';
import { ProfileStep } from './steps/effect/profile.ts';
import { TraversalFlatMapStep } from './steps/map/mappings.ts';
import { applyStrategies, type Warn } from './strategies/strategy.ts';

/** A traversal that is ready to run, on any graph and any number of times. */
export interface Prepared {
  readonly bytecode: Bytecode;
  readonly options: SourceOptions;
  readonly plan: Plan;
  readonly traits: number;
  readonly isProfiled: boolean;
}

/** The last plan of each place in a script that starts a traversal. It goes when the script's text does. */
const latestAt = new WeakMap<Span, Prepared>();

function prepareAfresh(bytecode: Bytecode, options: SourceOptions, warn: Warn): Prepared {
  const plan = applyStrategies(planOf(bytecode), options, warn);
  const isProfiled = plan.some((step) => step instanceof ProfileStep && step.isActive);
  return { bytecode, options, plan, traits: traitsOf(plan), isProfiled };
}

/**
 * Plans an anonymous traversal that is no step's child, such as a graph filter, for a `plainContext`.
 * @param source if given, its verifications apply too
 */
export function planAlone(bytecode: Bytecode, source?: SourceOptions): Plan {
  const options = readSourceOptions([{ name: 'withPath', args: [] }]);
  const checks = source?.strategies.filter(({ category }) => category === 'verification') ?? [];
  const strategies = [...options.strategies, ...checks];

  // Strategies treat the first step of a root as its start, so they must see this one as a child.
  const [parent] = applyStrategies(
    [new TraversalFlatMapStep(planOf(bytecode))],
    { ...options, strategies },
    () => {},
  );
  return parent.children[0];
}

/**
 * Plans a traversal and applies the strategies. A loop that builds the same small traversal over and over would
 * spend most of its time here, so under PlanReuseStrategy it gets the last plan again, and its changed arguments
 * are put into `parameters`.
 */
export function prepare(bytecode: Bytecode, parameters: Value[], warn: Warn): Prepared {
  const { sources, steps } = bytecode;
  const place = steps[steps.length - 1]?.span;
  const found = place && latestAt.get(place);
  const latest = found?.bytecode.sources === sources ? found : undefined;
  if (latest && fits(latest.bytecode.steps, steps, parameters)) return latest;

  parameters.length = 0;
  const options = latest?.options ?? readSourceOptions(sources);
  if (!place || !options.reusesPlans) return prepareAfresh(bytecode, options, warn);

  const prepared = prepareAfresh(
    new Bytecode(sources, generalise(latest?.bytecode.steps ?? [], steps, parameters)),
    options,
    warn,
  );
  if (!prepared.isProfiled) latestAt.set(place, prepared);
  return prepared;
}
