import { JavaClass } from '../../bytecode/classes.ts';
import { ENUMS } from '../../bytecode/tokens.ts';
import { DetachedEdge, DetachedVertex, DetachedVertexProperty } from '../../values/detached.ts';
import { type Element, Property } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
import { Path } from '../../values/path.ts';
import {
  Explanation,
  type StepMetrics,
  type StrategyCategory,
  TraversalMetrics,
} from '../../values/reports.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { describe, listText, textOf } from '../../values/text.ts';
import { Tree } from '../../values/tree.ts';
import type { Value } from '../../values/value.ts';
import { Malformed, quoted } from '../faults.ts';
import type { VertexPropertyRecord } from '../loading/records.ts';
import { BulkedValue } from '../wire/bulked-value.ts';
import type { GraphsonDecoder } from './decode.ts';
import { decodeEdge, decodeStar, decodeVertexProperty, entriesOf } from './decode-elements.ts';
import { CATEGORY_CLASSES } from './encode-reports.ts';
import type { Json } from './json.ts';

/** Reads the `@value` of one type. */
export type TypeReader = (json: Json, decoder: GraphsonDecoder) => Value;

function numberIn(value: Value): number {
  if (!isNumeric(value)) throw new Malformed(`expected a number, found ${describe(value)}`);
  return toDouble(value);
}

function pairs(json: Json, decoder: GraphsonDecoder): [Value, Value][] {
  const items = decoder.all(decoder.array(json, 'keys and values'));
  if (items.length % 2 === 1) throw new Malformed('a map has a key with no value');
  return Array.from({ length: items.length / 2 }, (_, i) => [items[2 * i], items[2 * i + 1]]);
}

function bulkSet(json: Json, decoder: GraphsonDecoder): BulkSet {
  const set = new BulkSet();
  for (const [item, count] of pairs(json, decoder)) set.add(item, numberIn(count));
  return set;
}

function attach(
  owner: Element & { ownProperties: Property[] },
  properties: Iterable<readonly [string, Value]>,
) {
  for (const [key, value] of properties) owner.ownProperties.push(new Property(key, value, owner));
}

function detachedProperty({ id, key, value, meta }: VertexPropertyRecord, owner?: DetachedVertex) {
  const property = new DetachedVertexProperty(id ?? null, key, value, owner);
  attach(property, meta ?? []);
  return property;
}

function detachedVertex(
  id: Value,
  label: string,
  properties: readonly VertexPropertyRecord[],
): DetachedVertex {
  const vertex = new DetachedVertex(id, label);
  for (const property of properties) vertex.ownProperties.push(detachedProperty(property, vertex));
  return vertex;
}

function vertex(json: Json, decoder: GraphsonDecoder): DetachedVertex {
  const { id, label, properties } = decodeStar(decoder.record(json, 'a vertex'), decoder);
  return detachedVertex(id ?? null, label, properties);
}

function edge(json: Json, decoder: GraphsonDecoder): DetachedEdge {
  const record = decoder.record(json, 'an edge');
  const { id, label, from, to, keys, values } = decodeEdge(record, decoder);
  const end = (endId: Value, name: string) =>
    new DetachedVertex(endId, decoder.string(record.get(name) ?? 'vertex', 'a label'));

  const detached = new DetachedEdge(id ?? null, label, end(from, 'outVLabel'), end(to, 'inVLabel'));
  attach(
    detached,
    keys.map((key, i) => [key, values[i]]),
  );
  return detached;
}

function vertexProperty(json: Json, decoder: GraphsonDecoder): DetachedVertexProperty {
  const key = decoder.string(decoder.record(json, 'a property').need('label', 'a property'), 'a key');
  return detachedProperty(decodeVertexProperty(key, json, decoder));
}

function property(json: Json, decoder: GraphsonDecoder): Property {
  const record = decoder.record(json, 'a property');
  return new Property(
    decoder.string(record.need('key', 'a property'), 'a key'),
    decoder.decode(record.get('value') ?? null),
  );
}

function path(json: Json, decoder: GraphsonDecoder): Path {
  const record = decoder.record(json, 'a path');
  const objects = decoder.all(decoder.array(record.need('objects', 'a path'), 'a list'));
  const labels = decoder.array(record.need('labels', 'a path'), 'a list');

  const labelsAt = (i: number) =>
    decoder.array(labels[i] ?? [], 'labels').map((name) => decoder.string(name, 'a label'));
  return new Path(
    objects,
    objects.map((_, i) => labelsAt(i)),
  );
}

function tree(json: Json, decoder: GraphsonDecoder): Tree {
  const result = new Tree();
  for (const item of decoder.array(json, 'a tree')) {
    const branch = decoder.record(item, 'a branch');
    result.set(
      decoder.decode(branch.need('key', 'a branch')),
      tree(branch.need('value', 'a branch'), decoder),
    );
  }
  return result;
}

function traverser(json: Json, decoder: GraphsonDecoder): BulkedValue {
  const record = decoder.record(json, 'a traverser');
  return new BulkedValue(
    decoder.decode(record.get('value') ?? null),
    numberIn(decoder.decode(record.get('bulk') ?? 1)),
  );
}

function stepsIn(json: Json, decoder: GraphsonDecoder): StepMetrics[] {
  const steps = decoder.array(decoder.record(json, 'metrics').get('metrics') ?? [], 'a list of metrics');

  return steps.map((step) => {
    const record = decoder.record(step, 'metrics');
    const counts = new Map(entriesOf(record.get('counts'), decoder));
    const annotations = entriesOf(record.get('annotations'), decoder).filter(([key]) => key !== 'percentDur');
    return {
      name: decoder.string(record.need('name', 'a step'), 'a name'),
      count: numberIn(counts.get('elementCount') ?? 0),
      traversers: numberIn(counts.get('traverserCount') ?? 0),
      milliseconds: numberIn(decoder.decode(record.need('dur', 'a step'))),
      nested: stepsIn(step, decoder),
      annotations: new Map(annotations.map(([key, value]) => [key, textOf(value)])),
    };
  });
}

function explanation(json: Json, decoder: GraphsonDecoder): Explanation {
  const record = decoder.record(json, 'an explanation');
  const planOf = (steps: Json = []) => listText(decoder.all(decoder.array(steps, 'a list of steps')));
  const categories = Object.keys(CATEGORY_CLASSES) as StrategyCategory[];

  const rows = decoder.array(record.get('intermediate') ?? [], 'a list of strategies').map((item) => {
    const row = decoder.record(item, 'a strategy');
    return {
      strategy: decoder.string(row.need('strategy', 'a strategy'), 'a name'),
      category: categories.find((name) => CATEGORY_CLASSES[name] === row.get('category')) ?? 'provider',
      plan: planOf(row.get('traversal')),
    };
  });
  return new Explanation(planOf(record.get('original')), rows);
}

function javaClass(json: Json, decoder: GraphsonDecoder): JavaClass {
  const name = decoder.string(json, 'the name of a class');
  return new JavaClass(name.slice(name.lastIndexOf('.') + 1), name);
}

function tokenReader(type: string, tokens: Record<string, Value>): TypeReader {
  return (json, decoder) => {
    const name = decoder.string(json, 'a name');
    if (!Object.hasOwn(tokens, name)) throw new Malformed(`${type} has no constant ${quoted(name)}`);
    return tokens[name];
  };
}

export const COMPOSITE_TYPES = new Map<string, TypeReader>([
  ['g:List', (json, decoder) => decoder.all(decoder.array(json, 'a list'))],
  ['g:Set', (json, decoder) => new ValueSet(decoder.all(decoder.array(json, 'a set')))],
  ['g:Map', (json, decoder) => ValueMap.of(pairs(json, decoder))],
  ['g:BulkSet', bulkSet],
  ['g:Vertex', vertex],
  ['g:Edge', edge],
  ['g:VertexProperty', vertexProperty],
  ['g:Property', property],
  ['g:Path', path],
  ['g:Tree', tree],
  ['g:Traverser', traverser],
  ['g:TraversalMetrics', (json, decoder) => new TraversalMetrics(stepsIn(json, decoder))],
  ['g:TraversalExplanation', explanation],
  ['g:Class', javaClass],
  ...Object.entries(ENUMS).map(([type, tokens]) => [`g:${type}`, tokenReader(type, tokens)] as const),
]);
