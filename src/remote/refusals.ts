/** From a server's status to an error that says what to do. A vendor's own rules get the first look. */
import type { ValueMap } from '../values/map.ts';
import { unfolded } from '../values/members.ts';
import { textOf } from '../values/text.ts';
import { type RemoteDetails, RemoteError, type RemoteFailure } from './errors.ts';

export interface Status {
  readonly code: number;
  readonly message: string;
  readonly attributes: ValueMap;
}

const ALIAS_FAULT =
  /for alias \[g\] is not configured|Could not (?:alias|rebind) \[|No such property: g for|traversal source .* not/i;
const MISSING_STEP = [
  /Could not locate method: (?:Default)?GraphTraversal(?:Source)?\.(\w+)/,
  /No signature of method: \S*GraphTraversal\S*\.(\w+)\(/,
  /Unable to find any method '(\w+)'/,
];

export const LONGER_TIMEOUT =
  "allow it longer with --request-timeout, or with g.with('evaluationTimeout', 60000)";

/** The step that an error says the server does not have. */
export function missingStepIn(message: string): string | undefined {
  return MISSING_STEP.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
}

function adviceOn({ code, message }: Status, exception: string): [RemoteFailure, RemoteDetails] {
  if (code === 401) return ['login', { hint: 'check --user and the password' }];
  if (code === 403) return ['login', { hint: 'this user may not do that' }];
  if (ALIAS_FAULT.test(message))
    return ['alias', { hint: "give the server's name for its traversal source with --alias NAME" }];

  if (code === 429)
    return ['refused', { hint: 'the server is busy; try later', retry: { evenWrites: true } }];
  if (code === 596 || exception === 'ServerEvaluationException')
    return ['refused', { retry: { evenWrites: false } }];
  if (code === 598 || exception === 'ServerTimeoutExceededException')
    return ['refused', { hint: LONGER_TIMEOUT }];
  if (code === 413) return ['refused', { hint: 'send less at a time' }];
  if (
    code === 497 ||
    code === 498 ||
    /no serializer for requested|Invalid OpProcessor requested \[null/i.test(message)
  )
    return ['format', { hint: 'the server could not read the request; another --wire format may serve' }];

  if (missingStepIn(message)) return ['refused', {}];
  if ((code === 599 || exception === 'ServerSerializationException') && /serializ/i.test(message))
    return [
      'refused',
      { hint: 'ask for plain values, as with elementMap(), or connect with --wire strings' },
    ];
  return ['refused', {}];
}

export function refusal(status: Status): RemoteError {
  const [javaClass = ''] = unfolded(status.attributes.get('exceptions') ?? []).map(textOf);
  const exception = javaClass.slice(javaClass.lastIndexOf('.') + 1);
  const [failure, details] = adviceOn(status, exception);

  const message = status.message || exception || `the server answered with status ${status.code}`;
  const step = missingStepIn(message);
  const prefix =
    failure === 'login'
      ? 'the server refused the login: '
      : step
        ? `the server has no step ${step}() that takes these arguments: `
        : '';
  return new RemoteError(failure, prefix + message, {
    exception: exception || 'ResponseException',
    ...details,
  });
}
