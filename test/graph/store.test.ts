import { deepStrictEqual, ok, strictEqual, throws } from 'node:assert';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ANY_LABEL } from '../../src/graph/adjacency.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { ValueIndex } from '../../src/graph/value-index.ts';
import { equivalent } from '../../src/values/equivalence.ts';
import { double, float } from '../../src/values/numbers.ts';
import { Model, removeProperties, setProperty } from './model.ts';

const KEYS = ['a', 'b', 'c'];
const LABELS = ['x', 'y'];
const VALUES = [0, 1, 1n, 2n ** 60n, 0.5, double(1), float(1), 'one', '', true, [1, 2], null];
const IDS = [0, 1, 2, 0n, 3n, 9n, -1, 2 ** 30, 'v', 0.5];

/** The store and the model side by side, with what is needed to check marks and readers. */
class World {
  model = new Model();
  marks = [];
  readers = [];

  constructor(readonly graph: TinkerGraph) {}

  get storesNull() {
    return this.graph.settings.allowNullPropertyValues;
  }

  /** Runs `change` on one of the elements, as the model and as the store have it. */
  onVertex(pick, change) {
    const vertex = this.model.vertices[pick % this.model.vertices.length];
    if (vertex) change(vertex, this.graph.vertexAt(vertex.slot));
  }

  onEdge(pick, change) {
    const edge = this.model.edges[pick % this.model.edges.length];
    if (edge) change(edge, this.graph.edgeAt(edge.slot));
  }

  onProperty(pick, which, change) {
    this.onVertex(pick, (vertex, stored) => {
      const position = which % vertex.properties.length;
      if (vertex.properties.length > 0)
        change(vertex, vertex.properties[position], stored.properties()[position]);
    });
  }
}

function addElement(siblings, chosenId, add, ends = {}) {
  const isTaken = (id) => siblings.some((other) => equivalent(other.id, id));
  if (chosenId !== undefined && isTaken(chosenId)) return throws(add, /already exists/);

  const { id, label, slot } = add();
  ok(!isTaken(id) && (chosenId === undefined || equivalent(id, chosenId)));
  siblings.push({ id, label, slot, ...ends, properties: [] });
}

const pick = fc.nat(50);
const key = fc.constantFrom(...KEYS);
const label = fc.constantFrom(...LABELS);
const value = fc.constantFrom(...VALUES);
const id = fc.option(fc.constantFrom(...IDS), { nil: undefined, freq: 2 });
const side = fc.constantFrom('out', 'in');

/** Each move is its weight, its parameters, and what it does to both graphs. */
const MOVES = {
  addVertex: [
    4,
    [label, id],
    ({ graph, model }, label, id) => addElement(model.vertices, id, () => graph.addVertex(label, id)),
  ],

  addEdges: [
    5,
    [pick, pick, label, id, fc.constantFrom(1, 1, 2, 20)],
    (world, a, b, label, id, count) => {
      for (let i = 0; i < count; i++) {
        world.onVertex(a, (_, from) =>
          world.onVertex(b + i, (_, to) =>
            addElement(
              world.model.edges,
              i === 0 ? id : undefined,
              () => world.graph.addEdge(label, from, to, i === 0 ? id : undefined),
              { out: from.slot, in: to.slot },
            ),
          ),
        );
      }
    },
  ],

  removeVertex: [
    1,
    [pick],
    (world, pick) =>
      world.onVertex(pick, (vertex, stored) => {
        stored.remove();
        world.model.removeVertex(vertex);
      }),
  ],

  removeEdge: [
    3,
    [pick],
    (world, pick) =>
      world.onEdge(pick, (edge, stored) => {
        stored.remove();
        world.model.removeEdge(edge);
      }),
  ],

  setVertexProperty: [
    6,
    [pick, key, value, fc.constantFrom('single', 'list', 'set')],
    (world, pick, key, value, cardinality) =>
      world.onVertex(pick, (vertex, stored) => {
        const property = stored.setProperty(key, value, { cardinality });
        if (value !== null || world.storesNull) setProperty(vertex, key, value, cardinality, property.id);
        else if (cardinality === 'single') removeProperties(vertex, (other) => other.key === key);
      }),
  ],

  removeVertexProperty: [
    2,
    [pick, pick],
    (world, pick, which) =>
      world.onProperty(pick, which, (vertex, property, stored) => {
        stored.remove();
        removeProperties(vertex, (other) => other === property);
      }),
  ],

  setMetaProperty: [
    2,
    [pick, pick, key, value],
    (world, pick, which, key, value) =>
      world.onProperty(pick, which, (_, property, stored) => {
        stored.setProperty(key, value);
        if (value !== null || world.storesNull) property.meta.set(key, value);
        else property.meta.delete(key);
      }),
  ],

  setEdgeProperty: [
    3,
    [pick, key, value],
    (world, pick, key, value) =>
      world.onEdge(pick, (edge, stored) => {
        stored.setProperty(key, value);
        if (value !== null || world.storesNull) setProperty(edge, key, value, 'single');
        else removeProperties(edge, (other) => other.key === key);
      }),
  ],

  mark: [
    2,
    [],
    ({ graph, model, marks }) => {
      const mark = graph.mark();
      graph.journal.hold(mark);
      marks.push({ mark, model: model.copy() });
    },
  ],

  rollBack: [
    2,
    [pick],
    (world, pick) => {
      if (world.marks.length === 0) return;

      // The mark stays, as it can be gone back to again. Later ones are of a history that is gone.
      const position = pick % world.marks.length;
      for (const { mark } of world.marks.splice(position + 1)) world.graph.journal.release(mark);
      world.graph.rollBack(world.marks[position].mark);
      world.model = world.marks[position].model.copy();
    },
  ],

  forgetOldestMark: [
    1,
    [],
    ({ graph, marks }) => {
      if (marks.length > 0) graph.journal.release(marks.shift().mark);
      graph.journal.trim();
    },
  ],

  beginReading: [
    2,
    [pick, side],
    (world, pick, side) =>
      world.onVertex(pick, (vertex) => {
        const adjacency = world.graph.edgeTable.adjacency(side, ANY_LABEL);
        const degree = adjacency.degree(vertex.slot);
        const start = adjacency.starts[vertex.slot];
        const expected = world.model.edgesOf(vertex, side).map((edge) => edge.slot);
        world.readers.push({ run: adjacency.edges.subarray(start, start + degree), expected });
      }),
  ],

  compare: [2, [], compare],
};

function checkProperties(stored, element) {
  const metaOf = (property) => new Map(property.properties?.().map(({ key, value }) => [key, value]));
  deepStrictEqual(
    stored
      .properties()
      .map((each) => ({ key: each.key, value: each.value, id: each.id, meta: metaOf(each) })),
    element.properties,
  );
}

function checkIndex(table, elements) {
  for (const { slot, properties } of elements) {
    for (const { key, value } of properties.filter(({ value }) => ValueIndex.canFind(value)))
      ok(table.indexOf(table.column(key)).candidates(value).includes(slot));
  }
}

function compare({ graph, model, readers }) {
  const slots = (elements) => Array.from(elements, ({ slot }) => slot);
  deepStrictEqual(slots(graph.vertices()), slots(model.vertices));
  deepStrictEqual(slots(graph.edges()), slots(model.edges));
  strictEqual(`${graph}`, `tinkergraph[vertices:${model.vertices.length} edges:${model.edges.length}]`);

  for (const vertex of model.vertices) {
    const stored = graph.vertex(vertex.id);
    deepStrictEqual([stored?.slot, stored?.label], [vertex.slot, vertex.label]);
    checkProperties(stored, vertex);

    for (const side of ['out', 'in']) {
      deepStrictEqual(slots(stored.edges(side)), slots(model.edgesOf(vertex, side)));
      for (const label of LABELS)
        deepStrictEqual(slots(stored.edges(side, [label])), slots(model.edgesOf(vertex, side, label)));
    }
  }

  for (const edge of model.edges) {
    const stored = graph.edge(edge.id);
    deepStrictEqual(
      [stored?.slot, stored?.outVertex.slot, stored?.inVertex.slot],
      [edge.slot, edge.out, edge.in],
    );
    checkProperties(stored, edge);
  }

  for (const id of IDS)
    strictEqual(
      graph.vertex(id) !== undefined,
      model.vertices.some((vertex) => equivalent(vertex.id, id)),
    );
  for (const { run, expected } of readers) deepStrictEqual([...run], expected);
  checkIndex(graph.vertexTable, model.vertices);
  checkIndex(graph.edgeTable, model.edges);
}

const move = fc.oneof(
  ...Object.entries(MOVES).map(([name, [weight, parameters]]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), ...parameters),
  })),
);

describe('the store', () => {
  it('agrees with a plain model through any changes, reads and rollbacks', () => {
    const history = fc.array(move, { maxLength: 120, size: 'max' });

    const agrees = fc.property(fc.boolean(), history, (allowNullPropertyValues, moves) => {
      const world = new World(new TinkerGraph({ allowNullPropertyValues }));
      for (const [name, ...parameters] of moves) MOVES[name][2](world, ...parameters);
      compare(world);
    });
    fc.assert(agrees, { seed: 4, numRuns: 300 });
  });

  it('iterates over what was there at the start and is still there at its turn', () => {
    const graph = new TinkerGraph();
    const vertices = Array.from({ length: 6 }, () => graph.addVertex());

    const seen = [];
    for (const vertex of graph.vertices()) {
      seen.push(vertex.id);
      vertices[vertex.slot + 1]?.remove();
      graph.addVertex();
    }
    expect(seen).toEqual([0n, 2n, 4n]);
  });

  it('keeps a rare key of a large graph as it becomes common', () => {
    const graph = new TinkerGraph();
    const vertices = Array.from({ length: 5000 }, () => graph.addVertex());
    const valuesOf = () => vertices.flatMap((vertex) => vertex.properties(['n']).map(({ value }) => value));

    vertices[4999].setProperty('n', 4999);
    const mark = graph.mark();
    for (const vertex of vertices.toReversed()) vertex.setProperty('n', vertex.slot);
    expect(valuesOf()).toEqual(vertices.map(({ slot }) => slot));

    graph.rollBack(mark);
    expect(valuesOf()).toEqual([4999]);
  });

  it('finds an id that was far ahead of the others once they have caught up', () => {
    const graph = new TinkerGraph();
    const far = graph.addVertex('far', 70_000);
    for (let id = 0; id < 1000; id++) graph.addVertex('near', id);
    const mark = graph.mark();

    far.remove();
    expect(graph.addVertex('again', 70_000)).toBe(graph.vertex(70_000));
    graph.rollBack(mark);
    expect(graph.vertex(70_000)).toBe(far);
  });
});
