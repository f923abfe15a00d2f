import { join } from 'node:path';
import { inspect } from 'node:util';
import fc from 'fast-check';
import {
  __,
  bigDecimal,
  double,
  Edge,
  evaluate,
  FileError,
  float,
  GType,
  long,
  P,
  PartitionStrategy,
  parse,
  QueryError,
  ReadOnlyStrategy,
  strategy,
  T,
  TinkerFactory,
  TinkerGraph,
  TypedValue,
  traversal,
  uuid,
  Vertex,
} from 'gremsh';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/program.ts';
import { failure, PLACES } from './support.ts';

const modern = () => TinkerFactory.createModern().traversal();

describe.each(Object.entries(PLACES))('%s', (_, sourceOn) => {
  test('a step leaves its traversal as it was, and a traversal can run again', async () => {
    const g = await sourceOn(TinkerFactory.createModern());
    const people = g.V().hasLabel('person');
    const ages = [27];
    const young = people.has('age', P.within(ages)).values('name');
    ages.push(29);

    expect(await young.toList()).toEqual(['vadas']);
    expect(await young.toSet()).toEqual(new Set(['vadas']));
    expect(await people.count().next()).toBe(4);
  });

  test('next() and hasNext() go through one run, which the other endings finish', async () => {
    const g = await sourceOn(TinkerGraph.open());
    const adding = g.inject(1, 2, 3).sideEffect(__.addV());
    expect([await adding.hasNext(), await adding.next(), await adding.hasNext()]).toEqual([true, 1, true]);
    expect(await adding.toList()).toEqual([2, 3]);
    expect(await g.V().count().next()).toBe(3);

    const one = g.inject(null);
    expect([await one.next(), await one.hasNext(), await one.tryNext()]).toEqual([null, false, undefined]);
    expect(await failure(() => one.next())).toMatchObject({ exception: 'NoSuchElementException' });
  });

  test('results are plain data', async () => {
    const g = await sourceOn(TinkerFactory.createModern());
    const path = await g.V(2).as('a').inE().path().next();
    const [vertex, edge] = path;
    await g.V(2).drop().iterate();

    expect([vertex instanceof Vertex, edge instanceof Edge, path.labels]).toEqual([true, true, [['a'], []]]);
    expect([edge.label, edge.outV.id, edge.inV.id]).toEqual(['knows', 1, 2]);
    expect((await g.V(1).next()).value('name')).toBe('marko');
    expect(await g.V(3).valueMap('lang').unfold().next()).toEqual(new Map([['lang', ['java']]]));
    expect(await g.V(1, 1).id().aggregate('x').cap('x').next()).toEqual([1, 1]);
    expect((await g.V(3).elementMap().next()).get(T.label)).toBe('software');
  });

  test('a generated id, and an element, lead back to the element', async () => {
    const g = await sourceOn(TinkerGraph.open());
    const vertex = await g.addV().next();
    const edge = await g.addE('self').from(vertex).to(vertex).next();

    expect(await g.V(vertex.id).count().next()).toBe(1);
    expect(await g.E(edge.id).count().next()).toBe(1);
    expect(await g.V(vertex).out().id().next()).toBe(vertex.id);
  });

  test('no number is rounded, and each has the type it was given', async () => {
    const g = await sourceOn(TinkerGraph.open());
    const id = uuid();
    const numbers = [
      [1, GType.INT, 1],
      [2 ** 31, GType.LONG, 2 ** 31],
      [1.5, GType.DOUBLE, 1.5],
      [1e300, GType.DOUBLE, 1e300],
      [5n, GType.LONG, 5],
      [2n ** 53n + 1n, GType.LONG, 2n ** 53n + 1n],
      [2n ** 70n, GType.BIGINT, 2n ** 70n],
      [long(5), GType.LONG, 5],
      [double(2), GType.DOUBLE, 2],
      [float(0.5), GType.FLOAT, 0.5],
      [bigDecimal('19.90'), GType.BIGDECIMAL, 19.9],
      [bigDecimal('0.12345678901234567890'), GType.BIGDECIMAL, bigDecimal('0.12345678901234567890')],
      [id, GType.UUID, id],
    ];
    for (const [given, type, result] of numbers)
      expect(await g.inject(given).is(P.typeOf(type)).toList(), inspect(given)).toEqual([result]);
  });

  test('a transaction commits or rolls back as a whole', async () => {
    const g = await sourceOn(TinkerGraph.open());
    const tx = g.tx();

    await tx.begin().addV('lost').iterate();
    expect(() => tx.begin()).toThrow('already open');
    await tx.rollback();

    const inside = tx.begin();
    await inside.addV('kept').iterate();
    expect(await inside.V().label().toList()).toEqual(['kept']);
    await inside.tx().commit();

    expect([tx.isOpen, await g.V().label().toList()]).toEqual([false, ['kept']]);
    expect(await failure(() => inside.addV().iterate())).toBeInstanceOf(QueryError);
    expect((await failure(() => tx.commit())).message).toBe('this transaction is not open');
    await tx.close();
  });

  test('strategies apply', async () => {
    const g = await sourceOn(TinkerGraph.open());
    const partition = (name) =>
      g.withStrategies(
        new PartitionStrategy({ partitionKey: 'p', writePartition: name, readPartitions: [name] }),
      );
    await partition('a').addV().iterate();

    expect([await partition('a').V().count().next(), await partition('b').V().count().next()]).toEqual([
      1, 0,
    ]);
    expect((await failure(() => g.withStrategies(ReadOnlyStrategy).addV().iterate())).message).toMatch(
      /read.?only/i,
    );
    expect(await g.withoutStrategies(strategy('CountStrategy')).V().count().next()).toBe(1);
  });

  test('text runs with bindings, and bytecode runs anywhere', async () => {
    const g = await sourceOn(TinkerFactory.createModern());
    const bytecode = parse("g.withSack(7).V().has('name', who).sack()", { who: 'lop' });

    expect(await evaluate("g.V().has('name', who).values('age')", g, { who: 'josh' })).toEqual([32]);
    expect(await g.run(bytecode).toList()).toEqual([7]);
    expect(await g.run(modern().V().bytecode).count().next()).toBe(6);
  });
});

test('any value comes back as it went in', () => {
  const g = TinkerGraph.open().traversal();
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.double(), fc.maxSafeInteger(), fc.string(), fc.boolean(), fc.constant(null)),
      fc.oneof(fc.date({ noInvalidDate: true }), fc.uint8Array(), fc.bigInt({ min: 2n ** 53n })),
      fc.array(tie('value')),
      fc.array(fc.string()).map((items) => new Set(items)),
      fc.array(fc.tuple(fc.string(), tie('value'))).map((entries) => new Map(entries)),
    ),
  }));
  fc.assert(
    fc.property(value, (given) => void expect(g.inject(0).constant(given).next()).toEqual(given)),
    { seed: 9 },
  );
});

test('no two elements have ids that JavaScript could not tell apart', () => {
  const g = TinkerGraph.open().traversal();
  g.addV().property(T.id, 1).addV().addV().iterate();

  expect(g.V().id().toList()).toEqual([1, 0, 2]);
  expect(() => g.addV().property(T.id, 2).iterate()).toThrow('already exists');
});

test('what JavaScript cannot hold is not lost', () => {
  const g = modern();
  const [date] = evaluate("datetime('2024-01-01T12:00:00+02:00')", g);

  expect(g.inject(date).asString().next()).toContain('+02:00');
  expect([...g.inject(1, 1n).groupCount().next().keys()]).toEqual([1, long(1)]);
  expect(g.V().profile().next()).toBeInstanceOf(TypedValue);
  expect(g.E().hasLabel('knows').subgraph('s').cap('s').next().traversal().V(4).values('age').next()).toBe(
    32,
  );
  expect(JSON.parse(JSON.stringify(g.V(3).properties('lang').next()))).toMatchObject({
    key: 'lang',
    value: 'java',
  });
  expect(String(g.V(1).as('v').sideEffect(__.drop()).select('v').next())).toBe('v[1]');
});

describe('a lambda', () => {
  test('is called no sooner than needed, and may give anything to sideEffect()', () => {
    const seen = [];
    const [first] = modern()
      .V()
      .sideEffect((it) => seen.push(it.get().id) && new WeakSet());
    expect([first.id, seen]).toEqual([1, [1]]);
  });

  test('may give a generator or a traversal to flatMap()', () => {
    const g = modern();
    function* twice(it) {
      yield* [it.get(), it.get()];
    }
    expect(
      g
        .V(2)
        .flatMap((it) => g.V(it.get()).in())
        .flatMap(twice)
        .values('age')
        .toList(),
    ).toEqual([29, 29]);
  });

  test('that throws takes back the writes of its traversal, even after running others', () => {
    const g = modern();
    const boom = new Error('boom');
    const failing = g
      .V()
      .property('age', 1)
      .sideEffect((it) => {
        if (g.V(it.get()).has('name', 'josh').hasNext()) throw boom;
      });

    expect(() => failing.iterate()).toThrow(boom);
    expect(g.V().values('age').sum().next()).toBe(123);
  });
});

test('a traversal shows as Gremlin, and its bytecode as data', () => {
  const text = inspect(modern().V().has('age', P.gt(30)).where(__.out()));
  const { steps } = parse(text);

  expect(text).toMatch(/^g\.V\(\)\.has\(.age., ?P\.gt\(.*30\)\)\.where\(__\.out\(\)\)$/);
  expect(steps[1]).toEqual({ name: 'has', args: ['age', P.gt(30)] });
  expect(String(steps[2].args[0])).toBe('__.out()');
});

test('a graph is saved and read again', () => {
  const file = join(folderWith(), 'crew.json');
  TinkerFactory.createTheCrew().write(file);

  const g = traversal().withEmbedded(TinkerGraph.open().read(file));
  expect(g.V(1).next().values('location')).toHaveLength(4);
  expect(() => TinkerGraph.open().read(`${file}.gone`)).toThrow(FileError);
  expect(() => TinkerGraph.open().read(`${file}.gone`)).toThrow(
    expect.objectContaining({ name: 'FileError' }),
  );
});

test('text that fails changes nothing', () => {
  const graph = TinkerGraph.open();
  expect(() => evaluate("g.addV().iterate(); g.inject(1).fail('no').iterate()", graph)).toThrow(QueryError);
  expect(evaluate('g.V().count()', graph)).toEqual([0]);
});

test('bad input gets an error that names the cause', async () => {
  const g = modern();
  const circle = [];
  circle.push(circle);

  for (const [work, message] of [
    [() => g.V().has('name', undefined), 'has(): undefined is not a Gremlin value'],
    [() => g.mergeV({ name: undefined }), 'undefined is not'],
    [() => g.V(Promise.resolve(1)), 'a Promise is not'],
    [() => g.inject(new Date(Number.NaN)), 'invalid Date'],
    [() => g.inject(circle), 'holds itself'],
    [() => g.V().limit('3'), 'limit() cannot take'],
    [() => g.V().where(g.V()), 'cannot start from g'],
    [
      () =>
        g
          .V()
          .filter(async () => false)
          .toList(),
      'cannot be async',
    ],
    [() => g.run('g.V()'), 'needs bytecode'],
    [() => P.gt(1).and(2), 'needs a predicate'],
    [() => long(2 ** 60), 'a safe integer'],
    [() => uuid('x'), 'the text of a UUID'],
    [() => strategy('Count'), "no strategy 'Count'"],
    [() => new PartitionStrategy({ key: 'p' }), "no setting 'key'"],
    [() => TinkerGraph.open({ cardinality: 'list' }), "no option 'cardinality'"],
    [() => traversal().with_({}), 'needs a graph'],
    [() => parse('g.V().toList()'), 'runs nothing'],
    [() => parse('1 + 1'), 'needs a traversal'],
    [() => parse('g.V().otu()'), 'otu'],
    [() => evaluate("g.io('graph.json').write().iterate()", g), 'may not use files'],
    [() => evaluate('x', g, new Map()), 'plain object'],
  ]) {
    const error = await failure(work);
    expect(error, String(work)).toBeInstanceOf(QueryError);
    expect(error.name).toBe('QueryError');
    expect(error.message).toContain(message);
  }
});
