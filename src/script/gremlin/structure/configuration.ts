/** The part of Apache Commons Configuration that opening a graph calls for. */
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { castNumber, isNumeric, type NumberType } from '../../../values/numbers.ts';
import { describe, textOf } from '../../../values/text.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { given, map, text } from '../../library/arguments.ts';
import { type ClassDefinition, type Method, methodTable } from '../../methods.ts';
import { ItemIterator } from '../../runtime/sequences.ts';
import { action } from '../tables.ts';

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
  const word = textOf(value).toLowerCase();
  if (['true', 'yes', 'on'].includes(word)) return true;
  return ['false', 'no', 'off'].includes(word) ? false : unusable(key, value, 'true or false');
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
  return (self, [name, fallback = whenMissing]) => {
    const key = text(name);
    const value = self.first(key);
    if (value !== undefined) return convert(value, key);
    if (fallback !== undefined) return fallback;
    throw new QueryError(`there is no setting ${key}`, { exception: 'NoSuchElementException' });
  };
}

const listAt = ({ entries }: Configuration, key: string) => [entries.get(key) ?? []].flat(1);

export const configurationMethods = methodTable((value) => value instanceof Configuration, {
  setProperty: action((self, [key, value]) => self.entries.set(text(key), given(value))),
  addProperty: action((self, [name, added]) => {
    const [key, value] = [text(name), given(added)];
    self.entries.set(key, self.entries.has(key) ? [...listAt(self, key), value] : value);
  }),
  clearProperty: action((self, [key]) => self.entries.delete(text(key))),
  clear: action((self) => self.entries.clear()),
  containsKey: (self, [key]) => self.entries.has(text(key)),
  isEmpty: (self) => self.entries.size === 0,
  size: (self) => self.entries.size,
  getKeys: (self) => new ItemIterator([...self.entries.keys()]),
  getMap: (self) => self.entries,
  getProperty: (self, [key]) => self.entries.get(text(key)) ?? null,
  getList: (self, [key]) => listAt(self, text(key)),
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
  { name: 'MapConfiguration', construct: ([entries]) => new Configuration(map(entries)) },
];
