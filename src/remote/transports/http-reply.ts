import {
  GRAPHBINARY_1,
  GRAPHBINARY_4,
  graphBinaryCodec,
  readBinaryStream,
} from '../../formats/graphbinary/messages.ts';
import { readJsonStream } from '../../formats/graphson/messages.ts';
import type { FinalStatus } from '../../formats/wire/messages.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { RemoteError, unreadable } from '../errors.ts';
import { fieldsIn } from '../network-faults.ts';
import type { Status } from '../refusals.ts';
import type { HttpResponse } from './http-response.ts';
import type { Reply, Route } from './transport.ts';

export function statusOf({ code, message, exception }: FinalStatus): Status {
  return { code, message, attributes: ValueMap.of(exception ? [['exceptions', exception]] : []) };
}

/** A failure that comes before any result is JSON in one of several layouts, or plain text. */
export function earlyFailure(response: HttpResponse): Status {
  const body = response.body().toString();
  const fields = fieldsIn(body);
  const { message, exception = fields['Exception-Class'] }: Record<string, unknown> = Object(
    fields.status ?? fields,
  );

  return statusOf({
    code: response.head.status,
    message: typeof message === 'string' && !fields.detailedMessage ? message : body,
    exception: typeof exception === 'string' ? exception : '',
  });
}

/** An answer over HTTP. Its status is at the end of the body: HTTP 200 says only that it has begun. */
export class HttpReply implements Reply {
  readonly attributes = new ValueMap();
  lastRead = performance.now();
  private readonly results = this.readAll();
  private failure: unknown = undefined;

  constructor(
    private readonly route: Route,
    readonly response: HttpResponse,
    private readonly version: 3 | 4,
  ) {}

  read(): readonly Value[] | undefined {
    this.lastRead = performance.now();
    // A generator that has thrown would seem to have ended well.
    if (this.failure) throw this.failure;

    try {
      const next = this.results.next();
      return next.done ? undefined : [next.value];
    } catch (error) {
      const fault = unreadable(error);
      this.abandon();
      if (fault instanceof RemoteError) this.failure = fault;
      throw fault;
    }
  }

  arrival(): Promise<void> {
    return this.response.arrival();
  }

  hasArrived(): boolean {
    return this.response.hasArrived;
  }

  get isStalled(): boolean {
    return this.response.channel.isFull;
  }

  abandon(): void {
    this.response.channel.close();
    this.failure ??= new RemoteError('refused', 'the rest of this result was abandoned');
  }

  abort(): undefined {
    this.abandon();
  }

  private *readAll(): Generator<Value, void> {
    const { response, route } = this;
    const { status } = response.head;
    const type = response.header('content-type');
    if (status >= 300 && !type.startsWith(GRAPHBINARY_4)) throw route.explainRefusal(earlyFailure(response));
    if (status === 204) return this.response.channel.close();

    const final = yield* this.readBody(type);
    // Reading to the very end leaves the socket fit for the next request.
    if (!response.channel.isClosed) response.body();
    if (final.code >= 300) throw route.explainRefusal(statusOf(final));
  }

  private *readBody(type: string): Generator<Value, FinalStatus> {
    const chunks = this.response.chunks();
    if (type.startsWith(GRAPHBINARY_4))
      return yield* readBinaryStream(() => chunks.next().value ?? undefined);
    if (!type.startsWith(GRAPHBINARY_1)) return yield* readJsonStream(chunks, this.version);

    const { code, message, attributes, data } = graphBinaryCodec.readResponse(this.response.body());
    yield* Array.isArray(data) ? data : [];
    return { code, message, exception: textOf(attributes.get('exceptions') ?? '') };
  }
}
