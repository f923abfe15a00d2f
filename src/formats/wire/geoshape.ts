/** JanusGraph's shapes, with their text and their GraphSON. */
import { VendorValue } from '../../values/carried.ts';

export type Point = [longitude: number, latitude: number];

/** GeoJSON, with JanusGraph's circle, whose radius is in kilometres, and its box from south-west to north-east. */
export type Shape =
  | { type: 'Point'; coordinates: Point }
  | { type: 'Circle'; coordinates: Point; radius: number }
  | { type: 'Box' | 'LineString' | 'MultiPoint'; coordinates: Point[] }
  | { type: 'Polygon' | 'MultiLineString'; coordinates: Point[][] }
  | { type: 'MultiPolygon'; coordinates: Point[][][] }
  | { type: 'GeometryCollection'; geometries: Shape[] };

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
