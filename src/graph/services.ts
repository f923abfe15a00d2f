import type { ValueMap } from '../values/map.ts';
import type { TraverserView } from '../values/traverser.ts';
import type { Value } from '../values/value.ts';

/** Something that `call()` can run. It offers the positions in a traversal that it has a function for. */
export interface Service {
  /** What each parameter means, for the verbose listing. */
  readonly parameters: ValueMap;
  /** At the start of a traversal. */
  start?(parameters: ValueMap): Iterable<Value>;
  /** Once for each traverser. */
  streaming?(traverser: TraverserView, parameters: ValueMap): Iterable<Value>;
  /** Once for all traversers. */
  barrier?(traversers: TraverserView[], parameters: ValueMap): Iterable<Value>;
}
