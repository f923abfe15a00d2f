import { RemoteError } from '../errors.ts';
import { bufferOf, Channel } from '../network/channel.ts';
import type { ChannelEvent, HttpCall } from '../network/messages.ts';
import { networkFault, silence } from '../network-faults.ts';
import type { Route } from './transport.ts';

type Head = Extract<ChannelEvent, { kind: 'head' }>;

/** An HTTP request that has been started, with blocking ways to read its response. */
export class HttpResponse {
  readonly channel: Channel;
  private knownHead: Head | undefined = undefined;
  /** The events that `arrival()` has taken in, the last first. They stop short if the server fell silent. */
  private gathered: ChannelEvent[] | undefined = undefined;

  constructor(
    private readonly route: Route,
    call: HttpCall,
    private readonly patienceMillis: number,
  ) {
    const { credentials } = route;
    const login =
      credentials && Buffer.from(`${credentials.user}:${credentials.password}`).toString('base64');
    const headers = {
      ...(call.body !== undefined && { 'content-type': 'application/json' }),
      ...(login && { authorization: `Basic ${login}` }),
      ...call.headers,
    };
    this.channel = new Channel(route.endpoint, { ...call, headers });
  }

  get head(): Head {
    while (!this.knownHead) {
      const event = this.next();
      if (event.kind === 'head') this.knownHead = event;
    }
    return this.knownHead;
  }

  get hasArrived(): boolean {
    return this.gathered !== undefined || this.channel.isClosed || this.channel.hasEnded;
  }

  /** Takes the whole response in, as its decoders cannot stop in the middle of a value to wait. */
  async arrival(): Promise<void> {
    if (this.gathered) return;

    const events: ChannelEvent[] = [];
    while (!this.channel.isClosed) {
      const event = this.channel.poll();
      if (event) events.push(event);
      if (event?.kind === 'end' || event?.kind === 'fault') break;
      if (!event && !(await this.channel.arrival(this.patienceMillis))) break;
    }
    this.gathered = events.reverse();
  }

  header(name: string): string {
    return String(this.head.headers[name] ?? '');
  }

  *chunks(): Generator<Buffer, void> {
    for (let event = this.head && this.next(); event.kind === 'data'; event = this.next())
      yield bufferOf(event.bytes);
    this.channel.close();
  }

  body(): Buffer {
    return Buffer.concat([...this.chunks()]);
  }

  private next(): ChannelEvent {
    if (this.channel.isClosed) throw new RemoteError('refused', 'the rest of this result was abandoned');

    const event = this.gathered ? this.gathered.pop() : this.channel.take(this.patienceMillis);
    if (event && event.kind !== 'fault') return event;

    this.channel.close();
    const { url } = this.route.endpoint;
    throw event ? networkFault(event, url) : silence(url, this.patienceMillis);
  }
}
