import { CHILDREN, type Declarations, SCOPE } from './declaration.ts';

/** With no arguments it stands between two traversals, and the second starts afresh. */
const INFIX = 'Args extends [] ? unknown : In';

/** Steps that let some traversers through. */
export const FILTER_STEPS: Declarations = {
  has: {
    help: 'Keeps elements that have a property, or whose property passes a test.',
    forms: ['key: string?', 'key: string?|T, test: any', 'label: string?, key: string?, test: any'],
    flow: 'vertex edge property -> same',
    example: "g.V().has('person', 'age', gt(30)).values('name')",
  },
  hasNot: {
    help: 'Keeps elements that lack a property.',
    forms: ['key: string?'],
    flow: 'vertex edge property -> same',
    example: "g.V().hasNot('age').values('name')",
  },
  hasLabel: {
    help: 'Keeps elements with one of these labels.',
    forms: ['label: string?, more: string?...', 'test: predicate'],
    flow: 'vertex edge property -> same',
    example: "g.V().hasLabel('software').values('name')",
  },
  hasId: {
    help: 'Keeps elements with one of these ids.',
    forms: ['id: any, more: any...'],
    flow: 'vertex edge property -> same',
    example: 'g.V(1).out().hasId(2, 3)',
  },
  hasKey: {
    help: 'Keeps properties with one of these keys.',
    forms: ['key: string?, more: string?...', 'test: predicate'],
    flow: 'property -> same',
    example: "g.V().properties().hasKey('lang')",
  },
  hasValue: {
    help: 'Keeps properties with one of these values.',
    forms: ['value: any, more: any...'],
    flow: 'property -> same',
    example: "g.V().properties().hasValue('marko', 29)",
  },
  is: {
    help: 'Keeps values that equal this one, or pass a test.',
    forms: ['test: any'],
    flow: 'any -> same',
    example: "g.V().values('age').is(between(28, 33))",
  },
  where: {
    help: 'Keeps traversers that compare well with labelled steps, or for which a traversal has a result.',
    forms: ['[startLabel: string], test: predicate', 'test: traversal'],
    flow: 'any -> same',
    example: "g.V(1).as('me').out('created').in('created').where(neq('me'))",
  },
  filter: {
    help: 'Keeps traversers for which the test has a result, or is true.',
    forms: ['test: traversal|lambda|predicate'],
    flow: 'any -> same',
    example: "g.V().filter(outE('knows')).values('name')",
  },
  not: {
    help: 'Keeps traversers for which the traversal has no result.',
    forms: ['test: traversal'],
    flow: 'any -> same',
    example: "g.V().hasLabel('person').not(out('created')).values('name')",
  },
  and: {
    help: 'Keeps traversers for which every traversal has a result.',
    forms: [CHILDREN],
    flow: 'any -> same',
    gives: INFIX,
    example: "g.V().and(out('knows'), out('created')).values('name')",
  },
  or: {
    help: 'Keeps traversers for which some traversal has a result.',
    forms: [CHILDREN],
    flow: 'any -> same',
    gives: INFIX,
    example: "g.V().or(has('age', 27), has('lang')).values('name')",
  },
  all: {
    help: 'Keeps lists whose members all pass the test.',
    forms: ['test: predicate'],
    flow: 'list -> same',
    example: "g.V().values('age').fold().all(gt(20))",
  },
  any: {
    help: 'Keeps lists with a member that passes the test.',
    forms: ['test: predicate'],
    flow: 'list -> same',
    example: "g.V().values('age').fold().any(eq(35))",
  },
  none: {
    help: 'Keeps lists with no member that passes the test.',
    forms: ['test: predicate'],
    flow: 'list -> same',
    example: "g.V().values('age').fold().none(lt(18))",
  },
  dedup: {
    help: 'Drops repeats of a value, or of a combination of labelled steps.',
    forms: [`${SCOPE}, labels: string...`],
    flow: 'any -> same',
    example: "g.V().out('created').dedup().values('name')",
  },
  simplePath: {
    help: 'Keeps traversers that have visited nothing twice.',
    flow: 'any -> same',
    example: 'g.V(2).both().both().simplePath().path()',
  },
  cyclicPath: {
    help: 'Keeps traversers that have visited something twice.',
    flow: 'any -> same',
    example: 'g.V(2).both().both().cyclicPath().path()',
  },
  limit: {
    help: 'Keeps the first results.',
    forms: [`${SCOPE}, count: integer`],
    flow: 'any -> same',
    example: 'g.V().limit(2)',
  },
  skip: {
    help: 'Drops the first results.',
    forms: [`${SCOPE}, count: integer`],
    flow: 'any -> same',
    example: "g.V().values('age').order().skip(2)",
  },
  range: {
    help: 'Keeps results from one position up to another; -1 means the end.',
    forms: [`${SCOPE}, low: integer, high: integer`],
    flow: 'any -> same',
    example: "g.V().values('name').order().range(1, 3)",
  },
  tail: {
    help: 'Keeps the last results.',
    forms: [`${SCOPE}, [count: integer]`],
    flow: 'any -> same',
    example: "g.V().values('name').order().tail(2)",
  },
  sample: {
    help: 'Keeps this many results, picked at random.',
    forms: [`${SCOPE}, count: integer`],
    flow: 'any -> same',
    example: 'g.V().sample(2)',
  },
  coin: {
    help: 'Keeps each traverser with this probability.',
    forms: ['probability: number'],
    flow: 'any -> same',
    example: 'g.V().coin(0.5).count()',
  },
  timeLimit: {
    help: 'Stops letting traversers through after this many milliseconds.',
    forms: ['milliseconds: integer'],
    flow: 'any -> same',
    example: 'g.V().repeat(both()).times(3).timeLimit(500).count()',
  },
  discard: {
    help: 'Drops every traverser.',
    flow: 'any -> same',
    example: 'g.V().discard().count()',
  },
};
