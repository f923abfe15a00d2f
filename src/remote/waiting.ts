/**
 * The client is written once for two kinds of caller: the shell, whose thread may sleep, and the library, whose
 * event loop may not. Work that waits is a generator, which yields just before each call that could block.
 */
import { setTimeout as delay } from 'node:timers/promises';
import { sleep } from '../values/interrupt.ts';

export interface Wait {
  /** Settles when the call that follows would no longer block. */
  arrival(): Promise<unknown>;
  /** Left out where the call that follows blocks by itself. */
  block?(): void;
}

export type Task<Result> = Generator<Wait, Result, void>;

export const pause = (millis: number): Wait => ({ arrival: () => delay(millis), block: () => sleep(millis) });

export function blocking<Result>(task: Task<Result>): Result {
  for (let turn = task.next(); ; turn = task.next()) {
    if (turn.done) return turn.value;
    turn.value.block?.();
  }
}

export async function awaiting<Result>(task: Task<Result>): Promise<Result> {
  for (let turn = task.next(); ; turn = task.next()) {
    if (turn.done) return turn.value;
    await turn.value.arrival();
  }
}
