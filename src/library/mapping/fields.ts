/** A label's declared keys, and the checks on values going in and coming out. */
import { types } from 'node:util';
import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import type { FieldTypes } from '../api/mapping.ts';
import { kindOf, toValue } from '../arguments.ts';
import { entriesOf } from '../options.ts';
import { double, float, long } from '../typed-values.ts';

interface FieldType<T> {
  holds(value: unknown): boolean;
  /** Left out where the value has the right type by itself. */
  typed?(value: T): unknown;
}

const isNumber = (value: unknown) => typeof value === 'number';

const FIELD_TYPES: { [Name in keyof FieldTypes]: FieldType<FieldTypes[Name]> } = {
  string: { holds: (value) => typeof value === 'string' },
  boolean: { holds: (value) => typeof value === 'boolean' },
  integer: { holds: (value) => isNumber(value) && (value | 0) === value, typed: (value) => value | 0 },
  long: { holds: (value) => typeof value === 'bigint' || Number.isSafeInteger(value), typed: long },
  float: { holds: isNumber, typed: float },
  double: { holds: isNumber, typed: double },
  date: { holds: types.isDate },
};

export class Field {
  private readonly isOptional: boolean;
  private readonly typeName: keyof FieldTypes;
  private readonly type: FieldType<unknown>;

  constructor(
    readonly key: string,
    declared: unknown,
  ) {
    const name = String(declared).replace(/\?$/, '');
    if (!Object.hasOwn(FIELD_TYPES, name)) {
      throw new QueryError(`the key '${key}' cannot be of type ${String(declared)}`, {
        hint: `the types are ${Object.keys(FIELD_TYPES).join(', ')}; add ? to one that may be missing`,
      });
    }

    this.isOptional = name !== declared;
    this.typeName = name as keyof FieldTypes;
    this.type = FIELD_TYPES[this.typeName];
  }

  /** The value, or nothing for one that is missing and may be. */
  checked(value: unknown, owner: string): unknown {
    const isMissing = value === undefined || value === null;
    if (isMissing ? this.isOptional : this.type.holds(value)) return value ?? undefined;

    const found = isMissing ? 'it is missing' : `it is ${isNumber(value) ? value : kindOf(value)}`;
    throw new QueryError(`the '${this.key}' of ${owner} must be of type ${this.typeName}, but ${found}`);
  }

  stored(value: unknown): Value {
    const { holds, typed } = this.type;
    return toValue(typed && holds(value) ? typed(value) : value);
  }
}

export function fieldsOf(declared: unknown, reserved: readonly string[]): Field[] {
  return entriesOf(declared, 'the keys').map(([key, type]) => {
    if (!reserved.includes(key)) return new Field(key, type);
    throw new QueryError(`'${key}' cannot be declared as a key, as each object has that already`);
  });
}
