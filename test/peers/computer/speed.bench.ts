// GRAPH=FILE [RUNS=N] [FROM=ID] npm run bench:computer
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { emptyFolder } from '../java.ts';
import { computing, firstDifference, runBothSides, stepWith } from './both-sides.ts';

const { GRAPH, RUNS = '2', FROM = 'p0' } = process.env;

const QUERIES = {
  pageRank: `g.V().${computing('pageRank()')}`,
  peerPressure: `g.V().${computing('peerPressure()')}`,
  connectedComponent: `g.V().${computing('connectedComponent()')}`,
  shortestPath: `g.V('${FROM}').${stepWith('shortestPath()', { edges: 'Direction.OUT' })}`,
};

test('the four algorithms, beside TinkerGraphComputer', () => {
  if (!GRAPH) throw new Error('name a graph file: GRAPH=FILE npm run bench:computer');

  const { theirs, ours } = runBothSides({
    folder: emptyFolder('computer-bench'),
    graphs: [resolve(GRAPH)],
    queries: Object.values(QUERIES),
    runs: RUNS,
    javaOptions: ['-XX:MaxRAMPercentage=50'],
  });

  const differences = theirs.map((run, at) => firstDifference(run, ours[at]));
  const rows = Object.keys(QUERIES).map((name, at) => [
    name,
    {
      'TinkerGraphComputer ms': Math.round(theirs[at].milliseconds),
      'gremsh ms': Math.round(ours[at].milliseconds),
      ratio: Number((theirs[at].milliseconds / ours[at].milliseconds).toFixed(1)),
      results: theirs[at].results.length,
      answers: differences[at] ? 'DIFFER' : 'same',
    },
  ]);
  console.table(Object.fromEntries(rows));

  expect(theirs.map(({ results }) => results.length)).not.toContain(0);
  expect(differences.filter(Boolean)).toEqual([]);
});
