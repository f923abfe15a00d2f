import { ValueMap } from '../../../values/map.ts';
import { ValueSet } from '../../../values/set.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { text } from '../../library/arguments.ts';
import { methodTable } from '../../methods.ts';
import { expecting } from '../arguments.ts';
import { Optional } from '../results/optional.ts';
import { action } from '../tables.ts';

/** `graph.variables()`. */
export class GraphVariables extends ValueObject {
  constructor(readonly entries: Map<string, Value>) {
    super();
  }

  get typeName(): string {
    return 'Variables';
  }

  toString(): string {
    return `variables[size:${this.entries.size}]`;
  }
}

const aName = expecting('a name', (value): value is string => typeof value === 'string' && value !== '');
const notNull = expecting('a value', (value) => value !== null);

export const variableMethods = methodTable((value) => value instanceof GraphVariables, {
  keys: (self) => new ValueSet(self.entries.keys()),
  asMap: (self) => ValueMap.of(self.entries),
  get: (self, [key]) => new Optional(self.entries.get(text(key))),
  set: action((self, [key, value]) => self.entries.set(aName(key), notNull(value))),
  remove: action((self, [key]) => self.entries.delete(text(key))),
});
