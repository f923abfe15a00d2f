/** A Gremlin server in the calling thread: WebSocket and HTTP on one port. */
import type { Server as HttpServer, IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo, Socket } from 'node:net';
import type { WebSocketServer } from 'ws';
import { QueryError } from '../values/errors.ts';
import type { Value } from '../values/value.ts';
import { Connection } from './connection.ts';
import type { Context } from './context.ts';
import { Login } from './login.ts';
import { DEFAULT_HOST, DEFAULT_LIMITS, DEFAULT_PORT, type ServerOptions } from './options.ts';
import { isLoopback, Origins } from './origins.ts';
import { serveHttp } from './protocols/http.ts';
import { STATUSES } from './protocols/statuses.ts';
import { WebSocketPeer } from './protocols/websocket.ts';
import { messageOf, refusalOf } from './refusal.ts';
import { Service } from './running/service.ts';
import { Scheduler } from './scheduler.ts';

const SWEEP_MILLIS = 250;
/** Far beyond the longest request, during which an idle-looking socket may well have one waiting. */
const IDLE_HTTP_MILLIS = 10 * 60_000;
const TCP_PROBE_MILLIS = 60_000;

export interface RunningServer {
  readonly url: string;
  readonly port: number;
  /** Other machines can reach it. */
  readonly isExposed: boolean;
  /** The names of its traversal sources. */
  readonly aliases: readonly string[];
  /** Serves these variables from now on, and ends the sessions. */
  share(variables: ReadonlyMap<string, Value>): void;
  /** Drops every connection, and rolls back what they had not committed. */
  close(): Promise<void>;
}

const load = createRequire(import.meta.url);

function httpServer({ tls }: ServerOptions): HttpServer {
  const settings = {
    keepAlive: true,
    keepAliveInitialDelay: TCP_PROBE_MILLIS,
    keepAliveTimeout: IDLE_HTTP_MILLIS,
  };
  if (!tls) return (load('node:http') as typeof import('node:http')).createServer(settings);

  try {
    return (load('node:https') as typeof import('node:https')).createServer({ ...settings, ...tls });
  } catch (error) {
    throw new QueryError(`the TLS certificate or key cannot be used: ${messageOf(error)}`, {
      hint: 'both must be in PEM, belong together, and have no passphrase',
    });
  }
}

function cannotListen(error: NodeJS.ErrnoException, host: string, port: number): QueryError {
  const causes: Record<string, string> = {
    EADDRINUSE: 'the port is in use',
    EACCES: 'this user may not use that port',
    EADDRNOTAVAIL: 'this machine has no such address',
    ENOTFOUND: 'there is no such host',
  };
  const hint = error.code === 'EADDRINUSE' ? 'choose another with --port; 0 picks a free one' : undefined;
  return new QueryError(`cannot listen on ${host}:${port}: ${causes[error.code ?? ''] ?? error.message}`, {
    hint,
  });
}

/** Answers on a socket that has no HTTP response of Node's: one that is over the limit, or asks for an upgrade. */
function turnAway(socket: Socket, status: number, message: string): void {
  const body = JSON.stringify({ message });
  const head = `HTTP/1.1 ${status} Refused\r\ncontent-type: application/json\r\nconnection: close`;
  socket.on('error', () => {});
  socket.end(`${head}\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`, () => socket.destroy());
}

class Server implements RunningServer {
  url = '';
  port = 0;
  isExposed = false;

  private readonly http: HttpServer;
  private readonly sockets: WebSocketServer;
  private readonly service: Service;
  private readonly login: Login | undefined;
  private readonly origins: Origins;
  private readonly scheduler = new Scheduler();
  private readonly contexts = new Map<Socket, Context>();
  private sweeper: NodeJS.Timeout | undefined = undefined;
  private closing: Promise<void> | undefined = undefined;

  constructor(private readonly options: ServerOptions) {
    const limits = { ...DEFAULT_LIMITS, ...options.limits };
    const ws: typeof import('ws') = load('ws');

    this.http = httpServer(options);
    this.sockets = new ws.WebSocketServer({
      noServer: true,
      clientTracking: false,
      maxPayload: limits.requestBytes,
    });
    this.login = options.credentials && new Login(options.credentials);
    this.origins = new Origins(options.origins ?? []);
    this.service = new Service(options, limits);

    // Those over the limit are told so. Far over it, they are only dropped.
    this.http.maxConnections = 2 * limits.connections + 64;
    this.http.on('upgrade', (request, _, head) => this.upgrade(request, head));
    this.http.on('request', (request, response) => {
      const context = this.admit(request.socket);
      if (context) serveHttp(request, response, context, this.origins);
    });
  }

  get aliases(): readonly string[] {
    return this.service.evaluator.aliases;
  }

  async listen(): Promise<this> {
    const { host = DEFAULT_HOST, port = DEFAULT_PORT, tls } = this.options;

    await new Promise<void>((resolve, reject) => {
      this.http.on('error', (error) => reject(cannotListen(error, host, port)));
      this.http.listen({ host, port }, resolve);
    }).catch((error) => {
      this.service.close();
      throw error;
    });

    const bound = this.http.address() as AddressInfo;
    this.port = bound.port;
    this.isExposed = !isLoopback(bound.address);
    this.url = `${tls ? 'wss' : 'ws'}://${host.includes(':') ? `[${host}]` : host}:${bound.port}/gremlin`;
    this.sweeper = setInterval(() => this.sweep(), SWEEP_MILLIS).unref();
    return this;
  }

  share(variables: ReadonlyMap<string, Value>): void {
    this.service.share(variables);
  }

  close(): Promise<void> {
    this.closing ??= new Promise((resolve) => {
      clearInterval(this.sweeper);
      for (const socket of this.contexts.keys()) socket.destroy();
      this.http.close(() => resolve());
      this.http.closeAllConnections();
      this.service.close();
    });
    return this.closing;
  }

  private admit(socket: Socket): Context | undefined {
    const { contexts, service, login } = this;
    const known = contexts.get(socket);
    if (known) return known;

    const most = service.limits.connections;
    if (contexts.size >= most) {
      turnAway(socket, 503, `the server has its limit of ${most} connections; try later`);
      return undefined;
    }

    const unsentBytes = () =>
      [...contexts.values()].reduce((sum, each) => sum + each.connection.unsentBytes, 0);
    const context = { service, login, connection: new Connection(socket, this.scheduler), unsentBytes };
    contexts.set(socket, context);
    socket.on('close', () => contexts.delete(socket));
    return context;
  }

  private upgrade(request: IncomingMessage, head: Buffer): void {
    const { socket, headers } = request;
    const context = this.admit(socket);
    if (!context) return;

    try {
      this.origins.check(headers, true, socket.localAddress ?? '');
      // Some drivers log in with the handshake.
      const { authorization } = headers;
      context.connection.user = authorization ? this.login?.userOfBasic(authorization) : undefined;
      this.sockets.handleUpgrade(request, socket, head, (upgraded) => new WebSocketPeer(upgraded, context));
    } catch (error) {
      const { reason, message } = refusalOf(error);
      turnAway(socket, STATUSES[reason].http, message);
    }
  }

  private sweep(): void {
    const { sessions, limits } = this.service;
    sessions.endIdle();
    for (const { connection } of this.contexts.values())
      connection.dropIfStalled(SWEEP_MILLIS, limits.timeoutMillis);
  }
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  return new Server(options).listen();
}
