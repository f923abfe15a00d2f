/** What one request, or one client, could leave behind for another. */
import { describe, expect, test, vi } from 'vitest';
import { failureOf, MODERN, serving, TRANSACTIONAL } from './support.ts';

const COUNTER = `${TRANSACTIONAL}; g.addV().property('n', 0).iterate(); g.tx().commit()`;
const INCREMENT = "v = g.V().next(); v.property('n', v.value('n') + 1); null";

describe('a transaction that starts in the middle of a request loses no update', () => {
  test.each([
    [`g.tx().commit(); ${INCREMENT}`, 'g.tx().commit()'],
    [`g.tx().rollback(); ${INCREMENT}`, 'g.tx().commit()'],
    [
      "g.tx().commit(); g.tx().begin(); n = g.V().values('n').next()",
      "g.V().property('n', n + 1).iterate(); g.tx().commit()",
    ],
  ])('%s', async (first, second) => {
    const { client } = await serving(COUNTER);
    const [session, other] = [client({ session: 'a' }), client()];

    await session.run(first);
    await other.run(INCREMENT);
    expect((await failureOf(session.run(second))).message).toMatch(/Conflict/);
  });
});

test('the process that serves may change what a client changed before', async () => {
  const { client, variables } = await serving(COUNTER, { ownsGraphs: false });
  const [graph, other] = [variables.get('graph'), client()];
  const [vertex] = graph.vertices();

  await other.run(INCREMENT);
  await other.run(INCREMENT);
  vertex.setProperty('n', 10);
  graph.commit();
  expect(await other.run("g.V().values('n')")).toEqual([10]);

  vertex.setProperty('n', 20);
  await other.run(INCREMENT);
  expect(() => graph.commit()).toThrow('Conflict');
});

test('a traversal that fails keeps what an earlier request has committed of it', async () => {
  const session = (await serving()).client({ session: 'a' });

  await session.run("t = g.inject(1, 0).map { 1 / it.get() }.addV('new'); t.next()");
  await failureOf(session.run('t.next()'));
  expect(await session.run("g.V().hasLabel('new').count()")).toEqual([1]);
});

describe('a script that is sent again, to a server with functions,', () => {
  const functions = `def people() { g.V().hasLabel('person') }
    def remember() { graph.serviceRegistry.registerLambdaService('kept').addStartLambda { context, params -> [x].iterator() } }`;

  test('finds nothing of its last run', async () => {
    const client = (await serving(MODERN, { functions })).client();

    expect(await client.run('x + 1', { x: 1 })).toEqual([2]);
    expect((await failureOf(client.run('x + 1'))).statusMessage).toMatch(/no variable x/);
  });

  test('does not show its bindings to a closure that an earlier run has left', async () => {
    const client = (await serving(MODERN, { functions })).client();
    const script = 'if (isFirst) remember(); x';

    await client.run(script, { isFirst: true, x: 'mine' });
    await client.run(script, { isFirst: false, x: 'theirs' });
    expect(await client.run("g.call('kept')")).toEqual(['mine']);
  });

  test('is told of the function that it may have meant', async () => {
    const client = (await serving(MODERN, { functions })).client();
    const { statusAttributes } = await failureOf(client.run('peopel()'));

    expect(statusAttributes.get('stackTrace')).toMatch(/did you mean people/);
  });
});

test('a clear() that is taken back hands out no id twice', async () => {
  const client = (await serving('graph = TinkerGraph.open(); g = graph.traversal()')).client();

  await client.run("g.addV().property('a', 1).property('b', 2)");
  await failureOf(client.run('graph.clear(); throw new Exception()'));
  expect(await client.run("g.V().property('c', 3).properties().id()")).toEqual([1, 2, 3]);
});

test('an id that is a list cannot be changed in place', async () => {
  const client = (await serving('g = TinkerGraph.open().traversal()')).client();

  await client.run(
    'key = [1]; g.addV().property(T.id, key).iterate(); key << 2; g.V().tail().next().id() << 3',
  );
  expect(await client.run('g.V().tail().id()')).toEqual([[1]]);
});

describe.each([
  ['l = []; l << l', /holds itself/],
  ['l = [1]; 40.times { l = [l, l] }', /more than 2,000,000 members/],
])('after %s', (making, refusal) => {
  test.each([
    "graph.variables().set('x', l)",
    "g.V(1).next().property('x', l)",
    "g.V(1).properties('name').next().property('x', l)",
  ])('%s is refused, and the server goes on', async (storing) => {
    const client = (await serving(MODERN)).client();

    expect((await failureOf(client.run(`${making}; ${storing}; null`))).message).toMatch(refusal);
    expect(await client.run('g.V(1).properties().count()')).toEqual([2]);
  });
});

test("a source's side effects and sack start afresh for each request", async () => {
  const { client, source } = await serving(`${MODERN}.withSideEffect('seen', []).withSack([])`);
  const [mine, g] = [client(), source()];

  for (const id of [1, 2]) {
    expect(await mine.run("g.V(x).id().aggregate('seen').cap('seen')", { x: id })).toEqual([[id]]);
    expect(await g.V(id).id().aggregate('seen').cap('seen').toList()).toEqual([[id]]);
    expect(await mine.run('g.V(1).sack().next() << x', { x: id })).toEqual([id]);
  }
});

test('the log has the bindings as they came', async () => {
  const log = [];
  const { client } = await serving(MODERN, { onRequest: ({ bindings }) => log.push(bindings) });

  expect(await client().run('x << x; 1', { x: [1] })).toEqual([1]);
  expect(log).toEqual(["['x': [1]]"]);
});

describe('compaction', () => {
  const MANY_KEYS = "26000.times { graph.addVertex().property('key' + it, 1) }";
  const MANY_VERTICES = '60000.times { graph.addVertex() }';
  const WITHOUT_FIRST = `${MODERN}; g.V(1).drop().iterate(); josh = g.V(4).next()`;

  test('frees the keys that a failed request leaves', async () => {
    const { client, variables } = await serving();

    await failureOf(client().run(`${MANY_KEYS}; throw new Exception()`));
    expect([...variables.get('graph').vertexTable.columns.keys()]).toEqual(['name', 'age', 'lang']);
  });

  test('follows the end of the last session', async () => {
    const { socket, variables } = await serving(TRANSACTIONAL);
    const session = await socket();

    await session.ask({ gremlin: MANY_VERTICES, session: 'a' }, { processor: 'session' });
    expect(variables.get('graph').vertexTable.slots).toBe(60_000);
    session.terminate();
    await vi.waitFor(() => expect(variables.get('graph').vertexTable.slots).toBe(0), 10_000);
  });

  test.each([
    ["g = g.withSideEffect('v', josh)", "g.inject(1).select('v')"],
    [
      "graph.getServiceRegistry().registerLambdaService('v').addStartLambda { a, b -> [josh] }",
      "g.call('v')",
    ],
    ["h = TinkerGraph.open().traversal(); h.addV().next().property('v', josh)", "h.V().values('v')"],
    ["graph.variables().set('v', Optional.of(josh))", "g.inject(graph.variables().get('v').get().get())"],
  ])('does not turn one vertex into another after %s', async (keeping, finding) => {
    const client = (await serving(`${WITHOUT_FIRST}; ${keeping}`)).client();

    await failureOf(client.run(`${MANY_VERTICES}; throw new Exception()`));
    expect(await client.run(`${finding}.values('name')`)).toEqual(['josh']);
  });
});
