import { CHILDREN, type Declarations } from './declaration.ts';

/** Steps that replace each value, or choose a way for it. */
export const MAP_STEPS: Declarations = {
  map: {
    help: 'Replaces each value by the first result of a traversal or function.',
    forms: ['mapping: traversal|lambda|Column|T'],
    flow: 'any -> any',
    example: 'g.V(1).out().map(outE().count())',
  },
  flatMap: {
    help: 'Replaces each value by all results of a traversal or function.',
    forms: ['mapping: traversal|lambda'],
    flow: 'any -> any',
    example: "g.V(1).flatMap(out().values('name'))",
  },
  identity: {
    help: 'Passes each traverser on unchanged.',
    flow: 'any -> same',
    example: "g.V(1).union(identity(), out('knows'))",
  },
  constant: {
    help: 'Replaces each value by this one.',
    forms: ['value: any'],
    flow: 'any -> any',
    example: "g.V(1, 3).coalesce(values('age'), constant('unknown'))",
  },
  select: {
    help: 'Gives labelled steps, side effects or entries of a map.',
    forms: ['[pop: Pop], label: string, more: string...', '[pop: Pop], key: traversal', 'column: Column'],
    flow: 'any -> any',
    example: "g.V(1).as('a').out('knows').as('b').select('a', 'b').by('name')",
  },
  project: {
    help: 'Makes a map with these keys, each filled by a by().',
    forms: ['key: string, more: string...'],
    flow: 'any -> map',
    example: "g.V(1).project('name', 'degree').by('name').by(both().count())",
  },
  path: {
    help: 'Gives the objects that the traverser has visited.',
    flow: 'any -> list',
    example: "g.V(1).out().out().path().by('name')",
  },
  loops: {
    help: 'Gives the number of times the traverser has gone round a repeat().',
    forms: ['[loopName: string]'],
    flow: 'any -> number',
    example: 'g.V(1).repeat(out()).until(loops().is(2))',
  },
  sack: {
    help: "Gives the traverser's sack, or folds a value into it.",
    forms: ['[operator: Operator|lambda]'],
    flow: 'any -> any',
    example: "g.withSack(0).V(1).outE().sack(sum).by('weight').sack()",
  },
  unfold: {
    help: 'Replaces a list, set, path or map by its members.',
    flow: 'any -> any',
    example: 'g.V(1).valueMap().unfold()',
  },
  index: {
    help: 'Pairs each member of a list with its position.',
    flow: 'any -> list',
    example: "g.V().hasLabel('software').values('name').fold().index()",
  },
  math: {
    help: 'Evaluates arithmetic on the current value (_) and labelled steps.',
    forms: ['expression: string'],
    flow: 'any -> number',
    example: "g.V(1).values('age').math('_ * 12')",
  },
  match: {
    help: 'Finds the ways to bind labels so that every pattern holds.',
    forms: ['patterns: traversal...'],
    flow: 'any -> map',
    example: "g.V().match(__.as('a').out('knows').as('b'), __.as('b').has('age', 32))",
  },

  union: {
    help: 'Sends each traverser through all of the traversals.',
    forms: [CHILDREN],
    flow: 'any -> any',
    example: "g.V(4).union(__.in(), out()).values('name')",
  },
  coalesce: {
    help: 'Gives the results of the first traversal that has any.',
    forms: [CHILDREN],
    flow: 'any -> any',
    example: "g.V(1, 4).coalesce(out('knows'), out('created')).values('name')",
  },
  optional: {
    help: "Gives the traversal's results, or the traverser itself if it has none.",
    forms: ['traversal: traversal'],
    flow: 'any -> any',
    example: "g.V(1, 2).optional(out('knows')).values('name')",
  },
  local: {
    help: 'Runs the traversal on each object by itself.',
    forms: ['traversal: traversal'],
    flow: 'any -> any',
    example: 'g.V().local(outE().limit(1))',
  },
  choose: {
    help: 'Takes one branch by a test, or the first option() that matches a value.',
    forms: [
      'choice: traversal|lambda|T',
      'test: traversal|predicate|lambda, then: traversal, [otherwise: traversal]',
    ],
    flow: 'any -> any',
    example: "g.V(1, 3).choose(hasLabel('person'), values('age'), values('lang'))",
  },
  branch: {
    help: 'Takes every option() that matches a value.',
    forms: ['choice: traversal|lambda|T'],
    flow: 'any -> any',
    example: "g.V().branch(label()).option('software', values('name'))",
  },
  repeat: {
    help: 'Runs a traversal in a loop, ended by times() or until().',
    forms: ['[loopName: string], body: traversal'],
    flow: 'any -> any',
    example: "g.V(1).repeat(out()).times(2).values('name')",
  },
};
