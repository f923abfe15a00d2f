import { expect, test } from 'vitest';
import { consoleOn } from '../support/console.ts';

const run = consoleOn('modern');

/** Each step's name, indented as shown, with its count and traversers. */
function profileOf(traversal: string) {
  return run(`g.${traversal}.profile()`)
    .slice(3, -1)
    .map((line) =>
      [line.slice(0, 50).replace(/\(.*/, '').trimEnd(), line.slice(50, 72).trim(), line.slice(72, 84).trim()]
        .join(' ')
        .trimEnd(),
    );
}

test('counts bulk apart from traversers', () => {
  expect(profileOf("V().out().values('name')")).toEqual([
    'GraphStep 6 6',
    'VertexStep 6 6',
    'NoOpBarrierStep 6 4',
    'PropertiesStep 6 4',
  ]);
});

test('nests the steps of child traversals', () => {
  expect(profileOf("V().where(out('knows'))")).toEqual([
    'GraphStep 6 6',
    'TraversalFilterStep 1 1',
    '  VertexStep 1 1',
  ]);
});

test('shows each step that a sweep has fused', () => {
  expect(profileOf('V().out().out().count()')).toEqual([
    'SweepCountGlobalStep 1 1',
    '  GraphStep 6 6',
    '  VertexStep 6 4',
    '  VertexStep 2',
  ]);
});

test('measures the plan in the last row of explain()', () => {
  const traversal = "V().has('age', gt(28)).outE().inV().order().by('name').limit(2)";
  const planned = run(`g.${traversal}.explain()`).at(-1);
  const measured = run(`g.${traversal}.profile().next().getMetrics()*.getName().join(', ')`)[0].slice(3);

  expect(planned.replace(/^Final Traversal +/, '')).toBe(`[${measured}]`);
});

test('the shares add up to the whole', () => {
  const shares = run('g.V().both().both().values().profile()')
    .slice(3, -1)
    .map((line) => Number(line.slice(100)));
  expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(100, 0);
});
