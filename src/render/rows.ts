/** Results as rows of named cells, for tables and CSV. */
import { Edge, type Element, isProperty, Vertex } from '../values/elements.ts';
import { MapEntry, ValueMap } from '../values/map.ts';
import { Path } from '../values/path.ts';
import type { Value } from '../values/value.ts';
import { consoleText } from './gremlin-format.ts';

export type Row = ReadonlyMap<string, Value>;

/** Names entries by their keys' text. Keys that read alike, as `T.id` and `'id'` do, are numbered. */
export function named(entries: Iterable<readonly [Value, Value]>): Map<string, Value> {
  const cells = new Map<string, Value>();

  for (const [key, value] of entries) {
    const text = consoleText(key);
    let name = text;
    for (let copy = 2; cells.has(name); copy++) name = `${text}_${copy}`;
    cells.set(name, value);
  }
  return cells;
}

/** Each key with its value, or with a list if it has several. */
export function propertiesOf(element: Element): [string, Value][] {
  const byKey = new Map<string, Value[]>();
  for (const { key, value } of element.properties()) {
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)?.push(value);
  }
  return Array.from(byKey, ([key, values]) => [key, unwrapped(values)]);
}

/** `valueMap()` puts every value in a list, which in a cell is only noise. */
function unwrapped(value: Value): Value {
  return Array.isArray(value) && value.length === 1 ? value[0] : value;
}

function entriesOf(result: Value): (readonly [Value, Value])[] {
  if (result instanceof ValueMap) return Array.from(result, ([key, value]) => [key, unwrapped(value)]);
  if (result instanceof MapEntry || isProperty(result))
    return Object.entries({ key: result.key, value: result.value });
  if (result instanceof Path)
    return result.objects.map((object, position) => [result.labels[position].join(',') || position, object]);

  if (result instanceof Vertex || result instanceof Edge) {
    const ends = result instanceof Edge ? { outV: result.outVertex.id, inV: result.inVertex.id } : {};
    return [...Object.entries({ id: result.id, label: result.label, ...ends }), ...propertiesOf(result)];
  }
  return [['value', result]];
}

export function rowOf(result: Value): Row {
  return named(entriesOf(result));
}

/** The names in all of the rows, in the order they first appear. */
export function columnsOf(rows: readonly Row[]): string[] {
  const names = new Set<string>();
  for (const row of rows) {
    for (const name of row.keys()) names.add(name);
  }
  return [...names];
}
