/** Traversals that must compile, each with the type of its results. A test also runs them, and compares the first. */
import {
  __,
  type AnonymousTraversal,
  Cardinality,
  Column,
  Direction,
  DT,
  type Edge,
  type ElementMap,
  type Entry,
  type Id,
  long,
  Merge,
  Operator,
  Order,
  P,
  type Path,
  Pick,
  Pop,
  type Property,
  type Row,
  Scope,
  SubgraphStrategy,
  T,
  TextP,
  TinkerFactory,
  type Traversal,
  type TraversalSource,
  type Value,
  type Vertex,
  type VertexProperty,
  WithOptions,
} from 'gremsh';
import type { Same } from './exactly.js';

export const cases: [make: (g: TraversalSource) => Traversal, first: unknown][] = [];
export const modern = () => TinkerFactory.createModern();

const gives =
  <Wanted>() =>
  <Found>(make: (g: TraversalSource) => Traversal<Found>) => ({
    first: (result: Same<Found, Wanted> extends true ? unknown : { found: Found; wanted: Wanted }) =>
      cases.push([make, result]),
  });

const map = (entries: object) => new Map(Object.entries(entries));
const { out, values, unfold, constant } = __;

// Moving and reading
gives<Vertex>()((g) => g.V(1).out('knows').in_().outE('created').inV().in()).first('v[1]');
gives<Edge>()((g) => g.V().has('person', 'name', TextP.startingWith('ma')).outE('created')).first(
  'e[9][1-created->3]',
);
gives<Vertex>()((g) => g.V(1).to(Direction.OUT, 'created')).first('v[3]');
gives<Value>()((g) => g.V().values('name')).first('marko');
gives<string>()((g) => g.V().values<string>('name').order().by(Order.desc)).first('vadas');
gives<string>()((g) => g.V().values('name').toUpper().concat('!')).first('MARKO!');
gives<string>()((g) =>
  g
    .E()
    .hasLabel(...['knows', 'likes'])
    .label(),
).first('knows');
gives<Id>()((g) =>
  g
    .V()
    .has('age', P.gt(30).and(P.lt(33)))
    .id(),
).first(4);
gives<VertexProperty>()((g) => g.V(1).properties('age')).first('vp[age->29]');
gives<Property>()((g) => g.E(7).properties()).first('p[weight->0.5]');
gives<Value>()((g) => g.V(1).properties().hasKey('age').value()).first(29);
gives<ElementMap<Value[]>>()((g) => g.V(2).valueMap()).first(map({ name: ['vadas'], age: [27] }));
gives<ElementMap<Value>>()((g) => g.V(2).valueMap('age').by(unfold())).first(map({ age: 27 }));
gives<ElementMap<Value[]>>()((g) => g.V(3).valueMap('age').with_(WithOptions.tokens, WithOptions.ids)).first(
  new Map([[T.id, 3]]),
);
gives<Value>()((g) => g.V(2).elementMap().select('age')).first(27);

// Reducing
gives<number>()((g) => g.V().count()).first(6);
gives<number>()((g) => g.V().values('age').sum()).first(123);
gives<number>()((g) => g.V().values<number>('age').fold().max(Scope.local)).first(35);
gives<string[]>()((g) => g.V(1).out('knows').values<string>('name').fold()).first(['vadas', 'josh']);
gives<Vertex>()((g) => g.V().fold().unfold().out()).first('v[3]');
gives<number>()((g) => g.V().values('age').fold(0, Operator.sum)).first(123);
gives<Map<string, number>>()((g) => g.V().groupCount().by(T.label)).first(map({ person: 4, software: 2 }));
gives<Map<string, Value[]>>()((g) => g.V(3, 5).group().by(T.label).by('name')).first(
  map({ software: ['lop', 'ripple'] }),
);
gives<Map<Value, number>>()((g) => g.V(1).group().by('name').by(out().count())).first(map({ marko: 3 }));
gives<Entry<string, number>>()((g) => g.V().groupCount().by(T.label).unfold()).first(map({ person: 4 }));
gives<string>()((g) =>
  g.V().groupCount().by(T.label).unfold().order().by(Column.values).select(Column.keys),
).first('software');
gives<number[]>()((g) => g.V().groupCount().by(T.label).select(Column.values)).first([4, 2]);
gives<Vertex>()((g) => g.V(1).groupCount('seen').by(T.label).out()).first('v[3]');
gives<Vertex>()((g) => g.V(1).aggregate('x').cap('x').unfold().out('created')).first('v[3]');

// Maps with a type for each key
gives<Row<{ name: Value; degree: number }>>()((g) =>
  g.V(1).project('name', 'degree').by('name').by(__.both().count()),
).first(map({ name: 'marko', degree: 3 }));
gives<Row<{ a: string; b: Id; c: string }>>()((g) =>
  g.V(1).project('a', 'b', 'c').by(T.label).by(T.id),
).first(map({ a: 'person', b: 1, c: 'person' }));
gives<Vertex>()((g) =>
  g.V(1).project('me', 'friends').by().by(out().fold()).select('friends').unfold(),
).first('v[3]');
gives<Row<{ who: Row<{ name: string }> }>>()((g) =>
  g
    .V(1)
    .project('who')
    .by(__.project('name').by(values<string>('name'))),
).first(map({ who: map({ name: 'marko' }) }));
gives<Edge>()((g) => g.V(1).outE().as('e').inV().select('e')).first('e[9][1-created->3]');
gives<Row<{ a: Value; b: number }>>()((g) =>
  g.V(1).as('a').out().as('b').select('a', 'b').by('name').by(__.in().count()),
).first(map({ a: 'marko', b: 3 }));
gives<Vertex>()((g) => g.V(1).as('a').out().map(__.select(Pop.last, 'a'))).first('v[1]');
gives<unknown>()((g) =>
  g.V().match(__.as('a').out('knows').as('b')).select('b').out().values('name').cast(),
).first('ripple');

// Branches and loops
gives<Vertex | number>()((g) => g.V(1).union(out().count(), __.identity()).is(3)).first(3);
gives<Vertex>()((g) =>
  g.V().has('name', 'ada').fold().coalesce(unfold(), __.addV('person')).property('age', 36),
).first('v[0]');
gives<string>()((g) => g.V(3).coalesce(values<string>('age'), constant('unknown'), __.fail())).first(
  'unknown',
);
gives<Vertex>()((g) =>
  g.V(1).repeat(out().simplePath()).until(__.has('name', 'ripple')).optional(out()),
).first('v[5]');
gives<Path<Value>>()((g) => g.V(1).emit().repeat(__.outE().inV()).times(2).limit(1).path().by('name')).first(
  'path[marko]',
);
gives<Vertex>()((g) => g.V(1).out().path().unfold().out().limit(1)).first('v[3]');
gives<string | number>()((g) => g.V(3).choose(__.hasLabel('person'), out().count(), __.label())).first(
  'software',
);
gives<string>()((g) =>
  g.V(2).choose(values('age')).option(29, constant('m')).option(Pick.none, __.label()),
).first('person');
gives<Vertex>()((g) =>
  g
    .V(1)
    .as('me')
    .out('created')
    .in('created')
    .where(P.neq('me'))
    .where(out().count().is(P.gt(1))),
).first('v[4]');
gives<Vertex>()((g) =>
  g.V().not(__.outE()).or(__.has('lang'), __.in().has('age', 99)).local(__.limit(1)),
).first('v[3]');

gives<Vertex>()((g) => g.V().where(values('age').is(32).or().values('lang'))).first('v[3]');

// Writing
gives<Edge>()((g) => g.V(2).as('a').V(6).addE('knows').from_('a').to(__.V(4)).property('weight', 1)).first(
  'e[0][2-knows->4]',
);
gives<Vertex>()((g) =>
  g.addV('person').property(Cardinality.list, 'nick', 'a', 'since', long(1)).property({ age: 1 }),
).first('v[0]');
gives<Value>()((g) => g.mergeV({ name: 'marko' }).option(Merge.onMatch, { age: 30 }).values('age')).first(30);
gives<Vertex>()((g) =>
  g.mergeE(new Map().set(T.label, 'knows').set(Direction.from_, 2).set(Direction.to, 6)).inV(),
).first('v[6]');

// Values, sacks and options
gives<string[]>()((g) => g.inject('a,b').split(',').toUpper(Scope.local)).first(['A', 'B']);
gives<Date>()((g) => g.inject(new Date(0)).dateAdd(DT.second, 1)).first(new Date(1000));
gives<number>()((g) =>
  g
    .inject({ a: [1, 2] })
    .select('a')
    .unfold()
    .math('_ * 2'),
).first(2);
gives<number>()((g) => g.withSack(1).V(1).sack(Operator.sum).by('age').out().sack().cast<number>()).first(30);
gives<number>()((g) =>
  g
    .withStrategies(new SubgraphStrategy({ vertices: __.hasLabel('person') }))
    .E()
    .count(),
).first(2);

// Lambdas
gives<string>()((g) =>
  g
    .V()
    .filter((it) => it.get().value('age') === 32)
    .map((it) => it.get().label),
).first('person');
gives<string>()((g) =>
  g
    .V(1)
    .values<string>('name')
    .flatMap((it) => it.get().split('')),
).first('m');
gives<Map<number, number>>()((g) =>
  g
    .V()
    .groupCount()
    .by((v) => v.label.length),
).first(
  new Map([
    [6, 4],
    [8, 2],
  ]),
);
gives<string>()((g) =>
  g
    .V()
    .values<string>('name')
    .order()
    .by((a, b) => a.length - b.length),
).first('lop');
gives<Vertex>()((g) =>
  g
    .V(1)
    .repeat(out().filter((it) => it.get().id !== 3))
    .until((it) => it.loops() > 1),
).first('v[5]');
gives<string | Vertex>()((g) => g.V().choose((v) => v.id === 1, constant('first'))).first('first');
gives<number>()((g) =>
  g
    .V()
    .values<number>('age')
    .fold(0, (sum: number, age) => sum + age),
).first(123);

// Traversals as values
const friends = out('knows');
const anyChild: AnonymousTraversal<Vertex> = friends;
const youngest = (people: Traversal<Vertex>) => people.order().by('age').limit(1);
gives<Vertex>()((g) => youngest(g.V().where(friends).as('a').flatMap(anyChild))).first('v[2]');
gives<Vertex>()((g) => {
  let people = g.V().hasLabel('person');
  for (const age of [29, 27]) people = people.has('age', P.neq(age)).as('a').order().by('age');
  return people;
}).first('v[4]');
