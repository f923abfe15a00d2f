import { Bytecode, type Instruction } from '../bytecode/bytecode.ts';
import { SOURCE_OPTIONS, START_STEPS, STEPS } from '../bytecode/signatures.ts';
import { QueryError } from '../values/errors.ts';
import { kindOf } from './arguments.ts';
import { BytecodeView } from './bytecode-view.ts';
import type { Chain } from './chain.ts';
import { INNER, INSPECT } from './inner.ts';
import { defineSteps } from './step-methods.ts';

/** `g`: somewhere to run, and the options that every traversal from it starts with. */
export abstract class Source {
  static {
    const starts = [...STEPS].filter(([name]) => START_STEPS.has(name));
    defineSteps(Source.prototype, starts, (self, step) => self.start([step]));
    defineSteps(Source.prototype, SOURCE_OPTIONS, (self, option) => self.withOptions([option]));
  }

  constructor(readonly options: readonly Instruction[]) {}

  abstract start(steps: readonly Instruction[]): Chain;
  /** The same source, with these options after its own. */
  abstract withOptions(added: readonly Instruction[]): Source;

  run(bytecode: unknown): Chain {
    const given = bytecode instanceof BytecodeView ? bytecode[INNER] : undefined;
    if (given instanceof Bytecode) return this.withOptions(given.sources).start(given.steps);

    throw new QueryError(`run() needs bytecode, got ${kindOf(bytecode)}`, {
      hint: 'parse(text) makes some, and a traversal has its own as .bytecode',
    });
  }

  [INSPECT](): string {
    return this.toString();
  }
}
