/** The ways to say a type that a JavaScript value would not have by itself. */
import { BigDecimal } from '../values/big-decimal.ts';
import { QueryError } from '../values/errors.ts';
import * as numbers from '../values/numbers.ts';
import { textOf, typeNameOf } from '../values/text.ts';
import { Uuid } from '../values/uuid.ts';
import type { Value } from '../values/value.ts';
import type * as Api from './api/values.ts';
import { Wrapper } from './inner.ts';

export class TypedValue extends Wrapper implements Api.TypedValue {
  readonly type: string;
  readonly text: string;

  constructor(value: Value) {
    super(value);
    this.type = typeNameOf(value);
    this.text = textOf(value);
  }

  override toString(): string {
    return this.text;
  }

  toJSON(): string {
    return this.text;
  }
}

function typed(value: Value | undefined, name: string, wanted: string, given: unknown): TypedValue {
  if (value !== undefined) return new TypedValue(value);
  throw new QueryError(`${name}() needs ${wanted}, got ${String(given)}`);
}

export function long(n: number | bigint): TypedValue {
  const whole = typeof n === 'bigint' || Number.isSafeInteger(n) ? BigInt(n) : undefined;
  const fits = whole !== undefined && BigInt.asIntN(64, whole) === whole;
  return typed(fits ? whole : undefined, 'long', 'a safe integer, or a bigint of 64 bits', n);
}

export const float = (n: number) =>
  typed(typeof n === 'number' ? numbers.float(n) : undefined, 'float', 'a number', n);

export const double = (n: number) =>
  typed(typeof n === 'number' ? numbers.double(n) : undefined, 'double', 'a number', n);

export const bigDecimal = (digits: string) =>
  typed(BigDecimal.parse(String(digits)), 'bigDecimal', "digits such as '19.90'", digits);

export const uuid = (text?: string) =>
  typed(text === undefined ? Uuid.random() : Uuid.parse(String(text)), 'uuid', 'the text of a UUID', text);
