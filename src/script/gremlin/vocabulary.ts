/** Gremlin's predicates, tokens and strategies, by the names that scripts use. */
import { checkArguments } from '../../bytecode/arguments.ts';
import { StrategySpec } from '../../bytecode/classes.ts';
import { IO, WithOptions } from '../../bytecode/options.ts';
import { connect, isPredicate, negate, PREDICATE_FORMS, type Predicate } from '../../bytecode/predicate.ts';
import { configureStrategy, STRATEGY_SETTINGS } from '../../bytecode/strategy-settings.ts';
import { Cardinality, CardinalityValue, Direction, ENUMS, GType, Merge } from '../../bytecode/tokens.ts';
import { DateTime } from '../../values/dates.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { describe, textOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import { type ClassDefinition, methodTable, type StaticMethod } from '../methods.ts';
import { toArgument } from './traversal.ts';
import { anonymousSteps } from './traversal-methods.ts';

const predicates: Record<string, StaticMethod> = Object.fromEntries(
  Array.from(PREDICATE_FORMS, ([name, { make }]) => [name, make]),
);

const cardinalityValues = Object.fromEntries(
  Object.values(Cardinality).map((token): [string, StaticMethod] => [
    token.name,
    ([value = null]) => new CardinalityValue(token, value),
  ]),
);

function otherPredicate(name: string, args: Value[]): Predicate[] {
  return checkArguments(name, { forms: ['other: predicate'], help: '' }, args).filter(isPredicate);
}

export const predicateMethods = methodTable((value) => isPredicate(value), {
  and: (self, args) => connect('and', self, ...otherPredicate('and', args)),
  or: (self, args) => connect('or', self, ...otherPredicate('or', args)),
  negate,
});

function strategyClass(name: string): ClassDefinition {
  const construct: StaticMethod = ([settings]) => {
    const entries = settings instanceof ValueMap ? [...settings] : [];
    return configureStrategy(name, ValueMap.of(entries.map(([key, value]) => [key, toArgument(value)])));
  };
  return { name, construct, methods: { instance: () => new StrategySpec(name) } };
}

const DIRECTIONS = { ...Direction, from: Direction.OUT, to: Direction.IN };

export const gremlinClasses: ClassDefinition[] = [
  ...Object.entries(ENUMS).map(([name, constants]) => ({ name, constants })),
  ...Array.from(STRATEGY_SETTINGS.keys(), strategyClass),
  { name: 'Direction', constants: DIRECTIONS },
  { name: 'Cardinality', constants: Cardinality, methods: cardinalityValues },
  { name: '__', methods: anonymousSteps },
  { name: 'P', methods: predicates },
  { name: 'TextP', methods: predicates },
  { name: 'WithOptions', constants: WithOptions },
  { name: 'IO', constants: IO },
];

/** Where two enums share a name, the later one has it. */
export const gremlinConstants: Record<string, Value> = {
  ...Object.assign(
    {},
    GType,
    Merge,
    ...Object.values(ENUMS).filter((constants) => constants !== GType),
    DIRECTIONS,
  ),
  NaN: Number.NaN,
  Infinity: Number.POSITIVE_INFINITY,
};

function parsed<Parsed extends Value>(
  what: string,
  text: Value,
  parse: (text: string) => Parsed | undefined,
): Parsed {
  const value = parse(textOf(text));
  if (value === undefined) throw new QueryError(`${describe(text)} is not ${what}`);
  return value;
}

const datetime: StaticMethod = ([text]) =>
  text === undefined ? new DateTime(Date.now()) : parsed('an ISO 8601 date', text, DateTime.parse);

export const gremlinFunctions: Record<string, StaticMethod> = {
  ...anonymousSteps,
  ...predicates,
  ...cardinalityValues,
  not: (args, site) => (isPredicate(args[0]) ? predicates : anonymousSteps).not(args, site),
  datetime,
  DateTime: datetime,
  UUID: ([text]) => (text === undefined ? Uuid.random() : parsed('a UUID', text, Uuid.parse)),
};
