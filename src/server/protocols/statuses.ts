/** What each protocol calls each reason for a refusal. */
import { ValueMap } from '../../values/map.ts';
import type { Reason, Refusal } from '../refusal.ts';

interface Statuses {
  /** Inside a message of TinkerPop 3. */
  readonly message: number;
  readonly http: number;
  /** TinkerPop 4's name for it. */
  readonly exception: string;
}

export const STATUSES: Readonly<Record<Reason, Statuses>> = {
  malformed: { message: 498, http: 400, exception: 'InvalidRequestException' },
  'bad arguments': { message: 499, http: 400, exception: 'InvalidRequestException' },
  'bad syntax': { message: 597, http: 400, exception: 'MalformedQueryException' },
  login: { message: 401, http: 401, exception: 'InvalidRequestException' },
  forbidden: { message: 403, http: 403, exception: 'InvalidRequestException' },
  'too large': { message: 498, http: 413, exception: 'RequestEntityTooLargeException' },
  busy: { message: 429, http: 429, exception: 'TooManyRequestsException' },
  session: { message: 500, http: 404, exception: 'TransactionException' },
  failed: { message: 597, http: 500, exception: 'ServerErrorException' },
  'fail step': { message: 595, http: 500, exception: 'ServerFailStepException' },
  timeout: { message: 598, http: 500, exception: 'ServerTimeoutExceededException' },
  unwritable: { message: 599, http: 500, exception: 'ServerSerializationException' },
};

export const Success = { last: 200, empty: 204, partial: 206, logIn: 407 } as const;

/** A traversal that came as bytecode has no script to blame. */
export const BYTECODE_FAILED = 500;

export function attributesOf({ reason, message, exception, details }: Refusal): ValueMap {
  const attributes = new ValueMap();
  if (exception) attributes.set('exceptions', [exception]).set('stackTrace', details ?? '');
  if (reason === 'fail step') attributes.set('failStepMessage', message);
  return attributes;
}
