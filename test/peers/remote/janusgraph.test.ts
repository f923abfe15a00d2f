import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startPeer } from './peers.ts';
import { gremsh, printed } from './program.ts';

const SHAPES = [
  'Geoshape.point(38.1, 23.7)',
  'Geoshape.circle(38.1, 23.7, 50)',
  'Geoshape.box(37, 23, 38, 24)',
  'Geoshape.line([[23d, 37d] as double[], [24d, 38.5d] as double[]])',
  'Geoshape.polygon([[23d, 37d] as double[], [24d, 37d] as double[], [24d, 38d] as double[], [23d, 37d] as double[]])',
];

let peer: Awaited<ReturnType<typeof startPeer>>;
beforeAll(async () => {
  peer = await startPeer('janusgraph');
});
afterAll(() => peer?.kill());

describe.each(['--wire=graphbinary', '--wire=graphson3', '--scripts'])('JanusGraph 1.1.0 with %s', (flag) => {
  test('its ids, shapes and predicates go both ways', async () => {
    const script = `e = g.V().has('name', 'hercules').outE('battled').has('time', 1).next(); e.value('place')
      g.E(e).inV().values('name')
      g.E(e.id()).id().asString().next() == e.id().toString()
      g.V().has('name', 'saturn').properties('age').id().asString().next() == g.V().has('name', 'saturn').next().property('age').id().toString()
      g.E().has('place', geoWithin(Geoshape.circle(37.97, 23.72, 50))).count()
      g.E().has('reason', textContains('waves')).outV().values('name')
      g.V().has('name', Text.textPrefix('herc')).values('age')
      g.V().iterate(); g.V().has('name', 'saturn').explain().toString().contains('JanusGraphStep')
      g.V().has('name', 'saturn').profile().next().toString().contains('condition=')`;

    expect(await gremsh([peer.url, flag], script)).toEqual(
      printed('POINT (23.700001 38.099998)', 'nemean', 'true', 'true', '2', 'neptune', '30', 'true', 'true'),
    );
  });
});

test('shapes print as JanusGraph prints them', async () => {
  const script = `:> [${SHAPES}]*.toString()\n:> [${SHAPES}]\ng.inject(result*.object).unfold().asString()`;
  const { lines, errors } = await gremsh([peer.url], script);

  expect(errors).toBe('');
  expect(lines).toEqual(Array(3).fill(lines.slice(0, SHAPES.length)).flat());
});

test('a step of a later TinkerPop is named', async () => {
  expect((await gremsh([peer.url], 'g.inject(1).asBool()')).errors).toMatch(
    /the server has no step asBool\(\)/,
  );
});

test('a graph is pushed under ids that JanusGraph chooses, and pulled back', async () => {
  const script = `:push grateful-dead
    g.V().has('name', 'DARK STAR').out('followedBy').count()
    gtx = g.tx().begin(); gtx.E().drop().iterate(); gtx.tx().rollback(); g.E().count()
    :pull g.V().has('name', 'DARK STAR').outE('followedBy')
    graph.traversal().E().count()`;
  const { lines, errors } = await gremsh([peer.url, '--alias', 'scratch'], script);

  expect(errors).toBe('');
  expect(lines).toEqual([
    expect.stringMatching(/ids that the server chose/),
    '==>34',
    '==>8049',
    expect.stringMatching(/^Pulled/),
    '==>34',
  ]);
});
