import { STEPS } from '../../../bytecode/signatures.ts';
import { Direction, isToken } from '../../../bytecode/tokens.ts';
import type { Side } from '../../../graph/adjacency.ts';
import type { StoredEdge } from '../../../graph/stored-edge.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import { Edge, Element, Vertex } from '../../../values/elements.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueSet } from '../../../values/set.ts';
import type { Value } from '../../../values/value.ts';
import { given, text } from '../../library/arguments.ts';
import { methodTable } from '../../methods.ts';
import { ItemIterator } from '../../runtime/sequences.ts';
import { aToken, expecting, texts } from '../arguments.ts';
import { action } from '../tables.ts';
import { readKeyValues } from './key-values.ts';
import { EMPTY_PROPERTY, EMPTY_VERTEX_PROPERTY, propertyValue, soleProperty } from './property-methods.ts';
import { graphOf, stored, storedVertex } from './stored.ts';

const aVertex = expecting('a vertex', (value) => value instanceof Vertex);

function setVertexProperty(vertex: StoredVertex, args: Value[]): Value {
  const cardinality = isToken(args[0], 'Cardinality') ? args[0].name : undefined;
  const [key, value, ...rest] = cardinality ? args.slice(1) : args;
  const { id, properties: meta } = readKeyValues(rest);

  const property = vertex.graph.atomically(() =>
    vertex.setProperty(text(key), given(value), { cardinality, id, meta }),
  );
  return property ?? EMPTY_VERTEX_PROPERTY;
}

/** With a key alone it reads, and with a value it writes. */
export function elementProperty(element: Element, args: Value[]): Value {
  if (args.length > 1) {
    const owner = stored(element);
    if (owner instanceof StoredVertex) return setVertexProperty(owner, args);

    if (args.length > 2)
      throw new QueryError("only a vertex's properties can have a cardinality or properties");
    owner.setProperty(text(args[0]), args[1]);
  }

  const found = soleProperty(element, text(args[0]));
  return found ?? (element instanceof Vertex ? EMPTY_VERTEX_PROPERTY : EMPTY_PROPERTY);
}

function elementHint(element: Element, name: string): string | undefined {
  if (element.properties([name]).length > 0) return `read a property with value('${name}')`;
  if (!STEPS.has(name)) return undefined;
  return `steps belong to traversals: start one from the element, as in g.${element instanceof Edge ? 'E' : 'V'}(x).${name}()`;
}

export const elementMethods = methodTable(
  (value) => value instanceof Element,
  {
    id: (self) => self.id,
    getId: (self) => self.id,
    label: (self) => self.label,
    getLabel: (self) => self.label,
    graph: (self) => graphOf(stored(self)),
    keys: (self) => new ValueSet(self.properties().map(({ key }) => key)),
    property: elementProperty,
    properties: (self, keys) => new ItemIterator(self.properties(texts(keys))),
    value: (self, [key]) => propertyValue(self, text(key)),
    values: (self, keys) => new ItemIterator(self.properties(texts(keys)).map(({ value }) => value)),
    remove: action((self) => stored(self).remove()),
  },
  elementHint,
);

function sidesOf(direction: Value | undefined): Side[] {
  const token = aToken('Direction', direction);
  if (token === Direction.BOTH) return ['out', 'in'];
  return [token === Direction.OUT ? 'out' : 'in'];
}

/** Gives something for each edge that `direction, labels...` picks. */
function incident(give: (edge: StoredEdge, side: Side) => Value) {
  return (vertex: Vertex, [direction, ...labels]: Value[]) => {
    const own = storedVertex(vertex);
    const wanted = [...new Set(texts(labels))];

    const found: Value[] = [];
    for (const side of sidesOf(direction)) {
      for (const edge of own.edges(side, wanted)) found.push(give(edge, side));
    }
    return new ItemIterator(found);
  };
}

function addEdge(vertex: Vertex, [label, other, ...keyValues]: Value[]): Edge {
  const from = storedVertex(vertex);
  const edgeLabel = text(label);
  const to = storedVertex(aVertex(other));
  const { id, properties } = readKeyValues(keyValues);

  return from.graph.atomically(() => {
    const edge = from.graph.addEdge(edgeLabel, from, to, id);
    for (const [key, value] of properties) edge.setProperty(key, value);
    return edge;
  });
}

export const vertexMethods = methodTable((value) => value instanceof Vertex, {
  addEdge,
  edges: incident((edge) => edge),
  vertices: incident((edge, side) => (side === 'out' ? edge.inVertex : edge.outVertex)),
});

export const edgeMethods = methodTable((value) => value instanceof Edge, {
  outVertex: (self) => self.outVertex,
  getOutVertex: (self) => self.outVertex,
  inVertex: (self) => self.inVertex,
  getInVertex: (self) => self.inVertex,
  bothVertices: (self) => new ItemIterator([self.outVertex, self.inVertex]),
  vertices: (self, [direction]) =>
    new ItemIterator(sidesOf(direction).map((side) => (side === 'out' ? self.outVertex : self.inVertex))),
});
