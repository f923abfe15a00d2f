import { QueryError } from '../values/errors.ts';
import { TinkerGraph } from './tinker-graph.ts';

/** A graph that stays empty, for traversals that bring their own values. */
export class EmptyGraph extends TinkerGraph {
  override get typeName(): string {
    return 'EmptyGraph';
  }

  override toString(): string {
    return 'emptygraph[empty]';
  }

  override addVertex(): never {
    throw new QueryError('Graph does not support adding vertices', {
      hint: 'TinkerGraph.open() makes one that does',
      exception: 'UnsupportedOperationException',
    });
  }
}
