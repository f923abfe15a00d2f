/** Where GraphSON 4 differs from 3: some tags, labels that are lists, and an edge's layout. */

import { VendorValue } from '../../values/carried.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { GraphsonDecoder } from './decode.ts';
import { COMPOSITE_TYPES, type TypeReader } from './decode-composites.ts';
import { encodeGraphson } from './encode.ts';
import { type Json, JsonObject } from './json.ts';
import { RENAMED } from './renamed-tags.ts';

/** A value of a type that a provider defines, which is a name with either text or a map of fields. */
export function providerValue(type: string, content: Value): VendorValue {
  const json = encodeGraphson(content, { version: 3, typed: true });
  return new VendorValue(`provider:${type.replace(/\W/g, '_')}`, json, `${type}(${textOf(content)})`);
}

const objectOf = (members: Record<string, Json>) =>
  new JsonObject(Object.keys(members), Object.values(members));

function labelOf(record: JsonObject, decoder: GraphsonDecoder): string {
  const label = decoder.decode(record.need('label', 'an element'));
  return Array.isArray(label) ? label.map(textOf).join('::') : textOf(label);
}

/** Reads an element as version 3 does, with some of its members replaced. */
function adapted(
  tag: string,
  changes?: (record: JsonObject, decoder: GraphsonDecoder) => Record<string, Json>,
): [string, TypeReader] {
  const read: TypeReader = (json, decoder) => {
    const record = decoder.record(json, 'an element');
    const changed = objectOf({ label: labelOf(record, decoder), ...changes?.(record, decoder) });
    // Of two members with one name, the first counts.
    const merged = new JsonObject([...changed.keys, ...record.keys], [...changed.values, ...record.values]);
    return COMPOSITE_TYPES.get(tag)?.(merged, decoder) ?? null;
  };
  return [tag, read];
}

function edgeMembers(edge: JsonObject, decoder: GraphsonDecoder): Record<string, Json> {
  const [from, to] = ['outV', 'inV'].map((end) => decoder.record(edge.need(end, 'an edge'), 'a vertex'));
  const { keys, values } = decoder.record(edge.get('properties') ?? new JsonObject(), 'properties');

  return {
    outV: from.need('id', 'a vertex'),
    outVLabel: labelOf(from, decoder),
    inV: to.need('id', 'a vertex'),
    inVLabel: labelOf(to, decoder),
    properties: new JsonObject(
      keys,
      values.map((list) => decoder.array(list, 'properties')[0] ?? null),
    ),
  };
}

const readProviderValue: TypeReader = (json, decoder) => {
  const record = decoder.record(json, "a provider's value");
  const type = decoder.string(record.need('type', "a provider's value"), 'a name');
  return providerValue(type, decoder.decode(record.get('fields') ?? record.get('value') ?? null));
};

export const version4Types = (): [string, TypeReader][] => [
  ...Object.entries(RENAMED).map(([tag, oldTag]): [string, TypeReader] => [
    tag,
    (json, decoder) => decoder.decode(objectOf({ '@type': oldTag, '@value': json })),
  ]),
  adapted('g:Vertex'),
  adapted('g:VertexProperty'),
  adapted('g:Edge', edgeMembers),
  ['g:CompositePdt', readProviderValue],
  ['g:PrimitivePdt', readProviderValue],
];
