import { QueryError } from '../../values/errors.ts';
import type { StrategyCategory } from '../../values/reports.ts';
import { noGraphComputer } from '../steps/graph/computer.ts';
import type { Strategy } from './strategy.ts';

export const VERTEX_PROGRAM = 'VertexProgramStrategy';
const RESTRICTION = 'VertexProgramRestrictionStrategy';

export const vertexProgram: Strategy = {
  name: VERTEX_PROGRAM,
  category: 'decoration',

  apply(_, { options }) {
    if (!options.strategies.some(({ name }) => name === RESTRICTION)) throw noGraphComputer('withComputer()');
    throw new QueryError('The TraversalSource does not allow the use of a GraphComputer', {
      exception: 'VerificationException',
    });
  },
};

const ON_COMPUTERS_ONLY: Record<string, StrategyCategory> = {
  HaltedTraverserStrategy: 'decoration',
  GraphFilterStrategy: 'optimization',
  MessagePassingReductionStrategy: 'optimization',
  PathProcessorStrategy: 'optimization',
  ComputerFinalizationStrategy: 'finalization',
  ComputerVerificationStrategy: 'verification',
  [RESTRICTION]: 'verification',
};

/** These concern only traversals on a graph computer, so in TinkerPop too they leave all others as they are. */
export const computerStrategies: Strategy[] = Object.entries(ON_COMPUTERS_ONLY).map(([name, category]) => ({
  name,
  category,
  apply: (root) => root,
}));
