import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { connectedComponents } from '../../src/engine/computer/algorithms/components.ts';
import { fewestHops } from '../../src/engine/computer/algorithms/fewest-hops.ts';
import { leastDistance } from '../../src/engine/computer/algorithms/least-distance.ts';
import { withNegativeLengths } from '../../src/engine/computer/algorithms/negative-lengths.ts';
import { pageRank } from '../../src/engine/computer/algorithms/page-rank.ts';
import { peerPressure } from '../../src/engine/computer/algorithms/peer-pressure.ts';
import { Cancelled } from '../../src/values/errors.ts';
import { watchInterruptFlag } from '../../src/values/interrupt.ts';

/** From the targets of each vertex. Each link is an edge of its own. */
function linksOf(targets: number[][]) {
  const starts = [0];
  for (const own of targets) starts.push(starts[starts.length - 1] + own.length);

  return {
    vertices: Int32Array.from(targets.keys()),
    starts: Int32Array.from(starts),
    targets: Int32Array.from(targets.flat()),
    edges: Int32Array.from(targets.flat().keys()),
  };
}

function goalOf(size: number, targets: number[], maxDistance?: number) {
  const isTarget = new Uint8Array(size).map((_, vertex) => Number(targets.includes(vertex)));
  return { isTarget, targetCount: new Set(targets).size, maxDistance };
}

/** Tries every route that visits no vertex twice. */
function byBruteForce({ starts, targets }, lengths, { isTarget, maxDistance = 99 }, source) {
  const all = [];
  const walk = (visited, route, distance) => {
    const [vertex] = visited;
    all.push({ vertex, route, distance });

    for (let link = starts[vertex]; link < starts[vertex + 1]; link++) {
      if (!visited.includes(targets[link]))
        walk([targets[link], ...visited], [...route, link], distance + lengths[link]);
    }
  };
  walk([source], [], 0);

  return all
    .filter(({ vertex, distance }) => isTarget[vertex] && distance <= maxDistance)
    .filter((one) => !all.some((other) => other.vertex === one.vertex && other.distance < one.distance))
    .map(({ route }) => route);
}

const SIZE = 6;
const aVertex = fc.nat(SIZE - 1);
const aLink = fc.record({ target: aVertex, length: fc.nat(3) });
const aGraph = fc.array(fc.array(aLink, { maxLength: 3 }), { minLength: SIZE, maxLength: SIZE });

test.each([
  ['fewestHops', (links, _, goal) => fewestHops(links, goal), () => 1],
  ['leastDistance', leastDistance, (length) => length],
  ['withNegativeLengths', withNegativeLengths, (length) => length],
])('%s finds what trying every route finds', (_, search, lengthOf) => {
  const aLimit = fc.option(fc.nat(4), { nil: undefined, freq: 2 });

  const agrees = fc.property(aGraph, fc.array(aVertex), aLimit, (graph, targets, maxDistance) => {
    const links = linksOf(graph.map((own) => own.map(({ target }) => target)));
    const lengths = graph.flat().map(({ length }) => lengthOf(length));
    const goal = goalOf(SIZE, targets, maxDistance);
    const routesFrom = search(links, lengths, goal);

    for (const source of links.vertices)
      expect([...routesFrom(source)].sort()).toEqual(byBruteForce(links, lengths, goal, source).sort());
  });
  fc.assert(agrees, { seed: 1, numRuns: 150 });
});

const LENGTH = 20_000;
const chain = linksOf(
  Array.from({ length: LENGTH }, (_, vertex) => (vertex + 1 < LENGTH ? [vertex + 1] : [])),
);
const ones = new Array(LENGTH).fill(1);
const toEnd = goalOf(LENGTH, [LENGTH - 1]);

test('a route may be longer than the stack is deep', () => {
  for (const routesFrom of [fewestHops(chain, toEnd), leastDistance(chain, ones, toEnd)])
    expect(Array.from(routesFrom(0), (route) => route.length)).toEqual([LENGTH - 1]);
});

test.each(
  Object.entries({
    pageRank: () => pageRank(chain, { alpha: 0.85, epsilon: 0, iterations: 5 }),
    peerPressure: () => peerPressure(chain, Float64Array.from(ones), chain.vertices, 5),
    connectedComponents: () => connectedComponents(chain, chain.vertices),
    fewestHops: () => fewestHops(chain, toEnd)(0),
    leastDistance: () => leastDistance(chain, ones, toEnd)(0),
    withNegativeLengths: () => withNegativeLengths(chain, ones, toEnd)(0),
  }),
)('Ctrl-C stops %s', (_, run) => {
  onTestFinished(() => watchInterruptFlag(new Int32Array(1)));
  watchInterruptFlag(Int32Array.of(1));
  expect(run).toThrow(Cancelled);
});
