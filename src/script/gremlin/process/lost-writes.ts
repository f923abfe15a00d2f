import type { Span } from '../../../../grammar/span.ts';
import { Bytecode, type Instruction } from '../../../bytecode/bytecode.ts';
import { WRITING_STEPS } from '../../../bytecode/signatures.ts';
import type { CallSite } from '../../methods.ts';

/** A line in a loop is warned of once. */
const warned = new WeakSet<Span>();

function firstWrite(steps: readonly Instruction[]): Instruction | undefined {
  for (const step of steps) {
    if (WRITING_STEPS.has(step.name) || step.name === 'write') return step;

    for (const arg of step.args) {
      const write = arg instanceof Bytecode ? firstWrite(arg.steps) : undefined;
      if (write) return write;
    }
  }
  return undefined;
}

/** For a traversal that a script built and then dropped, which is the commonest reason for missing data. */
export function warnOfLostWrite(steps: readonly Instruction[], { host, span }: CallSite): void {
  const write = warned.has(span) ? undefined : firstWrite(steps);
  if (!write) return;

  warned.add(span);
  host.warn(`this traversal is never run, so its ${write.name}() does nothing: end it with iterate()`, span);
}
