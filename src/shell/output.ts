/** A terminal that text is going to. */
export interface Screen {
  readonly columns: number;
  readonly rows: number;
  readonly hasColour: boolean;
}

/** Where a shell's text goes. Results and errors arrive in the order they were written. */
export interface Output {
  write(text: string): void;
  writeError(text: string): void;
  /** Called at the end of each statement. */
  flush(): void;
  /** Absent when results go to a pipe or a file. */
  readonly screen?: Screen;
  readonly errorScreen?: Screen;
}
