import type { Shell } from '../shell.ts';

/** A colon command. Dispatch and help both read this record. */
export interface Command {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly usage: string;
  readonly summary: string;
  run(shell: Shell, argument: string): void;
}
