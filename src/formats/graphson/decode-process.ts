/** The types that only messages hold: a traversal and its parts, whole graphs, and JanusGraph's. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { StrategySpec } from '../../bytecode/classes.ts';
import { JanusPredicate, LambdaText } from '../../bytecode/foreign.ts';
import { classNamed } from '../../bytecode/strategy-classes.ts';
import { STRATEGY_SETTINGS } from '../../bytecode/strategy-settings.ts';
import { fromWire, predicateFrom } from '../../bytecode/wire.ts';
import { graphOf } from '../../graph/copy.ts';
import { VendorValue } from '../../values/carried.ts';
import { Edge, Vertex } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Malformed } from '../faults.ts';
import { Geoshape, type Shape } from '../wire/geoshape.ts';
import type { GraphsonDecoder } from './decode.ts';
import type { TypeReader } from './decode-composites.ts';
import { entriesOf } from './decode-elements.ts';
import { encodeGraphson } from './encode.ts';
import { type Json, jsonText } from './json.ts';

/** A function that decodes the members of an object, by name. */
function fieldsOf(json: Json, decoder: GraphsonDecoder, what: string): (name: string) => Value {
  const record = decoder.record(json, what);
  return (name) => decoder.decode(record.need(name, what));
}

const readBytecode: TypeReader = (json, decoder) => {
  const record = decoder.record(json, 'bytecode');
  const instructions = (key: string) =>
    decoder.array(record.get(key) ?? [], 'a list of instructions').map((item): Instruction => {
      const [name = null, ...args] = decoder.array(item, 'an instruction');
      return { name: decoder.string(name, "a step's name"), args: decoder.all(args) };
    });
  return fromWire(new Bytecode(instructions('source'), instructions('step')));
};

const readPredicate: TypeReader = (json, decoder) => {
  const field = fieldsOf(json, decoder, 'a predicate');
  const [name, operand] = [textOf(field('predicate')), field('value')];
  const isSpread = ['and', 'or', 'within', 'without', 'between', 'inside', 'outside'].includes(name);
  return predicateFrom(name, (isSpread && collectionItems(operand)) || [operand]);
};

const readLambda: TypeReader = (json, decoder) => {
  const field = fieldsOf(json, decoder, 'a lambda');
  return new LambdaText(
    textOf(field('script')),
    Number(textOf(field('arguments'))),
    textOf(field('language')),
  );
};

/** Up to 3.7 the settings are the whole object; from 3.8 they are its `conf`. */
function strategyReader(name?: string): TypeReader {
  return (json, decoder) => {
    const record = decoder.record(json, 'a strategy');
    const settings = ValueMap.of(entriesOf(record.get('conf') ?? record, decoder));
    settings.delete('fqcn');

    const className = () =>
      classNamed(decoder.string(record.need('fqcn', 'a strategy'), 'a class')).simpleName;
    return new StrategySpec(name ?? className(), settings);
  };
}

const readGraph: TypeReader = (json, decoder) => {
  const field = fieldsOf(json, decoder, 'a graph');
  const [vertices, edges] = [collectionItems(field('vertices')), collectionItems(field('edges'))];
  if (vertices?.every((item) => item instanceof Vertex) && edges?.every((item) => item instanceof Edge))
    return graphOf(vertices, edges);
  throw new Malformed('a graph is not made of vertices and edges');
};

const COORDINATE_DEPTHS = new Map(
  Object.entries({
    Point: 1,
    Circle: 1,
    LineString: 2,
    MultiPoint: 2,
    Polygon: 3,
    MultiLineString: 3,
    MultiPolygon: 4,
  }),
);

function hasDepth(coordinates: unknown, depth: number): boolean {
  if (depth === 0) return typeof coordinates === 'number';
  if (!Array.isArray(coordinates) || (depth === 1 && coordinates.length !== 2)) return false;
  return coordinates.every((part) => hasDepth(part, depth - 1));
}

function isShape(candidate: unknown): candidate is Shape {
  const { type, coordinates, geometries, radius }: Record<string, unknown> = Object(candidate);
  if (type === 'GeometryCollection') return Array.isArray(geometries) && geometries.every(isShape);

  const depth = COORDINATE_DEPTHS.get(String(type));
  return (
    depth !== undefined && hasDepth(coordinates, depth) && (type !== 'Circle' || typeof radius === 'number')
  );
}

const readGeoshape: TypeReader = (json, decoder) => {
  const plain = encodeGraphson(decoder.decode(json), { version: 3, typed: false });
  const { geometry, coordinates }: Record<string, unknown> = Object(JSON.parse(plain));
  const shape = geometry ?? { type: 'Point', coordinates };
  return isShape(shape) ? new Geoshape(shape) : new VendorValue('janusgraph:Geoshape', jsonText(json), plain);
};

const readJanusPredicate: TypeReader = (json, decoder) => {
  const field = fieldsOf(json, decoder, 'a predicate');
  return new JanusPredicate(textOf(field('predicate')), field('value'));
};

export const processTypes = (): [string, TypeReader][] => [
  ['g:Bytecode', readBytecode],
  ['g:Binding', (json, decoder) => fieldsOf(json, decoder, 'a binding')('value')],
  ['g:P', readPredicate],
  ['g:TextP', readPredicate],
  ['g:Lambda', readLambda],
  ['g:TraversalStrategy', strategyReader()],
  ...Array.from(STRATEGY_SETTINGS.keys(), (name): [string, TypeReader] => [
    `g:${name}`,
    strategyReader(name),
  ]),
  ['tinker:graph', readGraph],
  ['janusgraph:Geoshape', readGeoshape],
  ['janusgraph:JanusGraphP', readJanusPredicate],
];
