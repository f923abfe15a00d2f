import { describe, it } from 'vitest';
import { onEmpty, onModern } from './transcript.ts';

describe('a traversal', () => {
  it(
    'gives its results by one, by the batch and as the rest',
    onModern(
      ['t = g.V().id();[]'],
      [
        '[t.hasNext(), t.next(), t.next(2), t.tryNext(), t.nextTraverser().get(), t.toList()]',
        'true',
        '1',
        '[2,3]',
        'Optional[4]',
        '5',
        '[6]',
      ],
      ['[t.hasNext(), t.next(3), t.tryNext()]', 'false', '[]', 'Optional.empty'],
      ['t.next()', /next\(\) found no result/],
      ["g.V().next('two')", /next\(\) needs a whole number, got the string 'two'/],
    ),
  );

  it(
    'fills collections',
    onModern(
      ['g.V().label().toSet()', 'person', 'software'],
      ['g.V().label().toBulkSet().asBulk()', 'person=4', 'software=2'],
      ['l = [0]; g.V(1, 2).id().fill(l); l', '0', '1', '2'],
      ['g.V().fill(3)', /fill\(\) needs a list or a set/],
      ['g.V(1, 2).forEachRemaining { println it }', 'v[1]', 'v[2]', 'null'],
    ),
  );

  it(
    'takes steps until it starts, and its clone starts afresh',
    onModern(
      ['t = g.V(1); t.out(); t.count(); t.next()', '3'],
      ['t.is(3)', /cannot add is\(\) to a traversal that has already started/],
      ['t.clone().is(3)', '3'],
    ),
  );

  it(
    'shows its bytecode',
    onModern(
      [
        "b = g.withSack(1).V().where(out('knows')).asAdmin().bytecode",
        '[[withSack(1)], [V(), where([[], [out(knows)]])]]',
      ],
      ['b.stepInstructions*.operator', 'V', 'where'],
      ['b.sourceInstructions[0].arguments', '1'],
    ),
  );

  it(
    'prints its steps as written, and once it has started as rewritten',
    onModern(
      ['t = g.V().identity().out(); t.toString().contains("IdentityStep")', 'true'],
      [
        't.applyStrategies(); [t.locked, t.toString().contains("IdentityStep"), t.size()]',
        'true',
        'false',
        '6',
      ],
    ),
  );

  it(
    'has no input of its own if it is anonymous',
    onModern(
      ["friends = out('knows')"],
      ['g.V(1).flatMap(friends).count()', '2'],
      ['__.__(1, 2).sum()', '3'],
      ['inject(1, 2).map { it.get() + 1 }.toList()', '2', '3'],
      ['__.out().toString()', '[VertexStep(OUT,vertex)]'],
    ),
  );

  it(
    'takes children inside lists and maps, but none from g',
    onModern(
      ["g.V(1).union([values('age'), label()])", '29', 'person'],
      ["g.V(1).property([friends: out('knows').count()]).values('friends')", '2'],
      ['g.V().where(g.V(1))', /a child traversal cannot start from g/],
    ),
  );

  it(
    "has Groovy's methods where a step of that name cannot take the arguments",
    onModern(
      ["g.V().count { it.label() == 'person' }", '4'],
      ["g.V().values('age').sum { it * 2 }", '246'],
      ['g.V().any { it.id() == 6 }', 'true'],
      ['g.V().id().drop(4)', '5', '6'],
      ["g.V().values('name').max { it.length() }", 'ripple'],
    ),
  );

  it(
    'folds its explanation to a width',
    onModern(
      ['lines = g.V().out().in().has("name").explain().prettyPrint(70).readLines();[]'],
      ['lines*.length().max() <= 70', 'true'],
      ['g.V().explain().prettyPrint(5)', /needs a width above/],
    ),
  );

  it(
    'gives the rows of its profile',
    onModern(
      ['m = g.V(1).out().profile().next();[]'],
      ["m.metrics*.getCount('elementCount')", '1', '3'],
      ['m.getMetrics(1).name', 'VertexStep(OUT,vertex)'],
      ['m.getDuration(TimeUnit.HOURS)', '0'],
      ['m.getMetrics(7)', /there is no step 7/],
    ),
  );
});

describe('side effects', () => {
  it(
    'can be read after the run',
    onModern(
      ["t = g.V().aggregate('ages').by('age').iterate();[]"],
      [
        "[t.sideEffects, t.sideEffects.keys(), t.sideEffects.get('ages').size()]",
        'sideEffects[size:1]',
        '[ages]',
        '4',
      ],
      ["t.sideEffects.get('age')", /no side effect 'age'.*did you mean ages/s],
    ),
  );

  it(
    'can be registered before the last step is added',
    onModern(
      ["t = g.V().values('age'); t.sideEffects.register('total', { 0 }, sum);[]"],
      ["t.sideEffect { it.sideEffects('total', it.get()) }.cap('total')", '123'],
      ["t.sideEffects.add('total', 7); t.sideEffects.get('total')", '130'],
      ["t.sideEffects.set('total', 1); t.sideEffects.get('total')", '1'],
    ),
  );
});

describe('a traversal source', () => {
  it(
    'is made for a graph, and knows it',
    onModern(
      ['h = traversal().with(graph)', 'graphtraversalsource[tinkergraph[vertices:6 edges:6], standard]'],
      ['h.graph.is(graph)', 'true'],
      ['h.close()', 'null'],
      ['traversal().with(3)', /with\(\) needs a graph, got the number 3/],
      ["g.withStrategies(ReadOnlyStrategy).strategies*.toString().contains('ReadOnlyStrategy')", 'true'],
    ),
  );

  it(
    'needs no graph for values of its own',
    onEmpty(
      ['e = traversal().with(EmptyGraph.instance()); e.inject(1)', '1'],
      ['e.addV()', /does not support adding vertices/],
    ),
  );
});

describe('predicates and tokens', () => {
  it(
    'test values outside a traversal',
    onEmpty(
      [
        '[gt(1).and(lt(3)).test(2), gt(5).or(eq(1)).test(2), not(within(1, 2)).test(3), TextP.containing("a").negate().test("a")]',
        'true',
        'false',
        'true',
        'false',
      ],
      ['g.inject(1, 5).is(P.test({ a, b -> a > b }, 3))', '5'],
      ['new P({ a, b -> a % b == 0 }, 3).test(9)', 'true'],
      ['[gt(1).value, gt(1).biPredicate, between(1, 2).predicates]', '1', 'gt', '[gte(1),lt(2)]'],
      ['gt(1).and(2)', /and\(\) needs a predicate/],
    ),
  );

  it(
    'go by their bare names',
    onEmpty(
      [
        '[values, id, none, all, list, local, min, from, outV] == [Column.values, T.id, Pick.none, Pop.all, VertexProperty.Cardinality.list, Scope.local, Operator.min, Direction.OUT, Merge.outV]',
        'true',
      ],
      ['UUID == java.util.UUID', 'true'],
    ),
  );

  it(
    'have the methods of their enums',
    onModern(
      [
        "[T.id.accessor, T.fromString('~label'), OUT.opposite(), asc.reversed(), Direction.valueOf('IN').ordinal()]",
        '~id',
        'label',
        'IN',
        'desc',
        '1',
      ],
      [
        '[label.apply(g.V(1).next()), keys.apply([a: 1]), mult.apply(2, 3), desc.compare(1, 2)]',
        'person',
        '[a]',
        '6',
        '1',
      ],
      ['Scope.values()', 'global', 'local'],
      ["Order.valueOf('dsc')", /Order has no constant dsc/],
    ),
  );
});

describe('the classes around traversals', () => {
  it(
    'hold lambdas as text, for a server',
    onModern(
      ['g.V().map(Lambda.function("it.get()")).bytecode', '[[], [V(), map({ it.get() })]]'],
      ['g.V().filter(Lambda.predicate("true"))', /only a server.*as a closure: \{ true \}/s],
    ),
  );

  it(
    'work on elements and iterators',
    onModern(
      ["ElementHelper.propertyValueMap(graph.vertex(1), 'age')", 'age=29'],
      ['IteratorUtils.count(graph.edges())', '6'],
    ),
  );

  it('let bindings stand for their values', onModern(["g.V(Bindings.instance().of('id', 4))", 'v[4]']));

  it('give the version of Gremlin', onEmpty(['Gremlin.version()', '3.8.1']));
});
