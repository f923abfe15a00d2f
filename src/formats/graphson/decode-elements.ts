/** Reads elements in any of GraphSON's layouts: as results, or as the lines of a graph file. */
import { Property } from '../../values/elements.ts';
import type { Value } from '../../values/value.ts';
import type { EdgeRecord, Star, VertexPropertyRecord } from '../loading/records.ts';
import type { GraphsonDecoder } from './decode.ts';
import { type Json, JsonObject } from './json.ts';

const NO_MEMBERS = new JsonObject();

function membersOf(json: Json | undefined, decoder: GraphsonDecoder): JsonObject {
  return json === undefined || json === null ? NO_MEMBERS : decoder.record(json, 'an object');
}

function idOf(record: JsonObject, decoder: GraphsonDecoder): Value | undefined {
  return decoder.decode(record.get('id') ?? null) ?? undefined;
}

/** A property is its bare value in a file, and in a result a `g:Property` or, untyped, its key and value. */
function propertyValue(key: string, json: Json, decoder: GraphsonDecoder): Value {
  const isSpelledOut = json instanceof JsonObject && json.keys.length === 2 && json.get('key') === key;
  const value = decoder.decode(isSpelledOut ? json.need('value', 'a property') : json);
  return value instanceof Property ? value.value : value;
}

export function entriesOf(json: Json | undefined, decoder: GraphsonDecoder): [string, Value][] {
  const { keys, values } = membersOf(json, decoder);
  return keys.map((key, i) => [key, decoder.decode(values[i])]);
}

export function decodeVertexProperty(
  key: string,
  json: Json,
  decoder: GraphsonDecoder,
): VertexPropertyRecord {
  const record = decoder.record(json, 'a property with an "id" and a "value"');
  const meta = record.get('properties');
  return {
    id: idOf(record, decoder),
    key,
    value: decoder.decode(record.need('value', 'a property')),
    meta: meta === undefined ? undefined : new Map(entriesOf(meta, decoder)),
  };
}

/** An edge that stands by itself, and so names its label and both of its ends. */
export function decodeEdge(record: JsonObject, decoder: GraphsonDecoder): EdgeRecord {
  const { keys, values } = membersOf(record.get('properties'), decoder);
  return {
    id: idOf(record, decoder),
    label: decoder.string(record.get('label') ?? 'edge', 'a label'),
    from: decoder.decode(record.need('outV', 'an edge')),
    to: decoder.decode(record.need('inV', 'an edge')),
    keys,
    values: values.map((json, i) => propertyValue(keys[i], json, decoder)),
  };
}

function starEdges(
  star: JsonObject,
  side: 'outE' | 'inE',
  near: Value,
  decoder: GraphsonDecoder,
): EdgeRecord[] {
  const byLabel = membersOf(star.get(side), decoder);
  const edges: EdgeRecord[] = [];

  byLabel.keys.forEach((label, i) => {
    for (const item of decoder.array(byLabel.values[i], 'a list of edges')) {
      const record = decoder.record(item, 'an edge');
      const far = decoder.decode(record.need(side === 'outE' ? 'inV' : 'outV', 'an edge'));
      const { keys, values } = membersOf(record.get('properties'), decoder);

      const from = side === 'outE' ? near : far;
      const to = side === 'outE' ? far : near;
      edges.push({ id: idOf(record, decoder), label, from, to, keys, values: decoder.all(values) });
    }
  });
  return edges;
}

export function decodeStar(record: JsonObject, decoder: GraphsonDecoder): Star {
  const id = idOf(record, decoder);
  const { keys, values } = membersOf(record.get('properties'), decoder);

  return {
    id,
    label: decoder.string(record.get('label') ?? 'vertex', 'a label'),
    properties: keys.flatMap((key, i) =>
      decoder
        .array(values[i], 'a list of properties')
        .map((item) => decodeVertexProperty(key, item, decoder)),
    ),
    outEdges: starEdges(record, 'outE', id ?? null, decoder),
    inEdges: starEdges(record, 'inE', id ?? null, decoder),
  };
}
