/** Elements and whole graphs. Inside a graph, lists of properties are bare and an edge's ends have no labels. */

import { graphOf } from '../../graph/copy.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { DetachedEdge, DetachedVertex, DetachedVertexProperty } from '../../values/detached.ts';
import {
  type Edge,
  type Element,
  isProperty,
  Property,
  type Vertex,
  type VertexProperty,
} from '../../values/elements.ts';
import { Malformed } from '../faults.ts';
import type { BinaryReader } from './reader.ts';
import type { BinaryWriter } from './writer.ts';

type Place = 'alone' | 'in a graph';

function propertiesIn(input: BinaryReader, place: Place): (Property | VertexProperty)[] {
  const list = (place === 'alone' ? input.value() : input.list()) ?? [];
  if (Array.isArray(list) && list.every(isProperty)) return list;
  throw new Malformed("an element's properties are not a list of properties");
}

/** Reads the two fields that end an edge or a vertex property: a parent that is always null, and properties. */
function withProperties<Owner extends Element & { ownProperties: Property[] }>(
  owner: Owner,
  input: BinaryReader,
  place: Place,
): Owner {
  input.value();
  for (const { key, value } of propertiesIn(input, place))
    owner.ownProperties.push(new Property(key, value, owner));
  return owner;
}

export function readVertexProperty(input: BinaryReader, place: Place = 'alone'): VertexProperty {
  return withProperties(
    new DetachedVertexProperty(input.value(), input.label(), input.value()),
    input,
    place,
  );
}

export function readVertex(input: BinaryReader, place: Place = 'alone'): Vertex {
  const vertex = new DetachedVertex(input.value(), input.label());
  const properties =
    place === 'alone' ? propertiesIn(input, place) : input.many(() => readVertexProperty(input, place));

  for (const property of properties) {
    if (!(property instanceof DetachedVertexProperty)) throw new Malformed("a vertex's property has no id");
    const { id, key, value, ownProperties } = property;
    vertex.ownProperties.push(new DetachedVertexProperty(id, key, value, vertex, ownProperties));
  }
  return vertex;
}

export function readEdge(input: BinaryReader, place: Place = 'alone'): Edge {
  const end = () =>
    new DetachedVertex(input.value(), place === 'alone' ? input.label() : String(input.value() ?? 'vertex'));
  const [id, label, inVertex, outVertex] = [input.value(), input.label(), end(), end()];
  return withProperties(new DetachedEdge(id, label, outVertex, inVertex), input, place);
}

export function readProperty(input: BinaryReader): Property {
  const property = new Property(input.string(), input.value());
  input.value();
  return property;
}

export function readGraph(input: BinaryReader): TinkerGraph {
  const vertices = input.many(() => readVertex(input, 'in a graph'));
  const edges = input.many(() => readEdge(input, 'in a graph'));
  return graphOf(vertices, edges);
}

function writeProperties(output: BinaryWriter, element: Element, place: Place): void {
  if (place === 'alone') output.value(element.properties());
  else output.list(element.properties());
}

export function writeVertexProperty(
  output: BinaryWriter,
  property: VertexProperty,
  place: Place = 'alone',
): void {
  output.value(property.id).label(property.key).value(property.value).value(null);
  writeProperties(output, property, place);
}

export function writeVertex(output: BinaryWriter, vertex: Vertex, place: Place = 'alone'): void {
  output.value(vertex.id).label(vertex.label);
  if (place === 'alone') output.value(vertex.properties());
  else output.many(vertex.properties(), (property) => writeVertexProperty(output, property, place));
}

export function writeEdge(output: BinaryWriter, edge: Edge, place: Place = 'alone'): void {
  output.value(edge.id).label(edge.label);
  for (const { id, label } of [edge.inVertex, edge.outVertex]) {
    if (place === 'alone') output.value(id).label(label);
    else output.value(id).value(null);
  }
  writeProperties(output.value(null), edge, place);
}

export function writeGraph(output: BinaryWriter, graph: TinkerGraph): void {
  output.many([...graph.vertices()], (vertex) => writeVertex(output, vertex, 'in a graph'));
  output.many([...graph.edges()], (edge) => writeEdge(output, edge, 'in a graph'));
}
