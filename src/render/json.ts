/** Plain JSON, for tools such as jq. Numbers are written with all their digits. */
import { Edge, Element, Property, VertexProperty } from '../values/elements.ts';
import { tick } from '../values/interrupt.ts';
import { MapEntry, ValueMap } from '../values/map.ts';
import { iterableItems } from '../values/members.ts';
import { isNumeric } from '../values/numbers.ts';
import { textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { named, propertiesOf } from './rows.ts';

function objectText(entries: Iterable<readonly [string, Value]>): string {
  return `{${Array.from(entries, ([key, value]) => `${JSON.stringify(key)}:${jsonText(value)}`).join(',')}}`;
}

function elementFields(element: Element): Record<string, Value> {
  const { id, label } = element;
  const properties = ValueMap.of(propertiesOf(element));

  if (element instanceof VertexProperty) return { id, key: label, value: element.value, properties };
  if (element instanceof Edge)
    return { id, label, outV: element.outVertex.id, inV: element.inVertex.id, properties };
  return { id, label, properties };
}

export function jsonText(value: Value): string {
  tick();
  if (value === null || typeof value === 'boolean') return String(value);

  if (isNumeric(value)) {
    // JSON has no NaN or Infinity, so those become strings.
    const text = textOf(value);
    return /\d$/.test(text) ? text : `"${text}"`;
  }

  if (value instanceof ValueMap) return objectText(named(value));
  if (value instanceof Element) return objectText(Object.entries(elementFields(value)));
  if (value instanceof MapEntry || value instanceof Property)
    return objectText(Object.entries({ key: value.key, value: value.value }));

  const items = iterableItems(value);
  return items ? `[${items.map(jsonText).join(',')}]` : JSON.stringify(textOf(value));
}
