import { ValueMap } from '../../../values/map.ts';
import { ValueSet } from '../../../values/set.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { methodTable } from '../../methods.ts';
import { expecting, expectString } from '../expect.ts';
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

const expectKey = expecting('a name', (value): value is string => typeof value === 'string' && value !== '');
const expectNonNull = expecting('a value', (value) => value !== null);

export const variableMethods = methodTable((value) => value instanceof GraphVariables, {
  keys: (self) => new ValueSet(self.entries.keys()),
  asMap: (self) => ValueMap.of(self.entries),
  get: (self, [key], site) => new Optional(self.entries.get(expectString(key, site))),
  set: action((self, [key, value], site) =>
    self.entries.set(expectKey(key, site), expectNonNull(value, site)),
  ),
  remove: action((self, [key], site) => self.entries.delete(expectString(key, site))),
});
