import { textOf } from '../values/text.ts';
import { type Value, ValueObject } from '../values/value.ts';

/** A constant of one of Gremlin's enums. There is one object for each, so `===` compares them. */
export class Token<Type extends string = string, Name extends string = string> extends ValueObject {
  constructor(
    readonly type: Type,
    readonly name: Name,
    readonly ordinal: number,
  ) {
    super();
  }

  get typeName(): string {
    return this.type;
  }

  override hash(): number {
    return this.ordinal;
  }

  toString(): string {
    return this.name;
  }
}

function enumeration<const Type extends string, const Name extends string>(type: Type, names: Name[]) {
  const entries = names.map((name, ordinal) => [name, new Token(type, name, ordinal)]);
  return Object.fromEntries(entries) as { readonly [N in Name]: Token<Type, N> };
}

export const T = enumeration('T', ['label', 'id', 'key', 'value']);
export const Direction = enumeration('Direction', ['OUT', 'IN', 'BOTH']);
export const Scope = enumeration('Scope', ['global', 'local']);
export const Order = enumeration('Order', ['shuffle', 'asc', 'desc']);
export const Column = enumeration('Column', ['keys', 'values']);
export const Pop = enumeration('Pop', ['first', 'last', 'all', 'mixed']);
export const Pick = enumeration('Pick', ['any', 'none', 'unproductive']);
export const Cardinality = enumeration('Cardinality', ['single', 'list', 'set']);
export const Merge = enumeration('Merge', ['onCreate', 'onMatch', 'outV', 'inV']);
export const Barrier = enumeration('Barrier', ['normSack']);
export const DT = enumeration('DT', ['second', 'minute', 'hour', 'day']);
export const Operator = enumeration('Operator', [
  'sum',
  'minus',
  'mult',
  'div',
  'min',
  'max',
  'assign',
  'and',
  'or',
  'addAll',
  'sumLong',
]);
export const GType = enumeration('GType', [
  'BIGDECIMAL',
  'BIGINT',
  'BINARY',
  'BOOLEAN',
  'BYTE',
  'CHAR',
  'DATETIME',
  'DOUBLE',
  'DURATION',
  'EDGE',
  'FLOAT',
  'GRAPH',
  'INT',
  'LIST',
  'LONG',
  'MAP',
  'NULL',
  'NUMBER',
  'PATH',
  'PROPERTY',
  'SET',
  'SHORT',
  'STRING',
  'TREE',
  'UUID',
  'VERTEX',
  'VPROPERTY',
]);

export const ENUMS = {
  T,
  Direction,
  Scope,
  Order,
  Column,
  Pop,
  Pick,
  Cardinality,
  Merge,
  Barrier,
  DT,
  Operator,
  GType,
};

export type TokenType = keyof typeof ENUMS;
export type TokenOf<Type extends TokenType> = Token<Type, keyof (typeof ENUMS)[Type] & string>;

export function isToken<Type extends TokenType>(
  value: Value | undefined,
  type: Type,
): value is TokenOf<Type> {
  return value instanceof Token && value.type === type;
}

/** A property value with the cardinality to store it by: `list('red')` in the map of a `mergeV()`. */
export class CardinalityValue extends ValueObject {
  constructor(
    readonly cardinality: TokenOf<'Cardinality'>,
    readonly value: Value,
  ) {
    super();
  }

  get typeName(): string {
    return 'CardinalityValue';
  }

  toString(): string {
    return `[${this.cardinality}, ${textOf(this.value)}]`;
  }
}
