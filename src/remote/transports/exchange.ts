/** One request and its responses on a WebSocket, which it has to itself until it ends. */
import type { MessageCodec, RequestMessage, ResponseMessage } from '../../formats/wire/messages.ts';
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import { RemoteError, unreadable } from '../errors.ts';
import { bufferOf, type Channel } from '../network/channel.ts';
import { type ChannelEvent, WINDOW_BYTES } from '../network/messages.ts';
import { networkFault, silence } from '../network-faults.ts';
import type { Reply, Route } from './transport.ts';

export interface SocketRoute extends Route {
  readonly codec: MessageCodec;
  /** What each frame says that it is. */
  readonly mimeType: string;
}

const SUCCESS = [200, 204];
const PARTIAL_CONTENT = 206;
const AUTHENTICATE = 407;
const TIMEOUT = 598;

export class Exchange implements Reply {
  readonly attributes = new ValueMap();
  lastRead = performance.now();

  private readonly batches: { results: readonly Value[]; size: number }[] = [];
  private heldBytes = 0;
  private isOver = false;
  private failure: RemoteError | undefined = undefined;
  private hasLoggedIn = false;

  /** @param holdsSession whether closing the socket would end a session */
  constructor(
    private readonly route: SocketRoute,
    readonly channel: Channel,
    private readonly request: RequestMessage,
    private readonly patienceMillis: number,
    private readonly holdsSession = false,
  ) {}

  get isStalled(): boolean {
    return !this.isOver && this.heldBytes >= WINDOW_BYTES;
  }

  read(): readonly Value[] | undefined {
    this.lastRead = performance.now();
    while (this.batches.length === 0 && !this.isOver) this.wait();

    const batch = this.batches.shift();
    if (!batch && this.failure) throw this.failure;
    this.heldBytes -= batch?.size ?? 0;
    return batch?.results;
  }

  async arrival(): Promise<void> {
    while (this.batches.length === 0 && !this.isOver) {
      const event = this.channel.poll();
      if (event) this.handle(event);
      else if (!(await this.channel.arrival(this.patienceMillis))) this.giveUp();
    }
  }

  hasArrived(): boolean {
    while (!this.isOver && !this.isStalled) {
      const event = this.channel.poll();
      if (!event) break;
      this.handle(event);
    }
    return this.isOver;
  }

  /** Takes the rest of the answer in, to free the socket. */
  readAhead(mostBytes = Number.POSITIVE_INFINITY): void {
    while (!this.isOver && this.heldBytes < mostBytes) this.wait();
  }

  abandon(): void {
    this.drop('the rest of this result was abandoned');
  }

  abort(): string | undefined {
    const endsSession = this.holdsSession && !this.isOver;
    if (endsSession) this.channel.close();
    this.abandon();
    return endsSession
      ? 'the session had to be closed, so its variables and uncommitted changes are gone'
      : undefined;
  }

  /** Gives up on what has not arrived. A later reader is told so, and never takes the result for whole. */
  drop(why: string, hint?: string): void {
    if (!this.isOver) this.fail(new RemoteError('refused', why, { hint }));
  }

  private wait(): void {
    const event = this.channel.take(this.patienceMillis);
    if (event) this.handle(event);
    else this.giveUp();
  }

  private giveUp(): void {
    this.breakOff(silence(this.route.endpoint.url, this.patienceMillis));
  }

  private handle(event: ChannelEvent): void {
    if (event.kind === 'fault') this.breakOff(networkFault(event, this.route.endpoint.url));
    if (event.kind !== 'data') return;

    const bytes = bufferOf(event.bytes);
    try {
      this.accept(this.route.codec.readResponse(bytes), bytes.length);
    } catch (error) {
      const fault = unreadable(error);
      if (!(fault instanceof RemoteError)) {
        // Ctrl-C came in the middle of a frame, which is now lost.
        this.abandon();
        throw fault;
      }
      if (!this.isForAnother(bytes)) this.fail(fault);
    }
  }

  private isForAnother(bytes: Buffer): boolean {
    try {
      return (this.route.codec.readResponse(bytes, 'without data').id ?? this.request.id) !== this.request.id;
    } catch {
      return false;
    }
  }

  private accept(response: ResponseMessage, size: number): void {
    const { id, code } = response;
    // In a session, the rest of an abandoned answer comes first. No id means that our request was unreadable.
    if (id !== null && id !== this.request.id) return;

    if (code === AUTHENTICATE) this.logIn();
    else this.keep(response, size);
  }

  private keep(response: ResponseMessage, size: number): void {
    const { code, data } = response;
    for (const [key, value] of response.attributes) this.attributes.set(key, value);
    this.isOver = code !== PARTIAL_CONTENT;

    if (code !== PARTIAL_CONTENT && !SUCCESS.includes(code)) {
      this.failure = this.route.explainRefusal(response);
      if (this.holdsSession && code === TIMEOUT)
        this.failure.advise('the timeout rolled back what the session had not committed');
      if (this.failure.retry?.onNewSocket) this.channel.close();
    } else if (data !== null) {
      this.batches.push({ results: Array.isArray(data) ? data : [data], size });
      this.heldBytes += size;
    }
  }

  /** The server holds the request meanwhile, and then answers it under its own id. */
  private logIn(): void {
    const { credentials, endpoint } = this.route;
    if (!credentials || this.hasLoggedIn) {
      const hint = 'give --user NAME; the password is asked for, or taken from GREMSH_PASSWORD';
      this.breakOff(new RemoteError('login', `${endpoint.url} asks for a login`, { hint }));
      return;
    }

    const sasl = Buffer.from(`\0${credentials.user}\0${credentials.password}`).toString('base64');
    const args = new ValueMap().set('sasl', sasl).set('saslMechanism', 'PLAIN');
    this.hasLoggedIn = true;
    this.channel.send(
      frameOf({ id: this.request.id, op: 'authentication', processor: '', args }, this.route),
    );
  }

  private breakOff(error: RemoteError): void {
    this.channel.close();
    if (this.holdsSession && error.leavesOutcomeUnknown)
      error.advise('the session ended with the connection: its variables and uncommitted changes are gone');
    this.fail(error);
  }

  private fail(error: RemoteError): void {
    if (!this.holdsSession) this.channel.close();
    this.failure = error;
    this.isOver = true;
  }
}

export function frameOf(request: RequestMessage, { codec, mimeType }: SocketRoute): Buffer {
  return Buffer.concat([Buffer.of(mimeType.length), Buffer.from(mimeType), codec.writeRequest(request)]);
}
