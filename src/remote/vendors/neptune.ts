import type { Instruction } from '../../bytecode/bytecode.ts';
import { Cardinality, isToken } from '../../bytecode/tokens.ts';
import { GremlinLangTranslator } from '../../bytecode/translators/gremlin-lang.ts';
import { Lambda } from '../../values/value.ts';
import { RemoteError } from '../errors.ts';
import { fieldsIn } from '../network-faults.ts';
import { LONGER_TIMEOUT, refusal, type Status } from '../refusals.ts';
import { earlyFailure } from '../transports/http-reply.ts';
import { HttpResponse } from '../transports/http-response.ts';
import type { Route } from '../transports/transport.ts';
import type { Task } from '../waiting.ts';
import { valuesIn } from '../walk.ts';
import { type Lack, TextReport, tinkerPop, type Vendor } from './vendor.ts';

const CANCEL_MILLIS = 1500;

/** Neptune rolls a failed request back, so even a write may go again. Others that it marks retryable would only fail again. */
const RETRIED = /^(ConcurrentModification|Throttling|TooManyRequests)Exception$/;

const HINTS = new Map([
  [
    'AccessDeniedException',
    'check --iam, your AWS credentials, and that their policy allows this neptune-db action',
  ],
  ['ReadOnlyViolationException', "this is a read replica; connect to the cluster's writer endpoint"],
  ['TimeLimitExceededException', LONGER_TIMEOUT],
  ['MemoryLimitExceededException', 'ask for less at a time, as with limit()'],
  ['ConcurrentModificationException', 'another transaction changed the same elements; run it again'],
  [
    'MalformedQueryException',
    'Neptune reads plain Gremlin that starts with g: no Groovy, variables or closures',
  ],
]);

/** The status message is JSON, as a rule. */
function explainRefusal(status: Status): RemoteError {
  const { code, detailedMessage } = fieldsIn(status.message);
  if (typeof code !== 'string' || typeof detailedMessage !== 'string') return refusal(status);

  return new RemoteError(
    code === 'AccessDeniedException' ? 'login' : 'refused',
    `${code}: ${detailedMessage}`,
    {
      exception: code,
      hint: HINTS.get(code),
      retry: RETRIED.test(code) ? { evenWrites: true } : undefined,
    },
  );
}

function lackIn(instruction: Instruction): Lack | undefined {
  const { name, args } = instruction;
  const values = valuesIn(instruction);

  if (values.some((value) => value instanceof Lambda)) return ['closures', 'say it with steps'];
  if (values.includes(Cardinality.list))
    return ['list cardinality', 'use set, which is its default, or single'];
  if (name === 'property' && args.length > (isToken(args[0], 'Cardinality') ? 3 : 2))
    return ['meta-properties'];
  if (name === 'with' && args[0] === 'materializeProperties')
    return ['materializeProperties', 'use elementMap()'];
  if (name === 'withComputer' || name === 'program') return ['graph computers'];
  return tinkerPop.lackIn?.(instruction);
}

function* report(route: Route, kind: 'explain' | 'profile', gremlin: string): Task<TextReport> {
  const call = { method: 'POST', subpath: `/${kind}`, body: JSON.stringify({ gremlin }) } as const;
  const response = new HttpResponse(route, call, Number.POSITIVE_INFINITY);

  try {
    yield response;
    if (response.head.status >= 300) throw explainRefusal(earlyFailure(response));
    return new TextReport(
      response
        .body()
        .toString()
        .replace(/[^\P{Cc}\n\t]/gu, '')
        .trimEnd(),
    );
  } finally {
    response.channel.close();
  }
}

/** Closing the socket does not stop Neptune. This is a courtesy, so its failure is not reported. */
function* cancel(route: Route, requestId: string): Task<void> {
  const { channel } = new HttpResponse(
    route,
    { method: 'DELETE', subpath: `/status/${requestId}` },
    CANCEL_MILLIS,
  );
  yield channel.farewell(CANCEL_MILLIS);
  channel.close();
}

export const neptune: Vendor = {
  name: 'neptune',
  title: 'Neptune',
  translator: new GremlinLangTranslator(),
  hasOnlyStringIds: true,
  explainRefusal,
  lackIn,
  report,
  cancel,
};
