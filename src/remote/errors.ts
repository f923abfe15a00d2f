import { Cancelled, type ErrorDetails, GremshError } from '../values/errors.ts';

export type RemoteFailure =
  /** Nothing was sent. */
  | 'unreachable'
  /** The server turned the WebSocket down, and may speak HTTP. */
  | 'no websocket'
  | 'login'
  | 'alias'
  /** One side could not read what the other wrote. */
  | 'format'
  /** The server said no. */
  | 'refused'
  /** The answer broke off or never came, so what the server did is unknown. */
  | 'lost'
  | 'silent';

export interface RemoteDetails extends ErrorDetails {
  /** Present if the same request may succeed later. */
  readonly retry?: {
    readonly afterMillis?: number;
    readonly evenWrites: boolean;
    readonly onNewSocket?: boolean;
  };
}

const LONGEST_MESSAGE = 2000;

/** A server's text, without anything that a terminal would act on. */
export function printable(text: string): string {
  const shown = text.length > LONGEST_MESSAGE ? `${text.slice(0, LONGEST_MESSAGE)}...` : text;
  return shown.replace(/[^\P{Cc}\n\t]/gu, ' ').trim();
}

export class RemoteError extends GremshError {
  override name = 'RemoteError';
  readonly retry: RemoteDetails['retry'];

  constructor(
    readonly failure: RemoteFailure,
    message: string,
    details: RemoteDetails = {},
  ) {
    super(printable(message), { exception: 'RemoteConnectionException', ...details });
    this.retry = details.retry;
  }

  get leavesOutcomeUnknown(): boolean {
    return this.failure === 'lost' || this.failure === 'silent' || this.failure === 'format';
  }

  /** Adds a line to the hint. */
  advise(line: string): this {
    this.hint = this.hint ? `${this.hint}\n${line}` : line;
    return this;
  }
}

/** An answer that our decoders could not read. Ctrl-C, and bugs of ours, pass through. */
export function unreadable(error: unknown): unknown {
  if (!(error instanceof GremshError) || error instanceof RemoteError || error instanceof Cancelled)
    return error;
  return new RemoteError('format', `cannot read the server's answer: ${error.message}`, {
    hint: error.hint,
    cause: error,
  });
}
