/** Traversals made of steps that suit what comes before them, and whose results do not depend on any order. */
import fc from 'fast-check';

const numbers = ['2', '3L', '2.5', '4.0d', '1.5f', "'x'"];
const tests = [
  ...numbers,
  ...['gt', 'lte', 'neq'].flatMap((name) => numbers.map((n) => `${name}(${n})`)),
  'between(1, 4)',
  'within(1, 2.5d, 3)',
  "within('b', 'c')",
  'outside(1, 3)',
];
const labels = ['', "'a'", "'b'", "'b', 'a'", "'none'"];

/** For each kind of value, the steps that take it and the kind they give. Capitals stand for parts to fill in. */
const STEPS = {
  vertex: {
    vertex: [
      'out(LABELS)',
      'in(LABELS)',
      'both(LABELS)',
      'outE(LABELS).inV()',
      'bothE().otherV()',
      "has('n', TEST)",
      "has('name', TEST)",
      "has('name', 'b')",
      "has('n')",
      "hasNot('n')",
      "hasLabel('p')",
      'hasId(1, 3L, 70)',
      'dedup()',
      'barrier()',
      'identity()',
      'simplePath()',
      'order().by(id).limit(3)',
      "order().by('m', desc).by(id).range(1, 4)",
      'where(CHILD)',
      'not(CHILD)',
      'or(CHILD, CHILD)',
      'and(CHILD, CHILD)',
      'where(CHILD.count().is(TEST))',
      'where(CHILD.count().is(0))',
      'where(CHILD.count().is(gt(0)))',
      'union(VERTICES, VERTICES)',
      'coalesce(VERTICES, VERTICES)',
      'optional(VERTICES)',
      'local(VERTICES)',
      'choose(CHILD, VERTICES, VERTICES)',
      "as('u').both().as('v').where('u', lt('v')).by('m').where('v', neq('u'))",
      "as('w').outE().as('e').where('w', gte('e')).by('m').by('w').inV().where(neq('w'))",
      'repeat(out(LABELS)).times(2)',
      'repeat(VERTICES.simplePath()).times(2)',
      "aggregate('g').both().where(without('g'))",
      "repeat(both('a').has('n', TEST)).emit().times(2)",
      "as('x').out(LABELS).where(neq('x'))",
      "as('y').both().both().where(eq('y'))",
      "as('z').out().where(lt('z')).by('m').select('z')",
      "match(__.as('s').has('n', TEST), __.as('s').out().as('t')).where('s', neq('t')).select('t')",
    ],
    edge: ['outE(LABELS)', 'bothE(LABELS)'],
    number: [
      "values('n')",
      "values('m')",
      'id()',
      'count()',
      'map(CHILD.count())',
      "coalesce(values('n'), values('m'))",
      'order().by(both().count()).by(id).limit(2).id()',
    ],
    other: [
      'label()',
      "valueMap('n')",
      'path().count(local)',
      "groupCount().by('m')",
      "group().by(label).by(out().values('m').sum())",
      "project('a', 'b').by(values('m')).by(CHILD.count())",
    ],
  },
  edge: {
    edge: ["has('w', TEST)", "hasLabel('a')", 'dedup()', "order().by('w').by(id).limit(2)"],
    vertex: ['inV()', 'outV()', 'bothV()'],
    number: ["values('w')", 'count()'],
  },
  number: { number: ['is(TEST)', 'dedup()', 'count()', 'sum()', 'max()', 'min()'], other: ['groupCount()'] },
  other: { other: ['identity()'], number: ['count()'] },
};

export const traversals = fc.array(fc.nat(), { minLength: 60, maxLength: 60 }).map((dice) => {
  let thrown = 0;
  const pick = (options) => options[dice[thrown++ % dice.length] % options.length];

  function chain(kind, length, depth, only) {
    const options = Object.entries(STEPS[kind])
      .filter(([gives]) => !only || gives === only)
      .flatMap(([gives, steps]) => steps.map((step) => ({ step, gives })))
      .filter(({ step }) => depth < 2 || !/CHILD|VERTICES/.test(step))
      // A barrier in a branch, or a second match() on the same labels, is a matter of its own.
      .filter(({ step }) => depth === 0 || !/^as|^match|^order|^aggregate/.test(step));
    const { step, gives } = pick(options);

    const filled = step.replace(/LABELS|TEST|CHILD|VERTICES/g, (part) => {
      if (part === 'LABELS' || part === 'TEST') return pick(part === 'TEST' ? tests : labels);
      return `__.${chain('vertex', pick([1, 2]), depth + 1, part === 'VERTICES' ? 'vertex' : undefined)}`;
    });
    return length > 1 ? `${filled}.${chain(gives, length - 1, depth, only)}` : filled;
  }

  const [start, kind] = pick([
    ['V()', 'vertex'],
    ['V(1, 2, 3)', 'vertex'],
    ['V(5)', 'vertex'],
    ['E()', 'edge'],
  ]);
  return `${start}.${chain(kind, pick([1, 2, 3, 4]), 0)}${pick(['', '', '.count()', '.dedup()', '.dedup().count()'])}`;
});
