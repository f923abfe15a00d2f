import { QueryError } from '../../../values/errors.ts';
import type { StepBuilders } from '../../plan/step-call.ts';

export function noGraphComputer(what: string): QueryError {
  return new QueryError(`${what} needs a graph computer, which gremsh does not have`, {
    exception: 'UnsupportedOperationException',
  });
}

function refuse({ name }: { name: string }): never {
  throw noGraphComputer(`${name}()`);
}

export const computerSteps: StepBuilders = {
  pageRank: refuse,
  peerPressure: refuse,
  connectedComponent: refuse,
  shortestPath: refuse,
  program: refuse,
};
