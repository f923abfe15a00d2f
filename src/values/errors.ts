import type { Span } from '../../grammar/span.ts';

export interface ErrorDetails {
  /** The text to underline. */
  span?: Span;
  /** A way on, printed below the excerpt. It may have several lines. */
  hint?: string;
  /** The Java exception that a script's `catch` knows this by. */
  exception?: string;
  cause?: unknown;
}

/** A failure with a message meant for the user. Anything else that is thrown is a bug of ours. */
export abstract class GremshError extends Error {
  override name = 'GremshError';
  span?: Span;
  hint?: string;
  readonly exception: string;

  constructor(message: string, details: ErrorDetails = {}) {
    super(message, { cause: details.cause });
    this.span = details.span;
    this.hint = details.hint;
    this.exception = details.exception ?? 'IllegalArgumentException';
  }
}

/** The statement asked for something that cannot be done. */
export class QueryError extends GremshError {
  override name = 'QueryError';
}

/** A file is missing, unreadable or malformed. */
export class FileError extends GremshError {
  override name = 'FileError';

  constructor(message: string, details: ErrorDetails = {}) {
    super(message, { exception: 'IOException', ...details });
  }
}

/** The work was stopped from outside. Scripts cannot catch this. */
export class Cancelled extends GremshError {
  constructor(message = 'interrupted') {
    super(message, { exception: 'TraversalInterruptedException' });
  }
}

export class TimedOut extends Cancelled {
  constructor() {
    super('it ran out of time');
  }
}

/** A script called `System.exit`. */
export class Exited extends Cancelled {
  constructor(readonly status: number) {
    super(`the script exited with status ${status}`);
  }
}

/** Points an error at `span`, unless something nearer to the cause has already claimed it. */
export function blame<E>(error: E, span: Span | undefined): E {
  if (error instanceof GremshError && !(error instanceof Cancelled)) error.span ??= span;
  return error;
}

export function illegalState(message: string, hint?: string): QueryError {
  return new QueryError(message, { exception: 'IllegalStateException', hint });
}

export function arithmeticError(message: string): QueryError {
  return new QueryError(message, { exception: 'ArithmeticException' });
}
