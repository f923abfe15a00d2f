/** TinkerPop 2's GraphSON, in which properties lie beside `_id`, `_label`, `_outV` and `_inV`. */
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import type { Loader } from '../loading/loader.ts';
import type { GraphsonDecoder } from './decode.ts';
import { type Json, JsonObject } from './json.ts';

const OWN_MEMBERS = new Set(['_id', '_type', '_label', '_outV', '_inV']);
const TAGS = new Map([
  ['byte', 'gx:Byte'],
  ['short', 'gx:Int16'],
  ['integer', 'g:Int32'],
  ['long', 'g:Int64'],
  ['float', 'g:Float'],
  ['double', 'g:Double'],
]);

/** In its extended mode, each value is `{"type":"float","value":0.5}`. */
function legacyValue(json: Json, decoder: GraphsonDecoder): Value {
  if (!(json instanceof JsonObject) || json.keys.length !== 2) return decoder.decode(json);

  const type = json.get('type');
  const value = json.get('value');
  if (typeof type !== 'string' || value === undefined) return decoder.decode(json);

  if (Array.isArray(value)) return value.map((item) => legacyValue(item, decoder));
  if (value instanceof JsonObject) {
    return ValueMap.of(value.keys.map((key, i) => [key, legacyValue(value.values[i], decoder)]));
  }

  const tag = TAGS.get(type);
  return decoder.decode(tag ? new JsonObject(['@type', '@value'], [tag, value]) : value);
}

export function loadLegacyElement(
  record: JsonObject,
  decoder: GraphsonDecoder,
  loader: Loader,
  line: number,
): void {
  const member = (name: string) => legacyValue(record.need(name, 'an element'), decoder);
  const keys = record.keys.filter((key) => !OWN_MEMBERS.has(key));
  const values = keys.map(member);
  const id = member('_id');

  if (record.get('_outV') === undefined) {
    const vertex = loader.addVertex('vertex', id);
    for (const [i, key] of keys.entries()) loader.addValue(vertex, key, values[i]);
  } else {
    const label = decoder.string(record.get('_label') ?? 'edge', 'a label');
    loader.addEdge({ id, label, from: member('_outV'), to: member('_inV'), keys, values }, line);
  }
}
