import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DEFAULT_STRATEGIES } from '../../src/engine/strategies/index.ts';
import { consoleOn } from '../support/console.ts';
import { traversals } from './random-traversals.ts';

// Enough vertices for an index, with self-loops, parallel edges, removed elements, several values for a key,
// and numbers of several types whose sums are exact.
const GRAPH = `
  random = new Random(1)
  pick = { options -> options[random.nextInt(options.size())] }
  vs = (0..<80).collect { g.addV(pick(['p', 'q'])).property(id, it).property('m', it % 7).property('name', pick(['a', 'b', 'c'])).next() }
  90.times { g.V(pick(vs)).property(list, 'n', pick([1, 2, 3L, 2.5d, 4.0d, 1.5f])).iterate() }
  130.times { g.addE(pick(['a', 'b'])).from(pick(vs.take(40))).to(pick(vs.take(50))).property('w', pick([1, 2, 2.5d, 3L])).iterate() }
  g.V(4, 20).drop().iterate()
`;

const OPTIMISING = DEFAULT_STRATEGIES.filter(
  ({ category }) => category === 'optimization' || category === 'provider',
);

/** Results, and the entries of a map, in one order. */
const sorted = (lines) =>
  lines.map((line) => line.replace(/^==>\[(.*)\]$/, (_, inside) => inside.split(',').sort().join())).sort();

test('random traversals give the same results with the optimising strategies on and off', () => {
  const run = consoleOn();
  expect(
    run(`${GRAPH}; off = g.withoutStrategies(${OPTIMISING.map(({ name }) => name)})`).join(),
  ).not.toContain('error');

  let withResults = 0;
  const agree = (traversal) => {
    const expected = run(`off.${traversal}`);
    expect(expected.join()).not.toContain('error');
    expect(sorted(run(`g.${traversal}`))).toEqual(sorted(expected));
    if (expected.length > 0) withResults++;
  };

  const numRuns = Number(process.env.RUNS ?? 600);
  fc.assert(fc.property(traversals, agree), { seed: 20_261_220, numRuns, endOnFailure: true });
  expect(withResults).toBeGreaterThan(numRuns / 2);
});
