import { Malformed } from '../formats/faults.ts';
import { errorText } from '../render/errors.ts';
import { PIPE } from '../render/look.ts';
import { fromExhaustion } from '../script/runtime/exceptions.ts';
import { qualifiedName } from '../script/runtime/packages.ts';
import { GremshError } from '../values/errors.ts';
import { withinMillis } from '../values/interrupt.ts';
import { MEGABYTE } from './options.ts';

const MOST_READING_MILLIS = 10_000;
const LONGEST_MESSAGE = 10_000;

/** A script chooses its own messages, and no limit on answers covers those. */
export const shortened = (message: string) =>
  message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;

/** Why a request got no results. Each protocol has its own status for each of these. */
export type Reason =
  | 'malformed'
  | 'bad arguments'
  | 'bad syntax'
  | 'login'
  | 'forbidden'
  | 'too large'
  | 'busy'
  | 'session'
  | 'failed'
  | 'fail step'
  | 'timeout'
  | 'unwritable';

export class Refusal extends Error {
  constructor(
    readonly reason: Reason,
    message: string,
    cause?: unknown,
  ) {
    super(shortened(message), { cause });
  }

  /** The Java class that drivers know the failure by, if it happened while the request ran. */
  get exception(): string | undefined {
    return this.cause instanceof GremshError ? qualifiedName(this.cause.exception) : undefined;
  }

  /** What goes where a stack trace would: the text at fault, and a hint. */
  get details(): string | undefined {
    const { cause } = this;
    if (!(cause instanceof GremshError)) return undefined;
    return cause.message.length > LONGEST_MESSAGE ? this.message : shortened(errorText(cause, PIPE));
  }
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));

export function refusalOf(thrown: unknown): Refusal {
  if (thrown instanceof Refusal) return thrown;

  const error = fromExhaustion(thrown);
  if (!(error instanceof GremshError))
    return new Refusal('failed', `a fault in gremsh stopped this request: ${messageOf(error)}`, error);
  return new Refusal(error.exception === 'FailException' ? 'fail step' : 'failed', error.message, error);
}

/** Reads a request's bytes. Whatever goes wrong there is the request's fault. */
export function reading<Result>(read: () => Result): Result {
  try {
    return withinMillis(MOST_READING_MILLIS, read);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const reason =
      error instanceof Malformed || !(error instanceof GremshError) ? 'malformed' : 'bad arguments';
    throw new Refusal(reason, `the request cannot be read: ${messageOf(error)}`);
  }
}

export function answerTooLarge(mostBytes: number): Refusal {
  const limit = `${mostBytes / MEGABYTE} MB`;
  return new Refusal('unwritable', `the answer is larger than the limit of ${limit}; ask for less at a time`);
}
