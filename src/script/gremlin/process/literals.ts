/** The literals of gremlin-lang that look like calls and names. */
import { DateTime } from '../../../values/dates.ts';
import { QueryError } from '../../../values/errors.ts';
import { describe, textOf } from '../../../values/text.ts';
import { Uuid } from '../../../values/uuid.ts';
import type { Value } from '../../../values/value.ts';
import type { StaticMethod } from '../../methods.ts';

function parsed(what: string, text: Value, parse: (text: string) => Value | undefined): Value {
  const value = parse(textOf(text));
  if (value === undefined) throw new QueryError(`${describe(text)} is not ${what}`);
  return value;
}

const datetime: StaticMethod = ([text]) =>
  text === undefined ? new DateTime(Date.now()) : parsed('an ISO 8601 date', text, DateTime.parse);

export const literalFunctions: Record<string, StaticMethod> = {
  datetime,
  DateTime: datetime,
  UUID: ([text]) => (text === undefined ? Uuid.random() : parsed('a UUID', text, Uuid.parse)),
};

export const literalConstants = { NaN: Number.NaN, Infinity: Number.POSITIVE_INFINITY };
