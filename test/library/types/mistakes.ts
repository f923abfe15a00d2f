/** What must not compile, and what the terminal steps give. This is never run. */
import {
  __,
  type DataOf,
  evaluate,
  type Id,
  mapEdges,
  mapVertices,
  P,
  PartitionStrategy,
  parse,
  Scope,
  serve,
  T,
  TextP,
  TinkerGraph,
  traversal,
  type Value,
  type Vertex,
} from 'gremsh';
import { exactly } from './exactly.js';

const graph = TinkerGraph.open();
const g = traversal().with_(graph);
const remote = traversal().withRemote((await serve(graph)).url);

// @ts-expect-error
g.V().values('name').out();
// @ts-expect-error
g.V().inV();
// @ts-expect-error
g.E().out();
// @ts-expect-error
g.V().count().has('name');
// @ts-expect-error
g.V().toUpper();
// @ts-expect-error
g.V().sum();
// @ts-expect-error
g.V().values<number>('age').trim();
// @ts-expect-error
g.V().fold().out();
// @ts-expect-error
g.V().key();
// @ts-expect-error
g.V().project('a').by(__.out().count()).select('a').out();
// @ts-expect-error
g.V().outE().as('e').inV().select('e').out();
// @ts-expect-error
g.V().where(__.inV());
// @ts-expect-error
g.V().map(__.identity()).inV();
// @ts-expect-error
__.values('name').out();
// @ts-expect-error
remote.V().values('name').out();

// @ts-expect-error
g.V().otu();
// @ts-expect-error
g.out();
// @ts-expect-error
g.V().limit('3');
// @ts-expect-error
g.V().count(T.id);
// @ts-expect-error
g.V().limit(Scope.local);
// @ts-expect-error
g.V().where(g.V());
// @ts-expect-error
__.out().toList();
// @ts-expect-error
TextP.containing(1);
// @ts-expect-error
new PartitionStrategy({});
// @ts-expect-error
remote.V().map(() => 1);
// @ts-expect-error
for (const _ of remote.V());
// @ts-expect-error
g.V().project('name').by('name').next().get('nmae');

exactly<Vertex[]>()(g.V().toList());
exactly<Vertex[]>()([...g.V()]);
exactly<Vertex | undefined>()(g.V().tryNext());
exactly<number>()(g.V().project('n').by(__.count()).next().get('n'));
exactly<Id>()(g.V().elementMap().next().get(T.id));
exactly<Value | undefined>()(g.V().elementMap().next().get('name'));
exactly<Promise<number>>()(remote.V().count().next());
exactly<Promise<Set<string>>>()(remote.tx().begin().withBulk(false).V().label().toSet());
for await (const vertex of remote.V()) exactly<Vertex>()(vertex);

exactly<unknown[]>()(evaluate('g.V()', graph));
exactly<Promise<number[]>>()(evaluate<number>('1', remote));
exactly<unknown[]>()(g.run(parse('g.V()')).toList());

const people = mapVertices('person', { name: 'string', born: 'date?' });
const knows = mapEdges('knows', { weight: 'double' });
type Person = DataOf<typeof people>;

exactly<{ id: Id; name: string; born?: Date }>()(people.save(g, { name: 'ada' }));
exactly<Promise<Person[]>>()(people.find(remote, { born: P.lt(new Date()) }));
exactly<Person[]>()(people.read(g.V().as('a').out()));
exactly<{ id: Id; from: Id; to: Id; weight: number } | undefined>()(knows.get(g, 1));

// @ts-expect-error
people.save(g, {});
// @ts-expect-error
people.save(g, { name: 1 });
// @ts-expect-error
people.find(g, { nmae: 'ada' });
// @ts-expect-error
people.read(g.E());
// @ts-expect-error
knows.save(g, { weight: 1 });
// @ts-expect-error
mapVertices('person', { name: 'text' });
