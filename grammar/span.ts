/** A piece of input: one statement typed at the prompt, or part of a script. */
export interface Source {
  readonly text: string;
  /** The script's name, if the text came from one. */
  readonly file?: string;
  /** The line of that script on which the text starts. */
  readonly firstLine: number;
}

/** The characters from `start` up to, but without, `end`. */
export interface Span {
  readonly source: Source;
  readonly start: number;
  readonly end: number;
}

export function joinSpans(first: Span, last: Span): Span {
  return { source: first.source, start: first.start, end: last.end };
}
