/** How deep brackets, blocks and operators may nest. */
export const NESTING_LIMIT = 500;

export const MAP_HINT = "a map goes in square brackets, as in [name: 'marko']";

/** A fault in the text, between two offsets. `parse` turns it into its result. */
export class SyntaxProblem extends Error {
  constructor(
    message: string,
    readonly start: number,
    readonly end: number,
    readonly hint?: string,
    readonly incomplete = false,
  ) {
    super(message);
  }
}

export function nestedTooDeeply(offset: number): SyntaxProblem {
  const hint = `the limit is ${NESTING_LIMIT} levels; keep inner parts in variables`;
  return new SyntaxProblem('this is nested too deeply', offset, offset + 1, hint);
}
