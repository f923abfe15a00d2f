import { GType, mapEdges, mapVertices, P, TinkerGraph } from 'gremsh';
import { describe, expect, test } from 'vitest';
import { failure, PLACES } from './support.ts';

const people = mapVertices('person', { name: 'string', age: 'integer?', born: 'date?', visits: 'long?' });
const knows = mapEdges('knows', { weight: 'double', note: 'string?' });

describe.each(Object.entries(PLACES))('%s', (_, sourceOn) => {
  test('vertices are saved, found, replaced and removed', async () => {
    const g = await sourceOn(TinkerGraph.open({ defaultCardinality: 'list' }));
    const data = { name: 'ada', age: 36, born: new Date('1815-12-10'), visits: 3 };
    const ada = await people.save(g, data);
    const bob = await people.save(g, { id: 'bob', name: 'bob' });
    await g.V(ada.id).property('other', 1).addV('robot').property('name', 'ada').iterate();

    expect([ada, bob]).toStrictEqual([
      { id: ada.id, ...data },
      { id: 'bob', name: 'bob' },
    ]);
    expect(await people.find(g, { name: 'ada', age: P.gt(30) })).toEqual([ada]);
    expect(await people.read(g.V().has('visits', P.typeOf(GType.LONG)))).toEqual([ada]);

    await people.save(g, { id: ada.id, name: 'Ada' });
    expect(await people.get(g, ada.id)).toStrictEqual({ id: ada.id, name: 'Ada' });
    expect(await g.V(ada.id).values().toSet()).toEqual(new Set(['Ada', 1]));

    await people.remove(g, 'bob');
    expect(await people.get(g, 'bob')).toBeUndefined();
  });

  test('edges are too', async () => {
    const g = await sourceOn(TinkerGraph.open());
    const [from, to] = [(await g.addV().next()).id, (await g.addV().next()).id];
    const edge = await knows.save(g, { from, to, weight: 1, note: 'new' });

    expect(await knows.save(g, { ...edge, note: undefined })).toStrictEqual({
      id: edge.id,
      from,
      to,
      weight: 1,
    });
    expect([(await knows.find(g, { from })).length, await knows.find(g, { to: from })]).toEqual([1, []]);
    expect((await failure(() => knows.save(g, { ...edge, to: from }))).message).toMatch(/already has the id/);
    expect((await failure(() => knows.save(g, { from, to: 99, weight: 1 }))).message).toMatch(/no vertex/);
    expect(await g.E().has('weight', P.typeOf(GType.DOUBLE)).count().next()).toBe(1);
  });
});

test('what does not fit the declaration is refused, going in and coming out', () => {
  const g = TinkerGraph.open().traversal();

  expect(() => people.save(g, {})).toThrow(
    "the 'name' of a person must be of type string, but it is missing",
  );
  expect(() => people.save(g, { name: 'a', age: 1.5 })).toThrow('must be of type integer, but it is 1.5');
  expect(() => people.save(g, { name: 'a', nmae: 'b' })).toThrow("person has no key 'nmae'");
  expect(() => people.find(g, { name: undefined })).toThrow('undefined is not');
  expect(() => people.remove(g, [])).toThrow('is not an id');
  expect(() => knows.save(g, { weight: 1 })).toThrow("needs 'from'");
  expect(() => mapVertices('a', { id: 'string' })).toThrow('cannot be declared');
  expect(() => mapVertices('a', { b: 'text' })).toThrow('cannot be of type text');
  expect(g.V().toList()).toEqual([]);

  g.addV('person').property('name', 7).iterate();
  expect(() => people.find(g)).toThrow("the 'name' of person 0 must be of type string");
});
