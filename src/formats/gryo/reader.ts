/**
 * A Gryo file is a record for each vertex, between a header and a terminator:
 *
 *   the properties of its edges, and those of its properties: each a map from an id to a map, or null
 *   its id and label
 *   its in-edges, and its out-edges: by label, each edge's id and far end
 *   its properties: by key, each one's id and value
 */
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import type { Chunks } from '../bytes/input.ts';
import { Malformed } from '../faults.ts';
import type { Loader } from '../loading/loader.ts';
import type { EdgeRecord, Star, VertexPropertyRecord } from '../loading/records.ts';
import { StarLoader } from '../loading/star-loader.ts';
import { HEADER, NEW_OBJECT, STAR_VERSION, TERMINATOR } from './classes.ts';
import { KryoInput } from './input.ts';
import { ObjectReader } from './object-reader.ts';

const NO_PROPERTIES = new ValueMap();

function asName(value: Value): string {
  if (typeof value !== 'string') throw new Malformed('a label or a key is not a string');
  return value;
}

function asMap(value: Value | undefined): ValueMap {
  if (value === undefined || value === null) return NO_PROPERTIES;
  if (!(value instanceof ValueMap)) throw new Malformed('properties are not a map');
  return value;
}

class StarReader {
  private readonly objects: ObjectReader;

  constructor(private readonly input: KryoInput) {
    this.objects = new ObjectReader(input);
  }

  read(): Star {
    const { input, objects } = this;
    if (
      !input.take(HEADER.length).equals(HEADER) ||
      input.byte() !== NEW_OBJECT ||
      input.byte() !== STAR_VERSION
    ) {
      throw new Malformed("expected Gryo's header before a vertex");
    }

    objects.startRecord();
    const edgeProperties = asMap(objects.object('HashMap'));
    const metaProperties = asMap(objects.object('HashMap'));
    const id = objects.any();
    const label = asName(objects.object('String'));

    const edge = (edgeLabel: string, edgeId: Value, from: Value, to: Value): EdgeRecord => {
      const properties = asMap(edgeProperties.get(edgeId));
      const keys = properties.keys().map(asName);
      return { id: edgeId ?? undefined, label: edgeLabel, from, to, keys, values: properties.values() };
    };
    const property = (key: string, propertyId: Value, value: Value): VertexPropertyRecord => {
      const meta = asMap(metaProperties.get(propertyId));
      const byKey =
        meta.size === 0 ? undefined : new Map([...meta].map(([name, one]) => [asName(name), one]));
      return { id: propertyId, key, value, meta: byKey };
    };

    const inEdges = this.groupedPairs((edgeLabel, edgeId, far) => edge(edgeLabel, edgeId, far, id));
    const outEdges = this.groupedPairs((edgeLabel, edgeId, far) => edge(edgeLabel, edgeId, id, far));
    const properties = this.groupedPairs(property);

    if (!input.take(TERMINATOR.length).equals(TERMINATOR))
      throw new Malformed('a vertex does not end where it should');
    return { id, label, properties, inEdges, outEdges };
  }

  /** Edges and properties have the same layout: whether there are any, then names, each with pairs of objects. */
  private groupedPairs<Item>(make: (name: string, first: Value, second: Value) => Item): Item[] {
    const { input, objects } = this;
    const items: Item[] = [];
    if (input.byte() === 0) return items;

    for (let groups = input.count(input.signedVarint()); groups > 0; groups--) {
      const name = asName(objects.object('String'));
      for (let pairs = input.count(input.signedVarint()); pairs > 0; pairs--) {
        items.push(make(name, objects.any(), objects.any()));
      }
    }
    return items;
  }
}

export function readGryo(bytes: Chunks, loader: Loader): void {
  const input = new KryoInput(bytes);
  const reader = new StarReader(input);
  const stars = new StarLoader(loader);

  loader.locating(
    () => input.offset,
    () => {
      while (!input.isAtEnd) {
        const start = input.offset;
        stars.add(reader.read(), start);
      }
    },
  );
}
