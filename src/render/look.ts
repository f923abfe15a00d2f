import { inert } from './cells.ts';
import { PLAIN, type Theme } from './theme.ts';

/** What the place that text is going to can show. */
export interface Look {
  readonly theme: Theme;
  /** Infinite for a pipe or a file. */
  readonly columns: number;
  readonly isTerminal: boolean;
}

export const PIPE: Look = { theme: PLAIN, columns: Number.POSITIVE_INFINITY, isTerminal: false };

/** Data as it may be written there: exact in a pipe, and unable to drive a terminal. */
export function safeFor(look: Look, text: string): string {
  return look.isTerminal ? inert(text) : text;
}
