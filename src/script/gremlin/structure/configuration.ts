/** The part of Apache Commons Configuration that opening a graph calls for. */
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { castNumber, isNumeric, type NumberType } from '../../../values/numbers.ts';
import { describe, textOf } from '../../../values/text.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { type ClassDefinition, type Method, methodTable } from '../../methods.ts';
import { expectMap, expectString, expectValue } from '../expect.ts';
import { action } from '../tables.ts';
import { iteratorOver } from './iterators.ts';

export class Configuration extends ValueObject {
  constructor(readonly entries = new ValueMap()) {
    super();
  }

  get typeName(): string {
    return 'Configuration';
  }

  /** A key that was added to several times has a list, whose first value counts. */
  first(key: string): Value | undefined {
    const value = this.entries.get(key);
    return (Array.isArray(value) ? value[0] : value) ?? undefined;
  }

  toString(): string {
    return `configuration${this.entries}`;
  }
}

function unusable(key: string, value: Value, wanted: string): never {
  throw new QueryError(`the setting ${key} should be ${wanted}, and is ${describe(value)}`);
}

export function booleanSetting(value: Value, key: string): boolean {
  const text = textOf(value).toLowerCase();
  if (['true', 'yes', 'on'].includes(text)) return true;
  return ['false', 'no', 'off'].includes(text) ? false : unusable(key, value, 'true or false');
}

function numberSetting(type: NumberType) {
  return (value: Value, key: string): Value => {
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    return isNumeric(number) && !Number.isNaN(number)
      ? castNumber(number, type)
      : unusable(key, value, 'a number');
  };
}

function getter(convert: (value: Value, key: string) => Value, whenMissing?: Value): Method<Configuration> {
  return (self, [name, fallback = whenMissing], site) => {
    const key = expectString(name, site);
    const value = self.first(key);
    if (value !== undefined) return convert(value, key);
    if (fallback !== undefined) return fallback;
    throw new QueryError(`there is no setting ${key}`, { exception: 'NoSuchElementException' });
  };
}

const listAt = ({ entries }: Configuration, key: string) => [entries.get(key) ?? []].flat(1);

export const configurationMethods = methodTable((value) => value instanceof Configuration, {
  setProperty: action((self, [key, value], site) =>
    self.entries.set(expectString(key, site), expectValue(value, site)),
  ),
  addProperty: action((self, [name, added], site) => {
    const [key, value] = [expectString(name, site), expectValue(added, site)];
    self.entries.set(key, self.entries.has(key) ? [...listAt(self, key), value] : value);
  }),
  clearProperty: action((self, [key], site) => self.entries.delete(expectString(key, site))),
  clear: action((self) => self.entries.clear()),
  containsKey: (self, [key], site) => self.entries.has(expectString(key, site)),
  isEmpty: (self) => self.entries.size === 0,
  size: (self) => self.entries.size,
  getKeys: (self) => iteratorOver([...self.entries.keys()]),
  getMap: (self) => self.entries,
  getProperty: (self, [key], site) => self.entries.get(expectString(key, site)) ?? null,
  getList: (self, [key], site) => listAt(self, expectString(key, site)),
  getString: getter(textOf, null),
  getBoolean: getter(booleanSetting),
  getInt: getter(numberSetting('Integer')),
  getLong: getter(numberSetting('Long')),
  getDouble: getter(numberSetting('Double')),
});

export const configurationClasses: ClassDefinition[] = [
  { name: 'Configuration' },
  { name: 'BaseConfiguration', construct: () => new Configuration() },
  { name: 'PropertiesConfiguration', construct: () => new Configuration() },
  { name: 'MapConfiguration', construct: ([map], site) => new Configuration(expectMap(map, site)) },
];
