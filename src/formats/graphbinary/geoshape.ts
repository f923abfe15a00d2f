/** JanusGraph's shapes in GraphBinary, which puts the latitude first. */

import { Malformed } from '../faults.ts';
import type { Point, Shape } from '../wire/geoshape.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';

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
