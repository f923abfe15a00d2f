import type { ElementTable } from '../graph/element-table.ts';
import type { PropertyColumn } from '../graph/property-column.ts';
import type { Value } from '../values/value.ts';
import { livingSlots } from './living-slots.ts';

/** A key with one of the types that its values have. GraphML and CSV declare each such pair before the data. */
export interface TypedKey {
  readonly column: PropertyColumn;
  readonly type: string;
  /** Whether one of those values is among several that an element has for the key. */
  isMultiple: boolean;
}

/** In the order of their first use. Nulls have no type, and are passed over. */
export function typedKeysOf(table: ElementTable, typeOf: (value: Value) => string): TypedKey[] {
  const byColumn = new Map<PropertyColumn, TypedKey[]>();

  for (const slot of livingSlots(table)) {
    for (const column of table.shapeAt(slot).columns) {
      const values = column.valuesAt(slot);
      const keys = byColumn.get(column) ?? [];
      if (keys.length === 0) byColumn.set(column, keys);

      for (const value of values) {
        if (value === null) continue;
        const type = typeOf(value);
        const key = keys.find((known) => known.type === type);

        if (key) key.isMultiple ||= values.length > 1;
        else keys.push({ column, type, isMultiple: values.length > 1 });
      }
    }
  }
  return [...byColumn.values()].flat();
}
