import { QueryError } from '../values/errors.ts';
import type { ValueMap } from '../values/map.ts';
import { didYouMean } from '../values/suggest.ts';
import { textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import type { Instruction } from './bytecode.ts';
import { JavaClass, StrategySpec } from './classes.ts';

export const VERTEX_PROGRAM = 'VertexProgramStrategy';

const WARNING = ['throwException', 'logWarning'];

const WITHOUT_SETTINGS = [
  'AdjacentToIncident',
  'ByModulatorOptimization',
  'ComputerFinalization',
  'ComputerVerification',
  'Connective',
  'Count',
  'EarlyLimit',
  'FilterRanking',
  'GraphFilter',
  'GValueReduction',
  'IdentityRemoval',
  'IncidentToAdjacent',
  'InlineFilter',
  'LambdaRestriction',
  'LazyBarrier',
  'MatchPredicate',
  'MessagePassingReduction',
  'OrderLimit',
  'PathProcessor',
  'PathRetraction',
  'PlanReuse',
  'Profile',
  'ReadOnly',
  'ReferenceElement',
  'RepeatUnroll',
  'StandardVerification',
  'Sweep',
  'TinkerGraphCount',
  'TinkerGraphStep',
  'VertexProgramRestriction',
];

/** Every strategy that can be named in a script, with its settings; `'any'` where it takes all keys. */
export const STRATEGY_SETTINGS: ReadonlyMap<string, readonly string[] | 'any'> = new Map<
  string,
  string[] | 'any'
>([
  ...WITHOUT_SETTINGS.map((name): [string, string[]] => [`${name}Strategy`, []]),
  ['EdgeLabelVerificationStrategy', WARNING],
  ['ElementIdStrategy', ['idPropertyKey', 'idMaker']],
  ['EventStrategy', ['listeners', 'detach', 'eventQueue']],
  ['HaltedTraverserStrategy', ['haltedTraverserFactory']],
  ['MatchAlgorithmStrategy', ['matchAlgorithm']],
  ['OptionsStrategy', 'any'],
  ['PartitionStrategy', ['partitionKey', 'writePartition', 'readPartitions', 'includeMetaProperties']],
  ['ProductiveByStrategy', ['productiveKeys']],
  ['ReservedKeysVerificationStrategy', [...WARNING, 'keys']],
  ['SeedStrategy', ['seed']],
  ['SubgraphStrategy', ['vertices', 'edges', 'vertexProperties', 'checkAdjacentVertices']],
  [VERTEX_PROGRAM, 'any'],
]);

export function configureStrategy(name: string, settings: ValueMap): StrategySpec {
  const known = STRATEGY_SETTINGS.get(name) ?? 'any';

  for (const key of settings.keys().map(textOf)) {
    if (known === 'any' || known.includes(key)) continue;

    const listed = known.length > 0 ? `its settings are ${known.join(', ')}` : 'it has no settings';
    throw new QueryError(`${name} has no setting '${key}'`, { hint: didYouMean(key, known) ?? listed });
  }
  return new StrategySpec(name, settings);
}

const isVertexProgram = (arg: Value) =>
  arg instanceof StrategySpec
    ? arg.name === VERTEX_PROGRAM
    : arg instanceof JavaClass && arg.simpleName === VERTEX_PROGRAM;

/** How a graph computer prints, given its class or the strategy that stands for it. */
export function computerName(computer: Value | undefined): string {
  const given = computer instanceof StrategySpec ? computer.settings.get('graphComputer') : computer;
  const name = given && !isVertexProgram(given) ? textOf(given) : 'GraphComputer';
  return name.replace(/.*[. ]/, '').toLowerCase();
}

/** How a traversal source with these options says that it runs, when it is printed. */
export function engineName(options: readonly Instruction[]): string {
  const latest = options.findLast(({ name, args }) => name === 'withComputer' || args.some(isVertexProgram));
  if (!latest || latest.name === 'withoutStrategies') return 'standard';

  return computerName(
    latest.name === 'withComputer' ? latest.args[0] : latest.args.findLast(isVertexProgram),
  );
}
