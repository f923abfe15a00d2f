import { checkInterrupt, watchInterruptFlag } from '../../src/values/interrupt.ts';

export function whileInterrupted(work) {
  watchInterruptFlag(Int32Array.of(1));
  try {
    work();
  } finally {
    watchInterruptFlag(Int32Array.of(0));
  }
}

/** The count starts afresh, so only work that is charged for gets as far as looking at the flag. */
export function interruptedAtStart(work) {
  checkInterrupt();
  whileInterrupted(work);
}
