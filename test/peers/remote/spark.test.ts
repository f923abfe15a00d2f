import { afterAll, beforeAll, expect, test } from 'vitest';
import { startPeer } from './peers.ts';
import { gremsh } from './program.ts';

const QUERIES = `g.V().count()
  g.V().has('name', 'DARK STAR').out('followedBy').count()
  g.V().groupCount().by(label).next().sort()`;

let peer: Awaited<ReturnType<typeof startPeer>>;
beforeAll(async () => {
  peer = await startPeer('spark');
});
afterAll(() => peer?.kill());

test('Gremlin Server 3.7.3 on Spark answers as the local graph does', async () => {
  expect(await gremsh([peer.url], QUERIES)).toEqual(await gremsh(['grateful-dead'], QUERIES));
}, 300_000);

test('over GraphSON it takes strategies in the older layout, explains, and gives a schema', async () => {
  const script =
    "g.with('batchSize', 8).withStrategies(ReadOnlyStrategy).V().hasLabel('artist').count()\ng.V().explain()\n:schema";
  const { lines, errors } = await gremsh([peer.url, '--wire', 'graphson3'], script);

  expect(errors).toMatch(/^note: .*sample/);
  expect(lines.join('\n')).toMatch(
    /^==>224\n[\s\S]*TraversalVertexProgramStep[\s\S]*performances[\s\S]*followedBy/,
  );
}, 300_000);
