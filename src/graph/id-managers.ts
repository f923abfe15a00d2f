import { QueryError } from '../values/errors.ts';
import { castNumber, isNumeric, long } from '../values/numbers.ts';
import { describe } from '../values/text.ts';
import { Uuid } from '../values/uuid.ts';
import type { Value } from '../values/value.ts';

/** Decides the type of one kind of element's ids. */
export interface IdManager {
  /** The id for the graph's running count. */
  generate(count: number): Value;
  /** The id as this graph stores it; throws if it has no such form. */
  convert(id: Value): Value;
}

function unusable(id: Value, wanted: string): never {
  throw new QueryError(`this graph's ids are ${wanted}s, and ${describe(id)} cannot be converted to one`);
}

function toWhole(id: Value, type: 'Integer' | 'Long'): Value {
  if (isNumeric(id)) return castNumber(id, type);
  if (typeof id !== 'string' || !/^[+-]?\d+$/.test(id)) return unusable(id, type);

  const whole = BigInt(id);
  return BigInt.asIntN(type === 'Long' ? 64 : 32, whole) === whole
    ? castNumber(whole, type)
    : unusable(id, type);
}

export const ID_MANAGERS = {
  ANY: { generate: long, convert: (id) => id },
  LONG: { generate: long, convert: (id) => toWhole(id, 'Long') },
  INTEGER: { generate: (count) => count, convert: (id) => toWhole(id, 'Integer') },
  UUID: {
    generate: () => Uuid.random(),
    convert: (id) =>
      id instanceof Uuid ? id : (typeof id === 'string' && Uuid.parse(id)) || unusable(id, 'UUID'),
  },
  STRING: {
    generate: () => Uuid.random().text,
    convert: (id) => (typeof id === 'string' && id !== '' ? id : unusable(id, 'non-empty String')),
  },
} satisfies Record<string, IdManager>;

export type IdManagerName = keyof typeof ID_MANAGERS;
