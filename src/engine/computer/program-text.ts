import { Bytecode } from '../../bytecode/bytecode.ts';
import { double } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { detailText } from '../plan/step.ts';
import { planOf } from '../planner.ts';
import type { Program } from './programs.ts';

function listed(settings: Record<string, Value | undefined>): string[] {
  const shown = (value: Value) => (value instanceof Bytecode ? detailText(planOf(value)) : textOf(value));
  return Object.entries(settings).flatMap(([key, value]) =>
    value === undefined ? [] : `${key}=${shown(value)}`,
  );
}

/** The settings that a program shows when it is printed. */
export function detailsOf(program: Program): string[] {
  switch (program.kind) {
    case 'PageRank':
      return listed({
        alpha: double(program.alpha),
        epsilon: double(program.epsilon),
        iterations: program.iterations,
      });
    case 'PeerPressure':
      return listed({ distributeVote: program.distributeVote, maxIterations: program.maxIterations });
    case 'ShortestPath':
      return listed({
        sourceVertexFilter: program.source,
        targetVertexFilter: program.target,
        edgeTraversal: program.edges,
        distanceTraversal: program.distance,
        includeEdges: program.includeEdges,
      });
    case 'Traversal':
      return planOf(program.traversal).map(String);
    default:
      return [];
  }
}
