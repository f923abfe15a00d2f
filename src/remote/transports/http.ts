/** Scripts over HTTP: the endpoint of TinkerPop 3, and the streaming API that is all TinkerPop 4 has. */
import { GremlinLangTranslator } from '../../bytecode/translators/gremlin-lang.ts';
import { GroovyTranslator } from '../../bytecode/translators/groovy.ts';
import { encodeGraphson } from '../../formats/graphson/encode.ts';
import { illegalState, QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { RemoteError } from '../errors.ts';
import { blocking, type Task } from '../waiting.ts';
import { HttpReply } from './http-reply.ts';
import { HttpResponse } from './http-response.ts';
import type { Reply, Request, Route, SessionOptions, Transport } from './transport.ts';

export interface HttpRoute extends Route {
  readonly accept: string;
  readonly version: 3 | 4;
  /** Neptune lets a request name itself, so that it can be cancelled. */
  readonly namesQueries: boolean;
}

type Fields = Record<string, Value | undefined>;

const TRANSACTION_HEADER = 'x-transaction-id';

/** Bindings in JSON would lose their types, so Groovy gets them as assignments. */
function withBindings({ gremlin, bindings, language }: Request): Fields {
  if (!bindings?.size || language === 'gremlin-lang') return { gremlin, bindings };

  const groovy = new GroovyTranslator();
  const assignments = Array.from(bindings, ([name, value]) => {
    if (!/^[A-Za-z_]\w*$/.test(textOf(name)))
      throw new QueryError(`${groovy.literal(name)} cannot name a binding`);
    return `${name} = ${groovy.literal(value)}; `;
  });
  return { gremlin: assignments.join('') + gremlin };
}

function fieldsFor3(request: Request): Fields {
  const { aliases, language, options } = request;
  return {
    ...withBindings(request),
    aliases: aliases.size > 0 ? aliases : undefined,
    language,
    evaluationTimeout: options.get('evaluationTimeout'),
    materializeProperties: options.get('materializeProperties'),
  };
}

function fieldsFor4({ gremlin, bindings, aliases, language, options }: Request): Fields {
  return {
    gremlin,
    g: aliases.get('g') ?? 'g',
    language,
    parameters: bindings?.size ? new GremlinLangTranslator().literal(bindings) : undefined,
    timeoutMillis: options.get('evaluationTimeout'),
    batchSize: options.get('batchSize'),
    materializeProperties: options.get('materializeProperties'),
  };
}

function post(route: HttpRoute, request: Request, transactionId?: string): HttpReply {
  const fields: Fields = {
    ...(route.version === 4 ? fieldsFor4(request) : fieldsFor3(request)),
    queryId: route.namesQueries ? request.id : undefined,
    transactionId,
  };
  const given = Object.entries(fields).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value] as const],
  );
  const body = encodeGraphson(ValueMap.of(given), { version: 3, typed: false });

  const headers = { accept: route.accept, ...(transactionId && { [TRANSACTION_HEADER]: transactionId }) };
  const response = new HttpResponse(route, { method: 'POST', headers, body }, request.patienceMillis);
  return new HttpReply(route, response, route.version);
}

/** How many answers may be left half read, each holding a socket and one of the server's threads. */
const MOST_UNFINISHED = 8;

export class HttpTransport implements Transport {
  private unfinished: HttpReply[] = [];

  constructor(protected readonly route: HttpRoute) {}

  send(request: Request): Reply {
    this.unfinished = this.unfinished.filter((reply) => !reply.hasArrived());
    this.unfinished.sort((a, b) => a.lastRead - b.lastRead);
    if (!request.isAwaited && this.unfinished.length >= MOST_UNFINISHED) this.unfinished.shift()?.abandon();

    const reply = post(this.route, request);
    this.unfinished.push(reply);
    return reply;
  }

  openSession({ kind }: SessionOptions): Transport {
    if (this.route.version === 3)
      throw illegalState('HTTP has no sessions or transactions', 'connect with ws:// or wss://');
    if (kind !== 'transaction')
      throw illegalState('TinkerPop 4 has no sessions', 'for a transaction, use g.tx().begin()');
    return new HttpTransaction(this.route);
  }

  close(): void {
    for (const reply of this.unfinished.splice(0)) reply.abandon();
  }
}

class HttpTransaction extends HttpTransport {
  private id: string | undefined = undefined;
  private isEnded = false;

  override send(request: Request): Reply {
    if (this.isEnded) throw illegalState('this transaction has ended', 'g.tx().begin() starts another');

    blocking(this.beginning(request));
    return post(this.route, request, this.id);
  }

  override close(): void {
    this.isEnded = true;
  }

  *beginning(first: Request): Task<void> {
    if (this.id !== undefined || this.isEnded) return;

    const reply = post(this.route, { ...first, gremlin: 'g.tx().begin()', bindings: undefined });
    yield reply;
    const [result] = reply.read() ?? [];
    while (reply.read());

    const id =
      reply.response.header(TRANSACTION_HEADER) ||
      (result instanceof ValueMap && result.get('transactionId'));
    if (!id) throw new RemoteError('refused', 'the server began a transaction, but did not say its id');
    this.id = textOf(id);
  }
}
