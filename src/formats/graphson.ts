import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { order } from '../values/compare.ts';
import { FileError } from '../values/errors.ts';
import { double, float } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';

type Typed = string | boolean | { '@type': string; '@value': number };
type Properties = Record<string, Typed>;

interface VertexLine {
  id: Typed;
  label: string;
  outE?: Record<string, { id: Typed; inV: Typed; properties?: Properties }[]>;
  properties?: Record<string, { id: Typed; value: Typed; properties?: Properties }[]>;
}

const NUMBER_TYPES: Record<string, (n: number) => Value> = {
  'g:Int32': (n) => n,
  'g:Int64': BigInt,
  'g:Float': float,
  'g:Double': double,
};

function decode(json: Typed): Value {
  if (typeof json !== 'object') return json;
  if (!Object.hasOwn(NUMBER_TYPES, json['@type']))
    throw new FileError(`cannot read the type ${json['@type']}`);
  return NUMBER_TYPES[json['@type']](json['@value']);
}

const decodeAll = (properties: Properties = {}) =>
  Object.entries(properties).map(([key, json]) => [key, decode(json)] as const);

/** Reads GraphSON 3 with one vertex a line. */
export function readGraphson(path: string, graph: TinkerGraph): void {
  const bytes = readFileSync(path);
  const text = (path.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
  const lines = text
    .trim()
    .split('\n')
    .map((line): VertexLine => JSON.parse(line));

  const edges = lines.flatMap((line) => {
    const from = graph.addVertex(line.label, decode(line.id));
    for (const [key, properties] of Object.entries(line.properties ?? {})) {
      for (const { id, value, properties: meta } of properties) {
        from.setProperty(key, decode(value), { cardinality: 'list', id: decode(id), meta: decodeAll(meta) });
      }
    }
    return Object.entries(line.outE ?? {}).flatMap(([label, all]) =>
      all.map((json) => ({ from, label, id: decode(json.id), json })),
    );
  });

  // The file groups edges by vertex; their ids give back the order in which they were added.
  for (const { from, label, id, json } of edges.sort((a, b) => order(a.id, b.id))) {
    const to = graph.vertex(decode(json.inV));
    if (!to) throw new FileError(`${path}: the edge ${id} leads to a vertex that is not in the file`);

    const edge = graph.addEdge(label, from, to, id);
    for (const [key, value] of decodeAll(json.properties)) edge.setProperty(key, value);
  }
}
