import type { PromptState } from '../shell/prompt-state.ts';

/** A way of talking to the user: the full editor, or bare lines where the terminal can do no more. */
export interface Terminal {
  /** The next statement, starting from `draft`; nothing when the user asks to leave. */
  read(state: PromptState, draft: string): Promise<string | undefined>;
  confirm(question: string): Promise<boolean>;
  write(text: string, isError: boolean): void;
  /** Shows that the shell is busy for as long as the work takes. */
  during<Result>(work: Promise<Result>, state: PromptState | undefined): Promise<Result>;
  showProgress(task: string, share: number): void;
  clearScreen(): void;
  /** Lets another program have the terminal. */
  lend<Result>(use: () => Result): Result;
}

/** The continuation prompt: `......1>`, as wide as the first. */
export function continuation(prompt: string, line: number): string {
  return `${line}>`.padStart(prompt.length, '.');
}
