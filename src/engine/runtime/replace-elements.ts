import { Element, Property } from '../../values/elements.ts';
import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { isNumeric } from '../../values/numbers.ts';
import { Path } from '../../values/path.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { Tree } from '../../values/tree.ts';
import type { Value } from '../../values/value.ts';

const isPlain = (value: Value) => typeof value !== 'object' || isNumeric(value);

/** A result with every element and property in it replaced, however deep. The original does not change. */
export function replaceElements(result: Value, replace: (found: Element | Property) => Value): Value {
  function copy(value: Value): Value {
    tick();
    if (typeof value !== 'object') return value;
    if (value instanceof Element || value instanceof Property) return replace(value);

    if (Array.isArray(value)) return value.map(copy);
    if (value instanceof ValueSet) return new ValueSet(value.items().map(copy));
    if (value instanceof Path) return new Path(value.objects.map(copy), value.labels);
    if (value instanceof MapEntry) return new MapEntry(copy(value.key), copy(value.value));

    if (value instanceof BulkSet) {
      const set = new BulkSet();
      for (const item of value.distinct()) set.add(copy(item), value.countOf(item));
      return set;
    }
    if (!(value instanceof ValueMap)) return value;

    if (value.keys().every(isPlain) && value.values().every(isPlain)) return value;

    const map = value instanceof Tree ? new Tree() : new ValueMap();
    for (const [key, item] of value) map.set(copy(key), copy(item));
    return map;
  }
  return copy(result);
}
