/** JanusGraph's shapes. Its GraphBinary puts the latitude first; its GraphSON and its text, the longitude. */
import { VendorValue } from '../../values/carried.ts';
import { Malformed } from '../faults.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';

export type Point = [longitude: number, latitude: number];

/** GeoJSON, with JanusGraph's circle, whose radius is in kilometres, and its box from south-west to north-east. */
export type Shape =
  | { type: 'Point'; coordinates: Point }
  | { type: 'Circle'; coordinates: Point; radius: number }
  | { type: 'Box' | 'LineString' | 'MultiPoint'; coordinates: Point[] }
  | { type: 'Polygon' | 'MultiLineString'; coordinates: Point[][] }
  | { type: 'MultiPolygon'; coordinates: Point[][][] }
  | { type: 'GeometryCollection'; geometries: Shape[] };

/** In the order of their codes. */
const KINDS = [
  'Point',
  'Circle',
  'Box',
  'LineString',
  'Polygon',
  'MultiPoint',
  'MultiLineString',
  'MultiPolygon',
  'GeometryCollection',
] as const;

const FORMAT_VERSION = 2;
const MAX_NESTING = 16;
const KILOMETRES_PER_DEGREE = (6371.0087714 * Math.PI) / 180;

const rounded = (n: number) => String(Number(n.toFixed(6)));

function coordinatesText(nested: Point | Point[] | Point[][] | Point[][][]): string {
  const parts = nested.map((part) => (typeof part === 'number' ? rounded(part) : coordinatesText(part)));
  return typeof nested[0] === 'number' ? parts.join(' ') : `(${parts.join(', ')})`;
}

/** Well-known text, which is how JanusGraph prints a shape. */
function textOfShape(shape: Shape): string {
  switch (shape.type) {
    case 'Point':
      return `POINT ${coordinatesText([shape.coordinates])}`;
    case 'Circle':
      return `BUFFER (POINT ${coordinatesText([shape.coordinates])}, ${rounded(shape.radius / KILOMETRES_PER_DEGREE)})`;
    case 'Box': {
      const [[west, south], [east, north]] = shape.coordinates;
      return `ENVELOPE (${[west, east, north, south].map(rounded).join(', ')})`;
    }
    case 'GeometryCollection':
      return `GEOMETRYCOLLECTION (${shape.geometries.map(textOfShape).join(',')})`;
    default:
      return `${shape.type.toUpperCase()} ${coordinatesText(shape.coordinates)}`;
  }
}

function geoJson(shape: Shape): object {
  if (shape.type === 'Circle') return { ...shape, properties: { radius_units: 'km' } };
  if (shape.type === 'GeometryCollection') return { ...shape, geometries: shape.geometries.map(geoJson) };
  if (shape.type !== 'Box') return shape;

  const [[west, south], [east, north]] = shape.coordinates;
  const ring = [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
    [west, south],
  ];
  return { type: 'Polygon', coordinates: [ring] };
}

export class Geoshape extends VendorValue {
  constructor(readonly shape: Shape) {
    const json = shape.type === 'Point' ? { coordinates: shape.coordinates } : { geometry: geoJson(shape) };
    super('janusgraph:Geoshape', JSON.stringify(json), textOfShape(shape));
  }
}

export function readShape(input: ByteReader, depth = 0): Shape {
  if (input.byte() !== FORMAT_VERSION)
    throw new Malformed('a Geoshape is in the layout of JanusGraph 0.6', 'connect with --wire graphson3');

  const point = (): Point => {
    const latitude = input.double();
    return [input.double(), latitude];
  };
  const points = () => input.many(point);
  const member = () => {
    if (input.byte() !== 0 || depth > MAX_NESTING) throw new Malformed('a Geoshape has a broken member');
    return readShape(input, depth + 1);
  };

  const type: Shape['type'] | undefined = KINDS[input.int()];
  switch (type) {
    case 'Point':
      return { type, coordinates: point() };
    case 'Circle':
      return { type, coordinates: point(), radius: input.double() };
    case 'Box':
      return { type, coordinates: [point(), point()] };
    case 'LineString':
    case 'MultiPoint':
      return { type, coordinates: points() };
    case 'Polygon':
      return { type, coordinates: [points()] };
    case 'MultiLineString':
      return { type, coordinates: input.many(points) };
    case 'MultiPolygon':
      return { type, coordinates: input.many(() => [points()]) };
    case 'GeometryCollection':
      return { type, geometries: input.many(member) };
    default:
      throw new Malformed('a Geoshape is of an unknown kind');
  }
}

export function writeShape(output: ByteWriter, shape: Shape): ByteWriter {
  const point = ([longitude, latitude]: Point) => output.double(latitude).double(longitude);
  const points = (list: Point[]) => output.many(list, point);

  output.byte(FORMAT_VERSION).int(KINDS.indexOf(shape.type));
  switch (shape.type) {
    case 'Point':
      return point(shape.coordinates);
    case 'Circle':
      return point(shape.coordinates).double(shape.radius);
    case 'Box':
      point(shape.coordinates[0]);
      return point(shape.coordinates[1]);
    case 'LineString':
    case 'MultiPoint':
      return points(shape.coordinates);
    case 'Polygon':
      return points(shape.coordinates[0]);
    case 'MultiLineString':
      return output.many(shape.coordinates, points);
    case 'MultiPolygon':
      return output.many(shape.coordinates, ([outline]) => points(outline));
    case 'GeometryCollection':
      return output.many(shape.geometries, (member) => writeShape(output.byte(0), member));
  }
}
