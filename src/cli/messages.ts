/** What the main thread, which owns the terminal, and the worker, which runs the shell, say to each other. */
import type { MessagePort } from 'node:worker_threads';
import type { PromptState } from '../shell/prompt-state.ts';
import type { Notice, Question } from '../terminal/events.ts';
import type { Invocation } from './flags.ts';

/** The cells of the memory that both threads share. */
export const Cell = {
  /** Set to stop the statement that is running. */
  interrupt: 0,
  /** Pieces of output that the worker has sent and the main thread has not yet written. */
  unwritten: 1,
  /** Set when the answer to a question is ready. */
  answered: 2,
  columns: 3,
  rows: 4,
} as const;

export interface WorkerSetup {
  readonly cells: Int32Array;
  readonly answers: MessagePort;
}

/** Which of the standard streams are terminals. */
export interface Terminals {
  readonly input: boolean;
  readonly output: boolean;
  readonly error: boolean;
}

export type Request =
  | { readonly kind: 'start'; readonly invocation: Invocation; readonly terminals: Terminals }
  /** Loads the graph and runs the scripts that the command line names. */
  | { readonly kind: 'run inputs' }
  | { readonly kind: 'typed'; readonly text: string }
  | { readonly kind: 'input'; readonly bytes: Uint8Array }
  | { readonly kind: 'input paused' }
  | { readonly kind: 'input ended' }
  | { readonly kind: 'stop serving' };

/** The worker's state once it has dealt with a request. */
export interface Reply {
  readonly kind: 'reply';
  readonly status: number;
  /** Where statements come from next. */
  readonly next: 'prompt' | 'standard input' | 'clients' | 'nowhere';
  readonly prompt?: PromptState;
}

export type WorkerMessage = Reply | Notice | { readonly kind: 'question'; readonly question: Question };
