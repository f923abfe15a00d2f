import { equivalent, hashString } from '../values/equivalence.ts';
import { QueryError } from '../values/errors.ts';
import { collectionItems } from '../values/members.ts';
import { describe, textOf } from '../values/text.ts';
import { Collection, type Lambda, type Value, ValueObject } from '../values/value.ts';
import { Verbatim } from './translators/verbatim.ts';

export const COMPARISONS = ['eq', 'neq', 'lt', 'lte', 'gt', 'gte'] as const;
export const TEXT_TESTS = [
  'containing',
  'notContaining',
  'startingWith',
  'notStartingWith',
  'endingWith',
  'notEndingWith',
  'regex',
  'notRegex',
] as const;

export type TextTest = (typeof TEXT_TESTS)[number];
export type Relation = (typeof COMPARISONS)[number] | TextTest | 'within' | 'without' | 'typeOf';

/** `P` and `TextP`, as data. matcher.ts turns one into a function. */
export type Predicate = Comparison | Connective | Negation | CustomPredicate;

abstract class PredicateBase extends ValueObject {
  get typeName(): string {
    return 'P';
  }

  override equals(other: Value): boolean {
    return (
      isPredicate(this) &&
      isPredicate(other) &&
      other.toString() === this.toString() &&
      equivalent(operandsOf(this), operandsOf(other))
    );
  }

  override hash(): number {
    return hashString(this.toString());
  }
}

export class Comparison extends PredicateBase {
  constructor(
    readonly relation: Relation,
    readonly operand: Value,
  ) {
    super();
  }

  toString(): string {
    return this.operand === null ? this.relation : `${this.relation}(${textOf(this.operand)})`;
  }
}

export class Connective extends PredicateBase {
  constructor(
    readonly operator: 'and' | 'or',
    readonly parts: readonly Predicate[],
  ) {
    super();
  }

  toString(): string {
    return `${this.operator}(${this.parts.join(', ')})`;
  }
}

/** What `between()`, `inside()` and `outside()` make. Only translators tell it from another connective. */
export class RangeTest extends Connective {
  get name(): string {
    if (this.operator === 'or') return 'outside';
    return this.parts[0] instanceof Comparison && this.parts[0].relation === 'gte' ? 'between' : 'inside';
  }
}

export class Negation extends PredicateBase {
  constructor(readonly negated: Predicate) {
    super();
  }

  toString(): string {
    return `not(${this.negated})`;
  }
}

/** `P.test({ value, operand -> ... }, operand)`. */
export class CustomPredicate extends PredicateBase {
  constructor(
    readonly lambda: Lambda,
    readonly operand: Value,
  ) {
    super();
  }

  toString(): string {
    return `lambda(${textOf(this.operand)})`;
  }
}

export function isPredicate(value: Value | undefined): value is Predicate {
  return value instanceof PredicateBase;
}

export const eq = (operand: Value) => new Comparison('eq', operand);
export const within = (operands: Value[]) => new Comparison('within', operands);

/** Where a predicate may stand, a plain value means `eq`. */
export const toPredicate = (test: Value): Predicate => (isPredicate(test) ? test : eq(test));

export function connect(operator: 'and' | 'or', ...predicates: Predicate[]): Connective {
  const parts = predicates.flatMap((part) =>
    part instanceof Connective && part.operator === operator ? part.parts : [part],
  );
  return new Connective(operator, parts);
}

/** No relation is swapped for its opposite: `not(lt(1))` holds for a string, and `gte(1)` does not. */
export function negate(predicate: Predicate): Predicate {
  if (predicate instanceof Negation) return predicate.negated;
  if (!(predicate instanceof Connective)) return new Negation(predicate);
  return connect(predicate.operator === 'and' ? 'or' : 'and', ...predicate.parts.map(negate));
}

/** The predicate with each operand replaced, visiting them from left to right. */
export function mapOperands(predicate: Predicate, replace: (operand: Value) => Value): Predicate {
  if (predicate instanceof Comparison) return new Comparison(predicate.relation, replace(predicate.operand));
  if (predicate instanceof CustomPredicate)
    return new CustomPredicate(predicate.lambda, replace(predicate.operand));
  if (predicate instanceof Negation) return new Negation(mapOperands(predicate.negated, replace));
  return new Connective(
    predicate.operator,
    predicate.parts.map((part) => mapOperands(part, replace)),
  );
}

export function operandsOf(predicate: Predicate): Value[] {
  if (predicate instanceof Negation) return operandsOf(predicate.negated);
  return predicate instanceof Connective ? predicate.parts.flatMap(operandsOf) : [predicate.operand];
}

/** `within(1, 2)` and `within([1, 2])` mean the same. */
function membership(relation: 'within' | 'without', args: readonly Value[]): Predicate {
  if (args.length === 1 && (Array.isArray(args[0]) || args[0] instanceof Collection)) {
    return new Comparison(relation, [...(collectionItems(args[0]) ?? [])]);
  }
  return new Comparison(relation, [...args]);
}

export interface PredicateForm {
  readonly parameters: string;
  make(args: readonly Value[]): Predicate;
}

function form(
  name: string,
  parameters: string[],
  make: (args: readonly Value[]) => Predicate,
): [string, PredicateForm] {
  const checked = (args: readonly Value[]) => {
    if (parameters[0].endsWith('...') || args.length === parameters.length) return make(args);
    throw new QueryError(
      `${name}() takes ${parameters.length === 1 ? 'one argument' : 'two arguments'}, got ${args.length}`,
      {
        hint: `write it as ${name}(${parameters.join(', ')})`,
      },
    );
  };
  return [name, { parameters: parameters.join(', '), make: checked }];
}

function range(name: string, operator: 'and' | 'or', low: Relation, high: Relation) {
  return form(
    name,
    ['low', 'high'],
    ([from, to]) => new RangeTest(operator, [new Comparison(low, from), new Comparison(high, to)]),
  );
}

/** Every function that makes a predicate, by name. */
export const PREDICATE_FORMS: ReadonlyMap<string, PredicateForm> = new Map([
  ...COMPARISONS.map((name) => form(name, ['value'], ([operand]) => new Comparison(name, operand))),
  ...TEXT_TESTS.map((name) =>
    form(name, ['text'], ([operand]) => {
      if (typeof operand !== 'string' && !(operand instanceof Verbatim))
        throw new QueryError(`${name}() needs a string, got ${describe(operand)}`);
      return new Comparison(name, operand);
    }),
  ),
  form('within', ['values...'], (args) => membership('within', args)),
  form('without', ['values...'], (args) => membership('without', args)),
  form('typeOf', ['type'], ([type]) => new Comparison('typeOf', type)),
  range('between', 'and', 'gte', 'lt'),
  range('inside', 'and', 'gt', 'lt'),
  range('outside', 'or', 'lt', 'gt'),
  form('not', ['predicate'], ([predicate]) => {
    if (!isPredicate(predicate))
      throw new QueryError(`P.not() needs a predicate, got ${describe(predicate)}`);
    return negate(predicate);
  }),
]);

export function usesLambda(predicate: Predicate): boolean {
  if (predicate instanceof Negation) return usesLambda(predicate.negated);
  return predicate instanceof Connective
    ? predicate.parts.some(usesLambda)
    : predicate instanceof CustomPredicate;
}
