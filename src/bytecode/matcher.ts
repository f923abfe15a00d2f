import { compare, equal } from '../values/compare.ts';
import { Element } from '../values/elements.ts';
import { QueryError } from '../values/errors.ts';
import { collectionItems } from '../values/members.ts';
import { isNumeric, numberType, toDouble } from '../values/numbers.ts';
import { javaRegex } from '../values/regex.ts';
import { BulkSet, ValueSet } from '../values/set.ts';
import { describe } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import {
  Comparison,
  Connective,
  Negation,
  type Predicate,
  type Relation,
  type TextTest,
} from './predicate.ts';
import { typeTest } from './type-test.ts';

export type Matcher = (value: Value) => boolean;

/** Up to this many members, `within()` looks at each. */
const FEW_MEMBERS = 8;

/** Compares a value with a fixed operand. Unboxed numbers that differ from it need no type promotion. */
function comparerTo(operand: Value): (value: Value) => number {
  if (!isNumeric(operand) || numberType(operand) === 'Float') return (value) => compare(value, operand);

  const near = toDouble(operand);
  return (value) => (typeof value === 'number' && value !== near ? value - near : compare(value, operand));
}

function equalTo(operand: Value): Matcher {
  if (typeof operand === 'string' || typeof operand === 'boolean') return (value) => value === operand;
  if (!isNumeric(operand)) return (value) => equal(value, operand);

  const difference = comparerTo(operand);
  return (value) => difference(value) === 0;
}

/** A lookup in a set tells 1 from 1L, so a miss is final only for values that have no such twins. */
const hasNoTwins = (value: Value) => typeof value === 'string' || value instanceof Element;

function membersOf(operand: Value): readonly Value[] {
  const members = operand instanceof BulkSet ? operand.distinct() : collectionItems(operand);
  if (!members) throw new QueryError(`within() and without() need a collection, got ${describe(operand)}`);
  return members;
}

function isMember(value: Value, operand: Value): boolean {
  if ((operand instanceof BulkSet || operand instanceof ValueSet) && hasNoTwins(value))
    return operand.has(value);
  return membersOf(operand).some((member) => equal(value, member));
}

function memberOf(operand: Value): Matcher {
  const members = membersOf(operand);

  // JavaScript's own equality is Gremlin's for strings, and for unboxed numbers other than NaN.
  if (
    members.every(
      (member) => typeof member === 'string' || (typeof member === 'number' && !Number.isNaN(member)),
    )
  ) {
    const plain = new Set(members);
    return (value) =>
      typeof value === 'string' || typeof value === 'number' ? plain.has(value) : isMember(value, operand);
  }
  if (members.length <= FEW_MEMBERS) return (value) => isMember(value, operand);

  const set = new ValueSet(members);
  return (value) => isMember(value, set);
}

function textMatcher(relation: TextTest, operand: Value): Matcher {
  if (typeof operand !== 'string')
    throw new QueryError(`${relation}() needs a string, got ${describe(operand)}`);

  switch (relation) {
    case 'containing':
      return (value) => typeof value === 'string' && value.includes(operand);
    case 'notContaining':
      return (value) => typeof value === 'string' && !value.includes(operand);
    case 'startingWith':
      return (value) => typeof value === 'string' && value.startsWith(operand);
    case 'notStartingWith':
      return (value) => typeof value === 'string' && !value.startsWith(operand);
    case 'endingWith':
      return (value) => typeof value === 'string' && value.endsWith(operand);
    case 'notEndingWith':
      return (value) => typeof value === 'string' && !value.endsWith(operand);
    default: {
      const pattern = javaRegex(operand);
      return (value) => typeof value === 'string' && pattern.test(value) === (relation === 'regex');
    }
  }
}

function orderingMatcher(relation: 'lt' | 'lte' | 'gt' | 'gte', operand: Value): Matcher {
  const difference = comparerTo(operand);
  switch (relation) {
    case 'lt':
      return (value) => difference(value) < 0;
    case 'lte':
      return (value) => difference(value) <= 0;
    case 'gt':
      return (value) => difference(value) > 0;
    case 'gte':
      return (value) => difference(value) >= 0;
  }
}

function not(matches: Matcher): Matcher {
  return (value) => !matches(value);
}

function relationMatcher(relation: Relation, operand: Value): Matcher {
  switch (relation) {
    case 'eq':
      return equalTo(operand);
    case 'neq':
      return not(equalTo(operand));
    case 'lt':
    case 'lte':
    case 'gt':
    case 'gte':
      return orderingMatcher(relation, operand);
    case 'within':
      return memberOf(operand);
    case 'without':
      return not(memberOf(operand));
    case 'typeOf':
      return typeTest(operand);
    default:
      return textMatcher(relation, operand);
  }
}

/** The test for an operand that changes from one value to the next, as in `where()`. */
export function relationTest(relation: Relation): (value: Value, operand: Value) => boolean {
  switch (relation) {
    case 'eq':
      return equal;
    case 'neq':
      return (value, operand) => !equal(value, operand);
    case 'lt':
      return (value, operand) => compare(value, operand) < 0;
    case 'gt':
      return (value, operand) => compare(value, operand) > 0;
    case 'within':
      return isMember;
    case 'without':
      return (value, operand) => !isMember(value, operand);
    default:
      return (value, operand) => relationMatcher(relation, operand)(value);
  }
}

/** Does once whatever depends only on the predicate, and returns the test to run on each value. */
export function matcherOf(predicate: Predicate): Matcher {
  if (predicate instanceof Comparison) return relationMatcher(predicate.relation, predicate.operand);
  if (predicate instanceof Negation) return not(matcherOf(predicate.negated));
  if (!(predicate instanceof Connective)) return (value) => predicate.lambda.test([value, predicate.operand]);

  return predicate.parts
    .map(matcherOf)
    .reduce((first, second) =>
      predicate.operator === 'and'
        ? (value) => first(value) && second(value)
        : (value) => first(value) || second(value),
    );
}
