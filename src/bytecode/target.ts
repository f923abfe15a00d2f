import type { Explanation } from '../values/reports.ts';
import type { SideEffects } from '../values/traverser.ts';
import type { Value } from '../values/value.ts';
import type { Bytecode } from './bytecode.ts';

/** A traversal in progress. It does no more work than its results so far have needed. */
export interface Results {
  /** The next result, or `undefined` after the last. */
  next(): Value | undefined;
  /** Runs to the end and returns what remained. */
  toList(): Value[];
  /** Runs to the end for the effects alone. */
  discard(): void;
  /** Takes back what it wrote, for when its reader is cancelled between two results. */
  abandon(): void;
  readonly sideEffects: SideEffects;
}

/** Where bytecode runs: a graph in this process, or a server. */
export interface Target {
  run(bytecode: Bytecode): Results;
  explain(bytecode: Bytecode): Explanation;
  /** The steps as planned, before any strategy. */
  describe(bytecode: Bytecode): string;
  /** The graph behind it, if that is in this process. */
  readonly graph?: Value;
  toString(): string;
}
