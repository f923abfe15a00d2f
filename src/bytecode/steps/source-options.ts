import type { Declarations } from './declaration.ts';

/** What can be set on `g` before a traversal starts. */
export const OPTIONS_OF_SOURCE: Declarations = {
  withStrategies: {
    help: 'Adds strategies, which rewrite or check each traversal.',
    forms: ['strategies: strategy...'],
    example: "g.withStrategies(new SubgraphStrategy(vertices: hasLabel('person'))).E()",
  },
  withoutStrategies: {
    help: 'Switches strategies off.',
    forms: ['strategies: strategy...'],
    example: 'g.withoutStrategies(LazyBarrierStrategy).V().out().out()',
  },
  withSideEffect: {
    help: 'Gives each traversal a named value.',
    forms: ['key: string, initial: any, [reducer: Operator|lambda]'],
    example: "g.withSideEffect('ages', [27, 29]).V().values('age').where(within('ages'))",
  },
  withSack: {
    help: 'Gives each traverser a value to carry.',
    forms: ['initial: any, [split: lambda], [merge: Operator|lambda]'],
    example: 'g.withSack(1).V(1).repeat(out().sack(mult).by(constant(2))).emit().sack()',
  },
  withBulk: {
    help: 'With false, merged traversers count as one.',
    forms: ['useBulk: boolean'],
    example: "g.withBulk(false).V().out('created').barrier().count()",
  },
  withPath: {
    help: 'Records paths even where no step asks for them, for use in lambdas.',
    example: 'g.withPath().V(1).out().map { it.path().size() }',
  },
  withComputer: {
    help: 'Runs traversals on a graph computer.',
    forms: ['[computer: any]'],
    example: 'g.withComputer().V().count()',
  },
  with: {
    help: 'Sets an option for each traversal.',
    forms: ['key: string, [value: any]'],
    example: "g.with('evaluationTimeout', 500).V().count()",
  },
};
