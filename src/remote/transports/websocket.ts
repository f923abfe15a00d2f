/**
 * The WebSocket protocol of TinkerPop 3. It has no way to cancel a request or to pause one of several, so each
 * request in progress has a socket to itself: closing the socket cancels it, and not reading slows the server.
 */

import type { RequestMessage } from '../../formats/wire/messages.ts';
import { randomUUID } from '../../values/crypto.ts';
import { illegalState } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { RemoteError } from '../errors.ts';
import { Channel } from '../network/channel.ts';
import { WINDOW_BYTES } from '../network/messages.ts';
import { blocking, type Task } from '../waiting.ts';
import { Exchange, frameOf, type SocketRoute } from './exchange.ts';
import {
  isTransactionEnd,
  type Reply,
  type Request,
  type SessionOptions,
  type Transport,
} from './transport.ts';

const MOST_SOCKETS = 8;
/** Each stalled answer holds one of the server's few threads. */
const MOST_STALLED = 2;
const CLOSING_MILLIS = 2000;

function messageOf(request: Request, session?: SessionOptions): RequestMessage {
  const { id, gremlin, language, bindings, aliases } = request;
  const isScript = typeof gremlin === 'string';

  const args = ValueMap.of([['gremlin', gremlin], ...request.options]);
  if (!isScript) args.set('aliases', new ValueMap().set('g', aliases.get('g') ?? 'g'));
  else if (aliases.size > 0) args.set('aliases', aliases);
  if (isScript && language) args.set('language', language);
  if (bindings?.size) args.set('bindings', bindings);
  if (session) args.set('session', session.id);
  if (session?.kind === 'managed') args.set('manageTransaction', true);

  const processor = session ? 'session' : isScript ? '' : 'traversal';
  return { id, op: isScript ? 'eval' : 'bytecode', processor, args };
}

export class WebSocketTransport implements Transport {
  /** The latest exchange of each open socket. */
  private exchanges: Exchange[] = [];

  constructor(private readonly route: SocketRoute) {}

  send(request: Request): Reply {
    const message = messageOf(request);
    const frame = frameOf(message, this.route);

    if (!request.isAwaited) this.makeRoom();
    const exchange = new Exchange(this.route, this.freeSocket(), message, request.patienceMillis);
    this.exchanges.push(exchange);
    exchange.channel.send(frame);
    return exchange;
  }

  openSession(options: SessionOptions): Transport {
    return new WebSocketSession(this.route, options);
  }

  close(): void {
    for (const exchange of this.exchanges.splice(0)) {
      exchange.drop('the connection was closed before this result was read');
      exchange.channel.close();
    }
  }

  private freeSocket(): Channel {
    for (const exchange of this.exchanges) {
      if (exchange.hasArrived() && exchange.channel.hasEnded) exchange.channel.close();
    }
    this.exchanges = this.exchanges.filter(({ channel }) => !channel.isClosed);

    const idle = this.exchanges.findIndex((exchange) => exchange.hasArrived());
    return idle < 0 ? new Channel(this.route.endpoint) : this.exchanges.splice(idle, 1)[0].channel;
  }

  /** Results that are left half read, as by `g.V().next()`, must not pile up. */
  private makeRoom(): void {
    const unfinished = this.exchanges.filter((exchange) => !exchange.hasArrived());
    unfinished.sort((a, b) => a.lastRead - b.lastRead);
    if (unfinished.length >= MOST_SOCKETS) unfinished[0].readAhead(WINDOW_BYTES);

    const stalled = unfinished.filter((exchange) => exchange.isStalled);
    if (stalled.length <= MOST_STALLED) return;
    stalled[0].drop(
      'the rest of this result was dropped, as too many large ones were left half read',
      'run it again, and take it whole with toList()',
    );
  }
}

class WebSocketSession implements Transport {
  private latest: Exchange | undefined = undefined;
  private hasUncommitted = false;
  private isEnded = false;

  constructor(
    private readonly route: SocketRoute,
    private options: SessionOptions,
  ) {}

  send(request: Request): Reply {
    const channel = this.socket();
    const exchange = this.exchange(channel, messageOf(request, this.options), request.patienceMillis);

    const mayLeaveChanges = this.options.kind !== 'managed' && (this.hasUncommitted || request.mayWrite);
    this.hasUncommitted = mayLeaveChanges && !isTransactionEnd(request.gremlin);
    return exchange;
  }

  openSession(options: SessionOptions): Transport {
    return new WebSocketSession(this.route, options);
  }

  close(): void {
    blocking(this.closing());
  }

  *closing(): Task<void> {
    const { latest } = this;
    this.isEnded = true;
    if (!latest || latest.channel.isClosed) return;

    latest.drop('the session was closed before this result was read');
    const args = new ValueMap().set('session', this.options.id).set('force', false);
    latest.channel.send(frameOf({ id: randomUUID(), op: 'close', processor: 'session', args }, this.route));
    yield latest.channel.farewell(CLOSING_MILLIS);
    latest.channel.close();
  }

  private exchange(channel: Channel, message: RequestMessage, patienceMillis: number): Exchange {
    const frame = frameOf(message, this.route);
    this.latest = new Exchange(this.route, channel, message, patienceMillis, true);
    channel.send(frame);
    return this.latest;
  }

  /** A session runs one request at a time, and lasts as long as its socket. */
  private socket(): Channel {
    if (this.isEnded)
      throw illegalState('this session or transaction has ended', 'g.tx().begin() starts another');

    const { latest, options, route } = this;
    latest?.readAhead();
    if (!latest) return new Channel(route.endpoint);
    if (!latest.channel.isClosed && !latest.channel.hasEnded) return latest.channel;

    const isNews = !latest.channel.isClosed;
    const losesChanges = isNews && this.hasUncommitted;
    latest.channel.close();
    this.latest = undefined;
    this.hasUncommitted = false;

    if (options.kind === 'transaction') {
      this.isEnded = true;
      throw new RemoteError(
        'unreachable',
        'the transaction was lost with its connection, and nothing in it was committed',
        {
          hint: 'g.tx().begin() starts another',
        },
      );
    }

    // The server may still hold the old session, and it would refuse that id from a new socket.
    this.options = { ...options, id: randomUUID() };
    const news = `the connection to ${route.endpoint.url} had closed, and the session's variables are lost`;
    if (losesChanges)
      throw new RemoteError('unreachable', `${news}, with any uncommitted changes`, {
        hint: 'this request was not sent; the next one starts a new session',
      });

    if (isNews) route.note(`${news}; starting a new session`);
    return new Channel(route.endpoint);
  }
}
