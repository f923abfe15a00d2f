/** The HTTP API of TinkerPop 4: scripts alone, and transactions that a request names by id. */
import { GRAPHBINARY_4, readBinaryRequest4 } from '../../formats/graphbinary/messages.ts';
import { withinMillis } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import type { Context } from '../context.ts';
import { Refusal, reading, refusalOf } from '../refusal.ts';
import type { Job } from '../running/job.ts';
import type { Collector } from '../running/service.ts';
import { AnswerBytes } from './answer-bytes.ts';
import { type Format4, format4For } from './formats-4.ts';
import type { HttpAnswer, HttpRequest } from './http-messages.ts';
import { badArgument, RequestFields } from './request-fields.ts';
import { STATUSES } from './statuses.ts';

const TRANSACTION_HEADER = 'x-transaction-id';
/** No socket's closing tells that a transaction's client has gone, so it gets less time than a session. */
const IDLE_TRANSACTION_MILLIS = 60_000;
const BATCH_SIZE = 64;

const FIELDS_OF_4 = ['g', 'parameters', 'timeoutMillis', 'timeoutMs', 'bulkResults', 'transactionId'];
const TRANSACTION_CALL = /^\s*g\.tx\(\)\.(begin|commit|rollback)\(\)\s*$/;

export function isVersion4(request: HttpRequest): boolean {
  const { headers, contentType } = request;
  if (`${contentType} ${headers.accept}`.includes('-v4.0') || TRANSACTION_HEADER in headers) return true;
  return request.isPlain && FIELDS_OF_4.some((name) => request.fields.has(name));
}

class Results implements Collector<readonly Buffer[]> {
  private readonly bytes: AnswerBytes;
  private batch: Value[] = [];

  constructor(
    context: Context,
    private readonly format: Format4,
  ) {
    this.bytes = new AnswerBytes(context);
    this.bytes.add(format.start);
  }

  add(result: Value): void {
    if (this.batch.push(result) === BATCH_SIZE) this.encode();
  }

  finish(): readonly Buffer[] {
    if (this.batch.length > 0) this.encode();
    this.bytes.add(() => this.format.end({ code: 200, message: '', exception: '' }));
    return this.bytes.pieces;
  }

  private encode(): void {
    this.bytes.add(() => this.format.results(this.batch.splice(0), this.bytes.pieces.length === 1));
  }
}

/** Parameters are the text of a map. Earlier betas sent a map, under the name `bindings`. */
function withBindings(fields: ValueMap, { service }: Context): ValueMap {
  const given = fields.get('parameters') ?? fields.get('bindings') ?? null;
  const evaluate = (text: string) =>
    withinMillis(service.limits.timeoutMillis, () => service.evaluator.constant(text));
  return fields.set('bindings', typeof given === 'string' ? reading(() => evaluate(given)) : given);
}

class Exchange {
  /** The transaction that the request began or belongs to. */
  transactionId: string | undefined;

  constructor(
    private readonly fields: ValueMap,
    request: HttpRequest,
    private readonly context: Context,
    private readonly format: Format4,
  ) {
    const id = request.headers[TRANSACTION_HEADER] ?? fields.get('transactionId') ?? undefined;
    this.transactionId = id === undefined ? undefined : textOf(id);
  }

  answer(): readonly Buffer[] {
    const { context, transactionId } = this;
    const { service, connection } = context;
    const job = new RequestFields(withBindings(this.fields, context)).job(context, 'gremlin-lang');
    const [, call] = TRANSACTION_CALL.exec(textOf(job.gremlin)) ?? [];

    if (transactionId === undefined) {
      if (call === 'begin') return this.begin(job);
      if (call)
        throw badArgument(`there is no transaction to ${call}: send its id, which g.tx().begin() gives`);
      return service.run(job, new Results(context, this.format));
    }

    const session = service.sessions.find(transactionId, connection.user);
    if (!session)
      throw new Refusal('session', `Transaction not found: ${transactionId} has ended or expired`);
    if (call === 'begin') throw badArgument('this transaction has already begun');

    const results = new Results(context, this.format);
    if (!call) return service.run({ ...job, session }, results);
    try {
      return service.run({ ...job, session }, { add() {}, finish: () => this.idAlone(transactionId) });
    } finally {
      service.sessions.end(session);
    }
  }

  private begin(job: Job): readonly Buffer[] {
    const { service, connection } = this.context;
    const id = Uuid.random().text;
    const idleMillis = Math.min(IDLE_TRANSACTION_MILLIS, service.limits.idleSessionMillis);
    const session = service.sessions.start(id, connection.user, idleMillis);

    try {
      const answer = service.run({ ...job, session }, { add() {}, finish: () => this.idAlone(id) });
      this.transactionId = id;
      return answer;
    } catch (error) {
      service.sessions.end(session);
      throw error;
    }
  }

  private idAlone(id: string): readonly Buffer[] {
    const results = new Results(this.context, this.format);
    results.add(new ValueMap().set('transactionId', id));
    return results.finish();
  }
}

export function answerVersion4(request: HttpRequest, context: Context): HttpAnswer {
  const [type, format] = request.accepted(format4For);
  const headers = { 'content-type': type, 'gremlin-requestid': Uuid.random().text };

  try {
    const isBinary = request.contentType === GRAPHBINARY_4;
    const fields = isBinary ? reading(() => readBinaryRequest4(request.body)) : request.fields;
    const exchange = new Exchange(fields, request, context, format);

    const body = exchange.answer();
    const { transactionId } = exchange;
    return {
      status: 200,
      headers: { ...headers, ...(transactionId && { [TRANSACTION_HEADER]: transactionId }) },
      body,
    };
  } catch (error) {
    const { reason, message, cause } = refusalOf(error);
    const { http: code, exception } = STATUSES[reason];
    // TinkerPop 4 has sent its headers by the time that a script is read, so only the body tells of its failure.
    const status = cause === undefined ? code : 200;
    return { status, headers, body: [format.start(), format.end({ code, message, exception })] };
  }
}
