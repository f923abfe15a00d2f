import type { Instruction } from '../bytecode/bytecode.ts';
import { JavaClass, StrategySpec } from '../bytecode/classes.ts';
import { MutationListener } from '../bytecode/listener.ts';
import { VERTEX_PROGRAM } from '../bytecode/strategy-settings.ts';
import { isToken } from '../bytecode/tokens.ts';
import { blame, QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { unfolded } from '../values/members.ts';
import { describe } from '../values/text.ts';
import { Lambda, type Value } from '../values/value.ts';
import { type ComputerSettings, computerSettings } from './computer/settings.ts';
import { reducerOf } from './runtime/operators.ts';
import type { Reducer } from './runtime/side-effects.ts';
import type { TrailRules } from './runtime/trail.ts';
import { DEFAULT_STRATEGIES, PLAN_REUSE, strategiesFor } from './strategies/index.ts';
import type { Strategy } from './strategies/strategy.ts';
import { computerVerification } from './strategies/verification/computer.ts';

/** What the `with...()` calls on a traversal source add up to. */
export interface SourceOptions {
  readonly strategies: readonly Strategy[];
  readonly sideEffects: readonly { key: string; initial: () => Value; reducer?: Reducer }[];
  readonly sackRules: Omit<TrailRules, 'fullPath'>;
  readonly usesBulk: boolean;
  readonly recordsPaths: boolean;
  readonly listeners: readonly MutationListener[];
  readonly reusesPlans: boolean;
  /** Present if traversals run on a graph computer. */
  readonly computer?: ComputerSettings;
}

const DEFAULTS: SourceOptions = {
  strategies: DEFAULT_STRATEGIES,
  sideEffects: [],
  sackRules: {},
  usesBulk: true,
  recordsPaths: false,
  listeners: [],
  reusesPlans: true,
};

const supplierOf = (initial: Value) => (initial instanceof Lambda ? () => initial.call([]) : () => initial);

/** A lone closure after the initial value merges if it takes two arguments, and otherwise splits. */
function sackRules([initial, ...functions]: readonly Value[]): SourceOptions['sackRules'] {
  const merges = (arg: Value) => isToken(arg, 'Operator') || (arg instanceof Lambda && arg.arity === 2);
  const merge = functions[1] ?? functions.find(merges);
  const split = functions[0] === merge ? undefined : functions[0];

  return {
    initialSack: supplierOf(initial),
    splitSack: split instanceof Lambda ? (sack) => split.call([sack]) : undefined,
    mergeSacks: merge === undefined ? undefined : reducerOf(merge),
  };
}

function specOf(arg: Value): StrategySpec {
  if (arg instanceof StrategySpec) return arg;
  if (arg instanceof JavaClass) return new StrategySpec(arg.simpleName);
  throw new QueryError(`${arg} is not a strategy`);
}

function computerOf(arg: Value | undefined): StrategySpec {
  if (arg === undefined) return new StrategySpec(VERTEX_PROGRAM);
  if (arg instanceof StrategySpec && arg.name === VERTEX_PROGRAM) return arg;
  if (arg instanceof JavaClass)
    return new StrategySpec(VERTEX_PROGRAM, new ValueMap().set('graphComputer', arg.simpleName));
  throw new QueryError(`withComputer() needs Computer.compute() or a class, got ${describe(arg)}`);
}

export function readSourceOptions(instructions: readonly Instruction[]): SourceOptions {
  if (instructions.length === 0) return DEFAULTS;

  const options = { ...DEFAULTS };
  const added = new Map<string, StrategySpec>();
  const removed = new Set<string>();
  const add = (spec: StrategySpec) => {
    added.set(spec.name, spec);
    removed.delete(spec.name);
  };

  for (const { name, args } of instructions) {
    if (name === 'withStrategies') {
      args.map(specOf).forEach(add);
    } else if (name === 'withoutStrategies') {
      for (const arg of args) removed.add(specOf(arg).name);
    } else if (name === 'withSideEffect') {
      const reducer = args.length > 2 ? reducerOf(args[2]) : undefined;
      options.sideEffects = [
        ...options.sideEffects,
        { key: String(args[0]), initial: supplierOf(args[1]), reducer },
      ];
    } else if (name === 'withSack') {
      options.sackRules = sackRules(args);
    } else if (name === 'withBulk') {
      options.usesBulk = args[0] === true;
    } else if (name === 'withPath') {
      options.recordsPaths = true;
    } else if (name === 'withComputer') {
      add(computerOf(args[0]));
    } else if (name === 'with') {
      const settings = ValueMap.of(added.get('OptionsStrategy')?.settings ?? []);
      add(new StrategySpec('OptionsStrategy', settings.set(args[0], args.length > 1 ? args[1] : true)));
    }
  }

  if (added.has(VERTEX_PROGRAM) && !removed.has(VERTEX_PROGRAM))
    added.set(computerVerification.name, new StrategySpec(computerVerification.name));
  for (const name of removed) added.delete(name);

  // An added strategy may look into any argument, or have something to say on every run.
  options.reusesPlans = added.size === 0 && !removed.has(PLAN_REUSE);

  const listeners = unfolded(added.get('EventStrategy')?.settings.get('listeners') ?? []);
  options.listeners = listeners.filter((listener) => listener instanceof MutationListener);

  try {
    const computer = added.get(VERTEX_PROGRAM);
    options.computer = computer && computerSettings(computer.settings);
    return { ...options, strategies: strategiesFor([...added.values()], removed) };
  } catch (error) {
    throw blame(error, instructions.findLast(({ name }) => /Strategies|Computer/.test(name))?.span);
  }
}
