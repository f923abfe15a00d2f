import { type Declarations, SCOPE } from './declaration.ts';

/** Steps that gather values, or keep them on the side. */
export const REDUCE_STEPS: Declarations = {
  fold: {
    help: 'Gathers all values into a list, or reduces them.',
    forms: ['', 'seed: any, reducer: Operator|lambda'],
    flow: 'any -> list',
    gives: 'Args extends [] ? In[] : Given<Args[0]>',
    example: "g.V(1).out().values('name').fold()",
  },
  count: {
    help: 'Counts the traversers, or the members of each list.',
    forms: [SCOPE],
    flow: 'any -> number',
    example: "g.V().hasLabel('person').count()",
  },
  sum: {
    help: 'Adds up numbers.',
    forms: [SCOPE],
    flow: 'number list -> number',
    example: "g.V().values('age').sum()",
  },
  min: {
    help: 'Gives the least value.',
    forms: [SCOPE],
    flow: 'number string boolean date list -> value',
    gives: 'Scoped<Args, In, Member<In>>',
    example: "g.V().values('age').min()",
  },
  max: {
    help: 'Gives the greatest value.',
    forms: [SCOPE],
    flow: 'number string boolean date list -> value',
    gives: 'Scoped<Args, In, Member<In>>',
    example: "g.V().values('age').max()",
  },
  mean: {
    help: 'Gives the average of numbers.',
    forms: [SCOPE],
    flow: 'number list -> number',
    example: "g.V().values('age').mean()",
  },
  order: {
    help: 'Sorts the traversers, or the members of each list.',
    forms: [SCOPE],
    flow: 'any -> same',
    example: "g.V().hasLabel('person').order().by('age', desc).values('name')",
  },
  group: {
    help: 'Groups values by a key, as a result or into a side effect.',
    forms: ['[sideEffect: string]'],
    flow: 'any -> map',
    shape: "Args extends [] ? Shape<'group', In, Args> : unknown",
    example: "g.V().group().by(label).by('name')",
  },
  groupCount: {
    help: 'Counts values by a key, as a result or into a side effect.',
    forms: ['[sideEffect: string]'],
    flow: 'any -> map',
    shape: "Args extends [] ? Shape<'groupCount', In, Args> : unknown",
    example: 'g.E().groupCount().by(label)',
  },
  tree: {
    help: 'Merges the paths into a tree, as a result or into a side effect.',
    forms: ['[sideEffect: string]'],
    flow: 'any -> map',
    gives: 'Args extends [] ? Tree : In',
    example: "g.V(1).out().out().tree().by('name')",
  },
  barrier: {
    help: 'Gathers traversers before going on, and merges equal ones.',
    forms: ['[size: integer]', 'consumer: Barrier|lambda'],
    flow: 'any -> same',
    example: 'g.V().both().barrier().both().count()',
  },

  aggregate: {
    help: 'Gathers all values into a side effect before going on.',
    forms: ['sideEffect: string'],
    flow: 'any -> same',
    example: "g.V(1).out().aggregate('seen').out().where(without('seen'))",
  },
  subgraph: {
    help: 'Copies the edges, with their ends, into a new graph kept as a side effect.',
    forms: ['sideEffect: string'],
    flow: 'edge -> same',
    example: "g.E().hasLabel('knows').subgraph('friends').cap('friends')",
  },
  cap: {
    help: 'Runs everything before it, then gives the named side effects.',
    forms: ['sideEffect: string, more: string...'],
    flow: 'any -> any',
    example: "g.V().groupCount('labels').by(label).cap('labels')",
  },
  sideEffect: {
    help: 'Runs a traversal or function, and passes the traverser on unchanged.',
    forms: ['action: traversal|lambda'],
    flow: 'any -> same',
    example: "g.V(1).sideEffect(out().aggregate('near')).cap('near')",
  },
  fail: {
    help: 'Stops the traversal with an error.',
    forms: ['[message: string]'],
    flow: 'any -> same',
    gives: 'never',
    example: "g.V().has('name', 'marko').fold().coalesce(unfold(), fail('no marko'))",
  },
  profile: {
    help: 'Measures each step, as the result or into a side effect.',
    forms: ['[sideEffect: string]'],
    flow: 'any -> report',
    gives: 'Args extends [] ? TypedValue : In',
    example: 'g.V().out().count().profile()',
  },
};
