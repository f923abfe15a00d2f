/** What steps take, besides values. */
import type { Token, TypedValue } from './values.ts';

export type Numeric = number | bigint | TypedValue;

/** Declared as a method, so that a function may narrow the types of its parameters. */
export type Lambda<Parameters extends unknown[]> = { call(...args: Parameters): unknown }['call'];

export interface Predicate {
  and(other: Predicate): Predicate;
  or(other: Predicate): Predicate;
  negate(): Predicate;
}

type Makers<Names extends string, Parameters extends unknown[]> = {
  readonly [Name in Names]: (...args: Parameters) => Predicate;
};

export interface Predicates
  extends Makers<'eq' | 'neq' | 'lt' | 'lte' | 'gt' | 'gte', [value: unknown]>,
    Makers<'between' | 'inside' | 'outside', [low: unknown, high: unknown]>,
    Makers<'within' | 'without', unknown[]>,
    Makers<'typeOf', [type: Token<'GType'> | string]>,
    Makers<'not', [predicate: Predicate]> {}

export type TextPredicates = Makers<
  | 'containing'
  | 'notContaining'
  | 'startingWith'
  | 'notStartingWith'
  | 'endingWith'
  | 'notEndingWith'
  | 'regex'
  | 'notRegex',
  [text: string]
>;

export interface Strategy {
  readonly strategyName: string;
}

/** The class itself can stand for the strategy, where that needs no settings. */
export interface StrategyClass<Parameters extends unknown[] = []> extends Strategy {
  new (...settings: Parameters): Strategy;
}

export interface PartitionSettings {
  readonly partitionKey: string;
  readonly writePartition?: string;
  readonly readPartitions?: readonly string[];
  readonly includeMetaProperties?: boolean;
}

/** The members of `GType`. */
export type TypeName =
  | 'BIGDECIMAL'
  | 'BIGINT'
  | 'BINARY'
  | 'BOOLEAN'
  | 'BYTE'
  | 'CHAR'
  | 'DATETIME'
  | 'DOUBLE'
  | 'DURATION'
  | 'EDGE'
  | 'FLOAT'
  | 'GRAPH'
  | 'INT'
  | 'LIST'
  | 'LONG'
  | 'MAP'
  | 'NULL'
  | 'NUMBER'
  | 'PATH'
  | 'PROPERTY'
  | 'SET'
  | 'SHORT'
  | 'STRING'
  | 'TREE'
  | 'UUID'
  | 'VERTEX'
  | 'VPROPERTY';
