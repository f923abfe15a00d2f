import type { StrategySpec } from '../../bytecode/classes.ts';
import { QueryError } from '../../values/errors.ts';
import type { StrategyCategory } from '../../values/reports.ts';
import { didYouMean } from '../../values/suggest.ts';
import { connective } from './decoration/connective.ts';
import { elementId } from './decoration/element-id.ts';
import { partition } from './decoration/partition.ts';
import { seed } from './decoration/seed.ts';
import { subgraph } from './decoration/subgraph.ts';
import { HALTED_TRAVERSER, vertexProgram } from './decoration/vertex-program.ts';
import { matchAlgorithm } from './finalization/match-algorithm.ts';
import { profile } from './finalization/profile.ts';
import { referenceElement } from './finalization/reference-element.ts';
import { adjacentToIncident } from './optimization/adjacent-to-incident.ts';
import { byModulatorOptimization } from './optimization/by-modulator.ts';
import { count } from './optimization/count.ts';
import { earlyLimit } from './optimization/early-limit.ts';
import { filterRanking } from './optimization/filter-ranking.ts';
import { identityRemoval } from './optimization/identity-removal.ts';
import { incidentToAdjacent } from './optimization/incident-to-adjacent.ts';
import { inlineFilter } from './optimization/inline-filter.ts';
import { lazyBarrier } from './optimization/lazy-barrier.ts';
import { matchPredicate } from './optimization/match-predicate.ts';
import { orderLimit } from './optimization/order-limit.ts';
import { pathRetraction } from './optimization/path-retraction.ts';
import { productiveBy } from './optimization/productive-by.ts';
import { repeatUnroll } from './optimization/repeat-unroll.ts';
import { tinkerGraphCount } from './provider/graph-count.ts';
import { tinkerGraphStep } from './provider/graph-step.ts';
import { sweep } from './provider/sweep.ts';
import type { Strategy } from './strategy.ts';
import { computerVerification, vertexProgramRestriction } from './verification/computer.ts';
import { standardVerification } from './verification/standard.ts';
import {
  edgeLabelVerification,
  lambdaRestriction,
  readOnly,
  reservedKeysVerification,
} from './verification/verifications.ts';

/** See prepare.ts. */
export const PLAN_REUSE = 'PlanReuseStrategy';

/** One that has nothing to rewrite: its settings are read with the source's options, or mean nothing here. */
const carrier = (name: string, category: StrategyCategory): Strategy => ({
  name,
  category,
  apply: (root) => root,
});

/** Those that run unless `withoutStrategies` names them, in order. */
export const DEFAULT_STRATEGIES: readonly Strategy[] = [
  connective,

  // First make the plan plain, so that the later rewrites meet the patterns they look for.
  identityRemoval,
  matchPredicate,
  repeatUnroll,
  count,
  filterRanking,
  inlineFilter,
  incidentToAdjacent,
  adjacentToIncident,
  earlyLimit,
  orderLimit,
  byModulatorOptimization,
  // Barriers go last, as they part neighbours, and need to know where labels end.
  pathRetraction,
  lazyBarrier,

  tinkerGraphCount,
  tinkerGraphStep,
  sweep,
  carrier(PLAN_REUSE, 'provider'),

  profile,
  standardVerification,
];

/** Those that `withStrategies` adds. Each runs before the default ones of its category. */
const OPTIONAL_STRATEGIES: readonly Strategy[] = [
  vertexProgram,
  elementId,
  partition,
  subgraph,
  seed,
  carrier(HALTED_TRAVERSER, 'decoration'),
  carrier('EventStrategy', 'decoration'),
  carrier('OptionsStrategy', 'decoration'),
  productiveBy,
  carrier('GValueReductionStrategy', 'optimization'),
  matchAlgorithm,
  referenceElement,
  readOnly,
  lambdaRestriction,
  edgeLabelVerification,
  reservedKeysVerification,
  vertexProgramRestriction,
  computerVerification,

  // These spare a distributed computer messages and edges to load. One in memory has neither cost.
  carrier('GraphFilterStrategy', 'optimization'),
  carrier('MessagePassingReductionStrategy', 'optimization'),
  carrier('PathProcessorStrategy', 'optimization'),
  carrier('ComputerFinalizationStrategy', 'finalization'),
];

const CATEGORIES: readonly StrategyCategory[] = [
  'decoration',
  'optimization',
  'provider',
  'finalization',
  'verification',
];

export const ALL_STRATEGIES = CATEGORIES.flatMap((category) =>
  [...OPTIONAL_STRATEGIES, ...DEFAULT_STRATEGIES].filter((strategy) => strategy.category === category),
);

export function strategiesFor(
  added: readonly StrategySpec[],
  removed: ReadonlySet<string>,
): readonly Strategy[] {
  if (added.length === 0 && removed.size === 0) return DEFAULT_STRATEGIES;

  const names = ALL_STRATEGIES.map(({ name }) => name);
  const unknown = [...added.map(({ name }) => name), ...removed].find((name) => !names.includes(name));
  if (unknown) throw new QueryError(`there is no strategy ${unknown}`, { hint: didYouMean(unknown, names) });

  return ALL_STRATEGIES.flatMap((strategy) => {
    if (DEFAULT_STRATEGIES.includes(strategy)) return removed.has(strategy.name) ? [] : [strategy];

    const spec = added.find(({ name }) => name === strategy.name);
    return spec ? [{ ...strategy, settings: spec.settings }] : [];
  });
}
