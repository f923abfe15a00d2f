/** What `client.submit()` gives, and the wrappers in the variable `result`. */

import { SCALARS_BY_NAME } from '../../formats/graphson/scalar-types.ts';
import type { Answer } from '../../remote/answer.ts';
import { QueryError } from '../../values/errors.ts';
import { castNumber, isNumeric, type NumberType } from '../../values/numbers.ts';
import { describe, textOf, typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { ValueIterator } from '../iterator.ts';
import { closure, integer } from '../library/arguments.ts';
import { methodTable } from '../methods.ts';
import { HandleType } from './handle.ts';

function javaClassOf(value: Value): string {
  const name = typeNameOf(value);
  if (name === 'String' || name === 'Boolean') return `java.lang.${name}`;
  if (/^(ArrayList|LinkedHash)/.test(name)) return `java.util.${name}`;
  if (/^(Vertex|Edge|VertexProperty|Property)$/.test(name))
    return `org.apache.tinkerpop.gremlin.structure.util.detached.Detached${name}`;
  return SCALARS_BY_NAME.get(name)?.javaClass ?? name;
}

export const RESULT = new HandleType<Value>(
  'Result',
  (value) => `result{object=${textOf(value)} class=${javaClassOf(value)}}`,
);

/** Requests are answered before anyone can ask, so a future is only its value in a box. */
export const FUTURE = new HandleType<Value>('CompletableFuture');

export class ResultSet extends ValueIterator {
  constructor(readonly answer: Answer) {
    super();
  }

  get typeName(): string {
    return 'ResultSet';
  }

  toString(): string {
    return this.typeName;
  }

  protected fetch(): Value | undefined {
    const value = this.answer.next();
    return value === undefined ? undefined : RESULT.wrap(value);
  }
}

/** With results turned into strings, a number comes as its digits. */
const numberAs = (type: NumberType) => (value: Value) => {
  const number = isNumeric(value) ? value : SCALARS_BY_NAME.get(type)?.parse(textOf(value));
  if (isNumeric(number)) return castNumber(number, type);
  throw new QueryError(`${describe(value)} is not a number`, { exception: 'NumberFormatException' });
};

const itself = (value: Value) => value;
const AS_IT_IS = [
  'get',
  'getObject',
  'getVertex',
  'getEdge',
  'getElement',
  'getPath',
  'getProperty',
  'getVertexProperty',
];

export const resultTables = [
  RESULT.table({
    ...Object.fromEntries(AS_IT_IS.map((name) => [name, itself])),
    getString: (value) => textOf(value),
    getBoolean: (value) => textOf(value) === 'true',
    getByte: numberAs('Byte'),
    getShort: numberAs('Short'),
    getInt: numberAs('Integer'),
    getLong: numberAs('Long'),
    getFloat: numberAs('Float'),
    getDouble: numberAs('Double'),
    isNull: (value) => value === null,
  }),

  FUTURE.table({
    get: itself,
    join: itself,
    isDone: () => true,
    thenApply: (value, [callback]) => FUTURE.wrap(closure(callback).call([value])),
    thenAccept: (value, [callback]) => FUTURE.wrap(closure(callback).call([value])),
  }),

  methodTable((value) => value instanceof ResultSet, {
    all: (self) => FUTURE.wrap(self.toList()),
    one: (self) => self.poll() ?? null,
    some(self, [count]) {
      const results: Value[] = [];
      while (results.length < integer(count) && self.hasNext()) results.push(self.poll() ?? null);
      return FUTURE.wrap(results);
    },
    isExhausted: (self) => !self.hasNext(),
    allItemsAvailable: (self) => self.answer.hasArrived(),
    statusAttributes: (self) => FUTURE.wrap(self.answer.attributes),
  }),
];
