/** JanusGraph's predicates, shapes and edge ids, which only a server gives meaning to. */
import { JanusPredicate } from '../../bytecode/foreign.ts';
import { Geoshape, type Point } from '../../formats/wire/geoshape.ts';
import { relationIdentifier } from '../../formats/wire/relation-identifier.ts';
import { QueryError } from '../../values/errors.ts';
import { collectionItems } from '../../values/members.ts';
import { double, isNumeric, toDouble } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import { spread } from '../gremlin/arguments.ts';
import { given, text } from '../library/arguments.ts';
import { type CallSite, type ClassDefinition, methodTable, type StaticMethod } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';

const TEXT_TESTS = [
  'Contains',
  'ContainsPrefix',
  'ContainsRegex',
  'ContainsFuzzy',
  'ContainsPhrase',
  'Prefix',
  'Regex',
  'Fuzzy',
];
const GEO_TESTS = ['Intersect', 'Within', 'Disjoint', 'Contains'];

function predicates(names: string[]): Record<string, StaticMethod> {
  const make =
    (name: string): StaticMethod =>
    ([operand]) =>
      new JanusPredicate(name, given(operand));
  return Object.fromEntries(names.map((name) => [name, make(name)]));
}

const textPredicates = predicates(TEXT_TESTS.flatMap((test) => [`text${test}`, `textNot${test}`]));
const geoPredicates = predicates(GEO_TESTS.map((test) => `geo${test}`));

function numbers(args: readonly Value[], count: number, site: CallSite): number[] {
  if (args.length !== count)
    throw new QueryError(`${site.name}() takes ${count} numbers here, got ${args.length}`);
  return args.map((arg) => {
    if (!isNumeric(arg)) throw new WrongArgument('a number', arg);
    return toDouble(arg);
  });
}

function pointAt(latitude: number, longitude: number): Point {
  if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return [longitude, latitude];
  throw new QueryError(`there is no place at latitude ${latitude} and longitude ${longitude}`);
}

/** Unlike the other shapes, JanusGraph's lines and polygons take the longitude first. */
function pointsIn(args: Value[], site: CallSite): Point[] {
  return spread(args).map((pair) => {
    const [longitude, latitude] = numbers(collectionItems(pair) ?? [pair], 2, site);
    return pointAt(latitude, longitude);
  });
}

const shapes: Record<string, StaticMethod> = {
  point(args, site) {
    const [latitude, longitude] = numbers(args, 2, site);
    return new Geoshape({ type: 'Point', coordinates: pointAt(latitude, longitude) });
  },
  circle(args, site) {
    const [latitude, longitude, radius] = numbers(args, 3, site);
    return new Geoshape({ type: 'Circle', coordinates: pointAt(latitude, longitude), radius });
  },
  box(args, site) {
    const [south, west, north, east] = numbers(args, 4, site);
    return new Geoshape({ type: 'Box', coordinates: [pointAt(south, west), pointAt(north, east)] });
  },
  line: (args, site) => new Geoshape({ type: 'LineString', coordinates: pointsIn(args, site) }),
  polygon: (args, site) => new Geoshape({ type: 'Polygon', coordinates: [pointsIn(args, site)] }),
};

function centreOf({ shape }: Geoshape): Point {
  if (shape.type === 'Point' || shape.type === 'Circle') return shape.coordinates;
  throw new QueryError(`a ${shape.type} is not at one point`);
}

export const geoshapeTable = methodTable((value) => value instanceof Geoshape, {
  getPoint: (self) => new Geoshape({ type: 'Point', coordinates: centreOf(self) }),
  getLongitude: (self) => double(centreOf(self)[0]),
  getLatitude: (self) => double(centreOf(self)[1]),
});

export const janusClasses: ClassDefinition[] = [
  { name: 'Text', methods: textPredicates },
  { name: 'Geo', methods: geoPredicates },
  { name: 'Geoshape', methods: shapes },
  {
    name: 'RelationIdentifier',
    methods: { parse: ([id]) => relationIdentifier(text(id)) },
  },
];

export const janusFunctions = { ...textPredicates, ...geoPredicates };
