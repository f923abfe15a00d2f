import { Cancelled, TimedOut } from './errors.ts';
import { checkHeap } from './memory.ts';

const TICKS_BETWEEN_CHECKS = 2048;
const CHECKS_BETWEEN_HEAP_CHECKS = 32;
/** How long a wait goes between looks at Ctrl-C. */
export const SLICE_MILLIS = 20;

let flag: Int32Array = new Int32Array(1);
let ticksLeft = TICKS_BETWEEN_CHECKS;
let checks = 0;
let isShielded = false;
let deadline = Number.POSITIVE_INFINITY;

/** Names the shared cell that another thread sets to a non-zero value to stop this one. */
export function watchInterruptFlag(shared: Int32Array): void {
  flag = shared;
}

export function millisLeft(): number {
  return deadline === Number.POSITIVE_INFINITY ? deadline : deadline - performance.now();
}

/** Runs some work, which `tick()` stops once it has had its time. */
export function withinMillis<Result>(millis: number, work: () => Result): Result {
  const outer = deadline;
  deadline = Math.min(outer, performance.now() + millis);
  try {
    return work();
  } finally {
    deadline = outer;
  }
}

/** Runs work that must not be left half done, although something in it may call `tick()`. */
export function uninterrupted<Result>(work: () => Result): Result {
  const outer = isShielded;
  isShielded = true;
  try {
    return work();
  } finally {
    isShielded = outer;
  }
}

export function checkInterrupt(): void {
  ticksLeft = TICKS_BETWEEN_CHECKS;
  if (isShielded) return;

  if (Atomics.load(flag, 0) !== 0) throw new Cancelled();
  if (millisLeft() <= 0) throw new TimedOut();
  if (++checks % CHECKS_BETWEEN_HEAP_CHECKS === 0) checkHeap();
}

/** Every loop that may run long calls this once a turn, or with the number of turns it has just made. */
export function tick(turns = 1): void {
  ticksLeft -= turns;
  if (ticksLeft <= 0) checkInterrupt();
}

/** Counts work that must not be stopped half way. The next `tick()` makes the check that it has earned. */
export function tickLater(turns: number): void {
  ticksLeft -= turns;
}

export function sleep(millis: number, whileWaiting = checkInterrupt): void {
  const end = performance.now() + millis;
  const neverWoken = new Int32Array(new SharedArrayBuffer(4));

  while (performance.now() < end) {
    Atomics.wait(neverWoken, 0, 0, Math.min(SLICE_MILLIS, end - performance.now()));
    whileWaiting();
  }
}
