/** Several users' transactions on one store, against a model in which each has a private list of writes. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { TinkerTransactionGraph } from '../../src/graph/transaction-graph.ts';
import { Standing } from '../../src/graph/transactions.ts';

const USERS = 3;
const IDS = 5;

/** Everything that can be read, with each vertex's edges through the adjacency and the ids through their index. */
function viewOf(graph) {
  const properties = (element) =>
    Object.fromEntries(element.properties().map(({ key, value }) => [key, value]));
  const view = {};

  for (const vertex of graph.vertices()) {
    expect(graph.vertex(vertex.id)).toBe(vertex);
    view[`v${vertex.id}`] = { slot: vertex.slot, ...properties(vertex) };

    for (const labels of [[], ['link']]) {
      const bySlot = [...graph.edges()].filter((edge) => edge.outVertex === vertex).map(({ slot }) => slot);
      expect(vertex.edges('out', labels).map(({ slot }) => slot)).toEqual(bySlot);
    }
  }
  for (const edge of graph.edges()) {
    expect([edge.outVertex.isAlive, edge.inVertex.isAlive, graph.edge(edge.id)?.slot]).toEqual([
      true,
      true,
      edge.slot,
    ]);
    view[`e${edge.id}`] = { slot: edge.slot, ...properties(edge) };
  }
  return view;
}

const WRITES = {
  addVertex: (graph, a) => graph.vertex(a) ?? graph.addVertex('thing', a),
  removeVertex: (graph, a) => graph.vertex(a)?.remove(),
  addEdge: (graph, a, b, c) =>
    !graph.edge(c) &&
    graph.vertex(a) &&
    graph.vertex(b) &&
    graph.addEdge('link', graph.vertex(a), graph.vertex(b), c),
  removeEdge: (graph, a) => graph.edge(a)?.remove(),
  setOnVertex: (graph, a, b, c) => graph.vertex(a)?.setProperty(`key${b % 2}`, c === 0 ? null : c),
  setOnEdge: (graph, a, b, c) => graph.edge(a)?.setProperty(`key${b % 2}`, c),
};

const id = fc.nat(IDS - 1);
const move = fc.tuple(
  fc.nat(USERS - 1),
  fc.constantFrom(...Object.keys(WRITES), 'addVertex', 'addEdge', 'commit', 'commit', 'abort', 'fail'),
  fc.tuple(id, id, id),
);

const differences = (before, after) =>
  Object.keys({ ...before, ...after }).filter(
    (key) => JSON.stringify(before[key]) !== JSON.stringify(after[key]),
  );

const overlaid = (base, own) => JSON.parse(JSON.stringify({ ...base, ...own }));

test('each user sees what is committed and their own writes, and no commit overwrites another', () => {
  let [commits, conflicts] = [0, 0];

  const property = fc.property(fc.array(move, { minLength: 40, maxLength: 80 }), (moves) => {
    const graph = new TinkerTransactionGraph();
    const users = Array.from({ length: USERS }, () => ({
      standing: new Standing(),
      own: {},
      overtaken: new Set(),
    }));
    let committed = {};

    for (const [who, action, args] of moves) {
      const user = users[who];
      graph.transactions.switchTo(user.standing);
      const before = viewOf(graph);

      if (user.standing.isLost) {
        conflicts++;
        expect(user.overtaken.size).toBeGreaterThan(0);
        expect(before).toEqual(committed);
        expect(() => graph.commit()).toThrow('Conflict');
      } else {
        expect(before).toEqual(overlaid(committed, user.own));

        if (action in WRITES) {
          graph.atomically(() => WRITES[action](graph, ...args));
          const after = viewOf(graph);
          for (const key of differences(before, after)) user.own[key] = after[key];
          // What it added and removed again is no longer its business.
          for (const key of Object.keys(user.own)) if (!after[key] && !committed[key]) delete user.own[key];
          continue;
        }
        if (action === 'fail') {
          const mark = graph.mark();
          WRITES.removeVertex(graph, ...args);
          WRITES.addVertex(graph, ...args);
          graph.transactions.rollBackTo(mark);
          expect(viewOf(graph)).toEqual(before);
          continue;
        }

        try {
          graph[action]();
        } catch (error) {
          expect([error.message, user.overtaken.size > 0]).toEqual([expect.stringMatching('Conflict'), true]);
        }
        const changed = differences(committed, viewOf(graph));
        if (changed.length > 0) expect([action, viewOf(graph)]).toEqual(['commit', before]);

        commits += Math.sign(changed.length);
        committed = viewOf(graph);
        for (const other of users) if (action === 'commit') other.overtaken.add(changed);
      }
      Object.assign(user, { own: {}, overtaken: new Set() });
    }
  });

  fc.assert(property, { seed: 20261220, numRuns: 60 });
  expect([commits > 100, conflicts > 10]).toEqual([true, true]);
});
