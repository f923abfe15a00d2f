/** Where a shell's text goes. Results and errors arrive in the order they were written. */
export interface Output {
  write(text: string): void;
  writeError(text: string): void;
  /** Called at the end of each statement. */
  flush(): void;
}
