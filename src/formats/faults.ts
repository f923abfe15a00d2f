import { Cancelled, FileError, GremshError } from '../values/errors.ts';

const EXCERPT_LENGTH = 40;

/** Something is wrong with the data. Whoever knows the file and the line adds them with `located`. */
export class Malformed extends FileError {
  constructor(message: string, hint?: string) {
    super(message, { hint });
  }
}

/** An error that already says where it happened. */
export class LocatedError extends FileError {}

/** Puts a place such as "people.csv, line 3" before an error's message, unless it has one. */
export function located(error: unknown, place: string): unknown {
  if (!(error instanceof GremshError) || error instanceof Cancelled || error instanceof LocatedError)
    return error;
  return new LocatedError(`${place}: ${error.message}`, { hint: error.hint, cause: error });
}

/** Text from a file, cut short and made safe for a terminal. */
export function quoted(text: string): string {
  const excerpt = text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}...` : text;
  return `'${excerpt.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`)}'`;
}
