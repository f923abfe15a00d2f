import type { Value } from '../../values/value.ts';
import type { Look } from '../look.ts';

/** Prints one statement's results as they come. */
export interface Printer {
  add(result: Value): void;
  /** Prints what it has held back. It is called after a failure too. */
  end(): void;
}

export interface PrintSettings {
  readonly look: Look;
  readonly resultPrompt: string;
  /** When this is empty, a null result prints no line. */
  readonly nullText: string;
  write(text: string): void;
}
