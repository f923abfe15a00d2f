/** What the main thread, which owns the terminal, and the worker, which runs the shell, say to each other. */
import type { ShellOptions } from '../shell/shell.ts';

export interface WorkerSetup {
  readonly options: ShellOptions;
  /** The main thread sets its first cell to stop the statement that is running. */
  readonly interruptFlag: Int32Array;
}

export type Request =
  | { readonly kind: 'sample'; readonly name: string }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'file'; readonly path: string }
  /** Lines of standard input. Typed ones start afresh after a failure. */
  | { readonly kind: 'lines'; readonly lines: readonly string[]; readonly typed: boolean }
  | { readonly kind: 'end of input' }
  | { readonly kind: 'drop pending lines' };

/** The worker's state once it has dealt with a request. */
export interface Reply {
  readonly status: number;
  readonly mustStop: boolean;
  readonly hasExited: boolean;
  readonly pendingLines: number;
}
