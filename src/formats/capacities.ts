/** What each format can hold. */
import { VendorValue } from '../values/carried.ts';
import { ValueMap } from '../values/map.ts';
import { ValueSet } from '../values/set.ts';
import { typeNameOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { csvTypeOf } from './csv/writer.ts';
import { graphmlTypeOf, NOT_IN_XML } from './graphml/writer.ts';
import { SCALARS_BY_NAME } from './graphson/scalar-types.ts';
import type { GraphsonOptions } from './graphson/writer.ts';
import { gryoClassOf } from './gryo/object-writer.ts';
import { type Capacity, lossOfType, throughout } from './losses.ts';

const LONE_SURROGATE = /\p{Surrogate}/u;

const lossInXml = (text: string) => (text.search(NOT_IN_XML) >= 0 ? 'the control characters' : undefined);
const lossInCsv = (text: string) =>
  text === '' ? 'the empty strings' : LONE_SURROGATE.test(text) ? 'the broken characters' : undefined;

export const GRAPHML_CAPACITY: Capacity = {
  title: 'GraphML',
  holdsMetaProperties: false,
  hasTextIds: true,
  lossOfValue(value) {
    if (typeof value === 'string') return lossInXml(value);
    return graphmlTypeOf(value) ? undefined : lossOfType(value);
  },
  lossOfMany: () => 'the multiple values',
  lossOfName: lossInXml,
};

export const CSV_CAPACITY: Capacity = {
  title: 'CSV',
  holdsMetaProperties: false,
  hasTextIds: true,
  lossOfValue(value) {
    if (typeof value === 'string') return lossInCsv(value);
    return csvTypeOf(value) ? undefined : lossOfType(value);
  },
  lossOfMany: (values) => (new ValueSet(values).size < values.length ? 'the repeated values' : undefined),
  lossOfName: lossInCsv,
};

export const GRYO_CAPACITY: Capacity = {
  title: 'Gryo',
  holdsMetaProperties: true,
  hasTextIds: false,
  lossOfValue: throughout((value) => (value === null || gryoClassOf(value) ? undefined : lossOfType(value))),
};

export function graphsonCapacity({ version = 3, typed = true }: GraphsonOptions): Capacity {
  const lossOf = (value: Value): string | undefined => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;

    if (value instanceof ValueMap) {
      const hasOnlyNames = value
        .keys()
        .every((key) => typeof key === 'string' && !/^@(type|class)$/.test(key));
      return version === 3 || hasOnlyNames ? undefined : 'the map keys';
    }
    if (value instanceof ValueSet) return version === 2 ? 'the sets' : undefined;
    if (value instanceof VendorValue && version > 1) return undefined;
    return value.typeName === 'BulkSet' || SCALARS_BY_NAME.has(typeNameOf(value))
      ? undefined
      : lossOfType(value);
  };

  // Whoever asks for no types knows that they go.
  const lossOfValue = throughout(typed ? lossOf : () => undefined);
  return { title: `GraphSON ${version}`, holdsMetaProperties: true, hasTextIds: false, lossOfValue };
}
