/** From JavaScript's values to Gremlin's. Collections are copied, so that a traversal never changes. */
import { types } from 'node:util';
import { Binary } from '../values/binary.ts';
import { DateTime } from '../values/dates.ts';
import { QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { BigInteger, double } from '../values/numbers.ts';
import { ValueSet } from '../values/set.ts';
import { type Value, ValueObject } from '../values/value.ts';
import { hasInner, INNER } from './inner.ts';
import { FunctionLambda } from './lambda.ts';
import { momentsBehind } from './results.ts';

const DEEPEST_NESTING = 500;

/** An Integer if it fits, a Long while it is exact, and otherwise a Double. */
function numberOf(n: number): Value {
  if (Object.is(n, -0)) return double(n);
  return (n | 0) !== n && Number.isSafeInteger(n) ? BigInt(n) : n;
}

function momentOf(date: Date): Value {
  const millis = date.getTime();
  if (Number.isNaN(millis)) throw new QueryError('an invalid Date is not a Gremlin value');

  const original = momentsBehind.get(date);
  return original?.epochMillis === millis ? original : new DateTime(millis);
}

/** Test runners give each file an `Object` of its own, so that cannot be compared with. */
export function isPlainObject(given: unknown): given is Record<string, unknown> {
  if (typeof given !== 'object' || given === null) return false;
  const prototype = Object.getPrototypeOf(given);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** What to call a thing of the wrong kind. */
export function kindOf(given: unknown): string {
  if (given === null || given === undefined) return String(given);
  const name = typeof given === 'object' ? (given.constructor?.name ?? 'object') : typeof given;
  return `${/^[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
}

function refusal(given: unknown): QueryError {
  const hint = types.isPromise(given)
    ? 'await it first; a lambda cannot be async'
    : given === undefined
      ? 'use null for no value'
      : 'use a string, number, boolean, Date, array, Set, Map or plain object';
  return new QueryError(`${kindOf(given)} is not a Gremlin value`, { hint });
}

function objectOf(given: object, depth: number): Value {
  if (hasInner(given)) return given[INNER];
  if (given instanceof ValueObject) return given;
  if (typeof given === 'function') return new FunctionLambda((...args) => given(...args), given.length);
  if (depth === DEEPEST_NESTING) throw new QueryError('this value holds itself, or is nested too deeply');

  const member = (item: unknown) => toValue(item, depth + 1);
  const mapOf = (entries: Iterable<[unknown, unknown]>) =>
    ValueMap.of(Array.from(entries, ([key, item]) => [member(key), member(item)]));

  if (Array.isArray(given)) return Array.from(given, member);
  if (types.isMap(given)) return mapOf(given);
  if (types.isSet(given)) return new ValueSet(Array.from(given, member));
  if (types.isDate(given)) return momentOf(given);
  if (types.isUint8Array(given)) return new Binary(Buffer.from(given));
  if (isPlainObject(given)) return mapOf(Object.entries(given));
  throw refusal(given);
}

export function toValue(given: unknown, depth = 0): Value {
  switch (typeof given) {
    case 'string':
    case 'boolean':
      return given;
    case 'number':
      return numberOf(given);
    case 'bigint':
      return BigInt.asIntN(64, given) === given ? given : new BigInteger(given);
    case 'object':
    case 'function':
      return given === null ? null : objectOf(given, depth);
    default:
      throw refusal(given);
  }
}

export const toValues = (given: readonly unknown[]) => given.map((each) => toValue(each));
