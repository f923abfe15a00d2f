import type { Span } from '../../grammar/span.ts';
import { textOf } from '../values/text.ts';
import { type Value, ValueObject } from '../values/value.ts';

/** One call in a chain: `out('knows')`. */
export interface Instruction {
  readonly name: string;
  readonly args: readonly Value[];
  /** Where it was typed, so that a failure can point at it. */
  readonly span?: Span;
}

export function instructionText({ name, args }: Instruction): string {
  return `${name}(${args.map(textOf).join(', ')})`;
}

/** A traversal as it was written. As an argument of a step, it is a child traversal. */
export class Bytecode extends ValueObject {
  constructor(
    /** Options of the source, such as `withSack(0)`. */
    readonly sources: readonly Instruction[],
    readonly steps: readonly Instruction[],
  ) {
    super();
  }

  get typeName(): string {
    return 'Bytecode';
  }

  toString(): string {
    const list = (instructions: readonly Instruction[]) =>
      `[${instructions.map(instructionText).join(', ')}]`;
    return `[${list(this.sources)}, ${list(this.steps)}]`;
  }
}
