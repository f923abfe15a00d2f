import * as Inner from '../bytecode/predicate.ts';
import { QueryError } from '../values/errors.ts';
import type * as Api from './api/arguments.ts';
import { kindOf, toValues } from './arguments.ts';
import { INNER, Wrapper } from './inner.ts';

export class Predicate extends Wrapper<Inner.Predicate> implements Api.Predicate {
  /** So that two compare as equal only if they are, and a log shows it. */
  readonly text = this.toString();

  and(other: Api.Predicate): Predicate {
    return this.joined('and', other);
  }

  or(other: Api.Predicate): Predicate {
    return this.joined('or', other);
  }

  negate(): Predicate {
    return new Predicate(Inner.negate(this[INNER]));
  }

  private joined(operator: 'and' | 'or', other: unknown): Predicate {
    if (other instanceof Predicate) return new Predicate(Inner.connect(operator, this[INNER], other[INNER]));
    throw new QueryError(`${operator}() needs a predicate, got ${kindOf(other)}`);
  }
}

const isTextTest = (name: string) => Inner.TEXT_TESTS.some((test) => test === name);

function makers<Makers>(includes: (name: string) => boolean): Makers {
  const entries = [...Inner.PREDICATE_FORMS]
    .filter(([name]) => includes(name))
    .map(([name, { make }]) => [name, (...args: unknown[]) => new Predicate(make(toValues(args)))]);
  return Object.freeze(Object.fromEntries(entries));
}

export const valuePredicates = () => makers<Api.Predicates>((name) => !isTextTest(name));
export const textPredicates = () => makers<Api.TextPredicates>(isTextTest);
