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

    const event = this.channel.take(this.patienceMillis);
    if (event && event.kind !== 'fault') return event;

    this.channel.close();
    const { url } = this.route.endpoint;
    throw event ? networkFault(event, url) : silence(url, this.patienceMillis);
  }
}
