import {
  type AnyProperty,
  Edge,
  type Element,
  type Property,
  Vertex,
  type VertexProperty,
} from '../../values/elements.ts';
import { groupedBy } from '../stars.ts';
import type { GraphsonEncoder, Member } from './encode.ts';

/** Version 1 and the untyped forms of 3 and 4 have no tags, so they say `"type":"vertex"`, and keep properties short. */
const isPlain = ({ options }: GraphsonEncoder) =>
  options.version === 1 || (options.version >= 3 && !options.typed);

/** In version 4, an element may have several. */
const labelOf = ({ label }: Element, { options }: GraphsonEncoder) =>
  JSON.stringify(options.version === 4 ? [label] : label);

/** `{"since":2009}`, or nothing if there are no properties. */
export function valuesByKey(
  properties: readonly AnyProperty[],
  encoder: GraphsonEncoder,
): string | undefined {
  if (properties.length === 0) return undefined;
  return encoder.record(properties.map(({ key, value }) => [key, encoder.encode(value)]));
}

function vertexProperty(property: VertexProperty, encoder: GraphsonEncoder, hasLabel: boolean): string {
  return encoder.record([
    ['id', encoder.encode(property.id)],
    ['value', encoder.encode(property.value)],
    ['label', hasLabel ? labelOf(property, encoder) : undefined],
    ['properties', valuesByKey(property.properties(), encoder)],
  ]);
}

/** `{"name":[{"id":0,"value":"marko"}]}`, or nothing if there are no properties. */
export function listsByKey(
  properties: readonly VertexProperty[],
  encoder: GraphsonEncoder,
  encodeOne = (property: VertexProperty) => vertexProperty(property, encoder, false),
): string | undefined {
  if (properties.length === 0) return undefined;

  const groups = groupedBy(properties, ({ key }) => key);
  return encoder.record(groups.map(([key, group]) => [key, encoder.array(group.map(encodeOne))]));
}

function identity(element: Element, type: string, encoder: GraphsonEncoder): Member[] {
  return [
    ['id', encoder.encode(element.id)],
    ['label', labelOf(element, encoder)],
    ['type', isPlain(encoder) ? `"${type}"` : undefined],
  ];
}

function vertex(element: Vertex, encoder: GraphsonEncoder): string {
  const encodeOne = isPlain(encoder) ? undefined : (property: VertexProperty) => encoder.encode(property);
  const none = encoder.options.version === 1 ? encoder.record([]) : undefined;
  const properties = listsByKey(element.properties(), encoder, encodeOne) ?? none;
  return encoder.record([...identity(element, 'vertex', encoder), ['properties', properties]]);
}

function edgeIn4(element: Edge, encoder: GraphsonEncoder): string {
  const end = (vertex: Vertex) => encoder.record(identity(vertex, 'vertex', encoder).slice(0, 2));
  const properties = element
    .properties()
    .map(
      (property): Member => [
        property.key,
        `[${encoder.encode(isPlain(encoder) ? property.value : property)}]`,
      ],
    );

  return encoder.record([
    ...identity(element, 'edge', encoder),
    ['inV', end(element.inVertex)],
    ['outV', end(element.outVertex)],
    ['properties', properties.length > 0 ? encoder.record(properties) : undefined],
  ]);
}

function edge(element: Edge, encoder: GraphsonEncoder): string {
  if (encoder.options.version === 4) return edgeIn4(element, encoder);

  const { inVertex, outVertex } = element;
  const properties = element.properties();
  const inFull = () => encoder.record(properties.map((property) => [property.key, encoder.encode(property)]));

  return encoder.record([
    ...identity(element, 'edge', encoder),
    ['inVLabel', JSON.stringify(inVertex.label)],
    ['outVLabel', JSON.stringify(outVertex.label)],
    ['inV', encoder.encode(inVertex.id)],
    ['outV', encoder.encode(outVertex.id)],
    ['properties', isPlain(encoder) || properties.length === 0 ? valuesByKey(properties, encoder) : inFull()],
  ]);
}

export function encodeElement(element: Element, encoder: GraphsonEncoder): string {
  if (element instanceof Vertex) return encoder.tagged('g:Vertex', vertex(element, encoder));
  if (element instanceof Edge) return encoder.tagged('g:Edge', edge(element, encoder));
  return encoder.tagged('g:VertexProperty', vertexProperty(element as VertexProperty, encoder, true));
}

export function encodeProperty({ key, value }: Property, encoder: GraphsonEncoder): string {
  const members: Member[] = [
    ['key', JSON.stringify(key)],
    ['value', encoder.encode(value)],
  ];
  return encoder.tagged('g:Property', encoder.record(members));
}
