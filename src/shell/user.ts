/** The person at the prompt. A shell that runs a script or reads a pipe has none. Questions block. */
export interface User {
  confirm(question: string): boolean;
  /** Asks without showing the answer. It gives nothing if the user gives up. */
  askSecret(prompt: string): string | undefined;
  /** Shows the text in `$PAGER`. */
  page(text: string): void;
  /** Opens the text in `$EDITOR`, and puts what comes back at the next prompt. */
  edit(text: string): void;
  /** Puts the text at the next prompt, to be changed or run. */
  offer(text: string): void;
  /** Opens a page in a browser, if there is one. */
  browse(path: string): void;
  /** What was typed, oldest first. */
  history(): readonly string[];
  clearHistory(): void;
  clearScreen(): void;
  /** How far the running statement has come, between 0 and 1. */
  showProgress(task: string, share: number): void;
}
