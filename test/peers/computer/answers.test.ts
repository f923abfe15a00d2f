import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { emptyFolder, QUICK_START } from '../java.ts';
import { computing, firstDifference, runBothSides, stepWith } from './both-sides.ts';

const VERTICES = 12;
const GRAPHS = 25;

// Few ends and few weights, so that there are loops, parallel edges, lone vertices and ties.
const anEdge = fc.record({
  from: fc.nat(VERTICES - 2),
  to: fc.nat(VERTICES - 2),
  label: fc.constantFrom('a', 'b'),
  weight: fc.constantFrom(0.25, 0.5, 1, 1.5, 2),
  cost: fc.option(fc.integer({ min: 1, max: 3 }), { freq: 8 }),
  gain: fc.integer({ min: -2, max: 4 }),
});

function graphMl(edges) {
  const key = (name, type) => `<key id="${name}" for="edge" attr.name="${name}" attr.type="${type}"/>`;
  const data = (values) =>
    Object.entries(values).flatMap(([name, value]) =>
      value === null ? [] : `<data key="${name}">${value}</data>`,
    );

  return [
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
    key('labelE', 'string') + key('weight', 'double') + key('cost', 'int') + key('gain', 'long'),
    key('forwards', 'boolean'),
    '<graph edgedefault="directed">',
    // As text, 10 and 11 come before 2.
    ...Array.from({ length: VERTICES }, (_, at) => `<node id="${(at * 5) % VERTICES}"/>`),
    ...edges.map(({ from, to, label, ...values }, at) => {
      const properties = data({ labelE: label, forwards: from < to, ...values }).join('');
      return `<edge id="e${at}" source="${from}" target="${to}">${properties}</edge>`;
    }),
    '</graph></graphml>',
  ].join('\n');
}

const paths = (options) => `g.V().${stepWith('shortestPath()', options)}`;

const QUERIES = [
  `g.V().${computing('pageRank()')}`,
  `g.V().${computing('pageRank(0.5d)', { edges: "__.bothE('a')", times: 4 })}`,
  `g.V().${computing('pageRank()', { edges: "__.inE().has('cost', gt(1))" })}`,
  `g.V().out().${computing('pageRank()', { times: 3 })}`,
  `g.V().${computing('peerPressure()')}`,
  `g.V().${computing('peerPressure()', { edges: '__.bothE()', times: 3 })}`,
  `g.V().both('b').${computing('peerPressure()')}`,
  `g.V().${computing('connectedComponent()')}`,
  `g.V().${computing('connectedComponent()', { edges: "__.bothE('a')" })}`,
  `g.V().${computing('connectedComponent()', { edges: '__.outE()' })}`,
  paths({}),
  paths({ includeEdges: true, maxDistance: 2 }),
  paths({ edges: 'Direction.IN', target: "__.hasId('3', '7')" }),
  paths({ distance: "'weight'" }),
  paths({ distance: "'weight'", includeEdges: true, maxDistance: '1.5d' }),
  paths({ distance: "'cost'", target: "__.hasId('4')" }),
  paths({ distance: "__.values('cost')", edges: "__.outE('a', 'b')", includeEdges: true }),
  paths({ distance: "'gain'", edges: "__.outE().has('forwards', true)", includeEdges: true, maxDistance: 2 }),
];

let sides = { theirs: [], ours: [] };

beforeAll(() => {
  const folder = emptyFolder('computer');
  const edgeLists = fc.sample(fc.array(anEdge, { maxLength: 30, size: 'max' }), { seed: 7, numRuns: GRAPHS });
  const graphs = edgeLists.map((edges, at) => {
    const file = join(folder, `${at}.xml`);
    writeFileSync(file, graphMl(edges));
    return file;
  });
  sides = runBothSides({ folder, graphs, queries: QUERIES, runs: 1, javaOptions: QUICK_START });
});

test.each(QUERIES.map((query, at) => [query, at]))('%s', (_, position) => {
  const ofQuery = (runs) => runs.filter((_, at) => at % QUERIES.length === position);
  const [theirs, ours] = [ofQuery(sides.theirs), ofQuery(sides.ours)];

  expect(theirs.flatMap(({ results }) => results).length).toBeGreaterThan(GRAPHS);
  expect(theirs.map((run, at) => firstDifference(run, ours[at]))).toEqual(Array(GRAPHS).fill(undefined));
});
