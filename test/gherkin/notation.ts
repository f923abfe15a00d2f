/** The suite's notation for values, such as `d[29].i`, `v[marko]` and `l[a,b]`. */
import { Direction, Merge, T } from '../../src/bytecode/tokens.ts';
import { numberLiteral } from '../../src/script/number-literals.ts';
import { DateTime } from '../../src/values/dates.ts';
import { MapEntry, ValueMap } from '../../src/values/map.ts';
import { Path } from '../../src/values/path.ts';
import { BulkSet, ValueSet } from '../../src/values/set.ts';
import { textOf, typeNameOf } from '../../src/values/text.ts';
import { Uuid } from '../../src/values/uuid.ts';

const nameOf = (vertex) => vertex.properties(['name'])[0]?.value;

function found(elements, matches, text) {
  const element = [...elements].find(matches);
  if (!element) throw new Error(`the graph has no ${text}`);
  return element;
}

function findEdge(graph, text) {
  const describe = (edge) => `${nameOf(edge.outVertex)}-${edge.label}->${nameOf(edge.inVertex)}`;
  return found(graph.edges(), (edge) => describe(edge) === text, `edge ${text}`);
}

function findProperty(graph, text) {
  const [, name, key, value] = /^(.+?)-(.+)->(.+)$/.exec(text);
  const wanted = fingerprint(readValue(value, graph));
  const vertex = found(graph.vertices(), (each) => nameOf(each) === name, `vertex ${name}`);
  return found(
    vertex.properties([key]),
    (property) => fingerprint(property.value) === wanted,
    `property ${text}`,
  );
}

function fromJson(json, graph) {
  if (typeof json === 'string') return readValue(json, graph);
  if (Array.isArray(json)) return json.map((item) => fromJson(item, graph));
  if (json === null || typeof json !== 'object') return json;
  return ValueMap.of(
    Object.entries(json).map(([key, value]) => [readValue(key, graph), fromJson(value, graph)]),
  );
}

// JSON.parse would make an Integer of 1.0.
const BARE_FRACTION = /"(?:[^"\\]|\\.)*"|(-?\d+\.\d+)/g;
const markDouble = (match, digits) => (digits ? `"d[${digits}].d"` : match);

const items = (text, graph) =>
  text === '' ? [] : text.split(',').map((item) => readValue(item.trim(), graph));

const READERS = {
  m: (text, graph) => fromJson(JSON.parse(text.replace(BARE_FRACTION, markDouble)), graph),
  l: items,
  s: (text, graph) => new ValueSet(items(text, graph)),
  p: (text, graph) => new Path(items(text, graph), []),
  d: (text, _, suffix) =>
    /NaN|Infinity/.test(text) ? Number(text) : numberLiteral(text + suffix, 'gremlin-lang'),
  v: (text, graph) => found(graph.vertices(), (vertex) => nameOf(vertex) === text, `vertex ${text}`),
  e: (text, graph) => findEdge(graph, text),
  vp: (text, graph) => findProperty(graph, text),
  str: (text) => text,
  dt: (text) => DateTime.parse(text),
  uuid: (text) => Uuid.parse(text),
  t: (text) => T[text],
  D: (text) => ({ ...Direction, from: Direction.OUT, to: Direction.IN })[text],
  M: (text) => Merge[text],
};

export function readValue(text, graph) {
  if (['null', 'true', 'false'].includes(text)) return JSON.parse(text);

  const [, kind, inner, suffix = ''] = /^(\w+)\[(.*)\](?:\.(\w+))?$/s.exec(text) ?? [];
  if (!Object.hasOwn(READERS, kind)) return text;

  const value = READERS[kind](inner, graph, suffix);
  if (suffix === 'id') return value.id;
  return suffix === 'sid' ? textOf(value.id) : value;
}

/** Text that is the same for two values only if they have the same types throughout. Maps and sets have no order. */
export function fingerprint(value) {
  const all = (members) => [...members].map(fingerprint);

  if (Array.isArray(value) || value instanceof BulkSet) return `[${all(value)}]`;
  if (value instanceof Path) return `path[${all(value)}]`;
  if (value instanceof ValueSet) return `set[${all(value).sort()}]`;
  // The suite has no notation for an entry, and writes it as a map.
  if (value instanceof MapEntry) return fingerprint(ValueMap.of([[value.key, value.value]]));
  if (value instanceof ValueMap) return `{${Array.from(value, (entry) => all(entry).join(': ')).sort()}}`;

  return `${typeNameOf(value)}(${JSON.stringify(textOf(value))}${value?.id === undefined ? '' : ` #${value.id}`})`;
}
