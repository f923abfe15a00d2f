/** A Gremlin server in the calling thread: WebSocket and HTTP on one port. */
import type { Server as HttpServer, IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo, Socket } from 'node:net';
import type { WebSocketServer } from 'ws';
import type { Value } from '../values/value.ts';
import { Connection } from './connection.ts';
import type { Context } from './context.ts';
import { cannotListen, httpServer, turnAway } from './listener.ts';
import { Lobby } from './lobby.ts';
import { Login } from './login.ts';
import { DEFAULT_HOST, DEFAULT_LIMITS, DEFAULT_PORT, type ServerOptions } from './options.ts';
import { isLoopback, Origins } from './origins.ts';
import { serveHttp } from './protocols/http.ts';
import { STATUSES } from './protocols/statuses.ts';
import { WebSocketPeer } from './protocols/websocket.ts';
import { refusalOf } from './refusal.ts';
import { Service } from './running/service.ts';
import { Scheduler } from './scheduler.ts';

const SWEEP_MILLIS = 250;
/** Room for those over the limit of connections, so that they can be told of it. */
const SPARE_CONNECTIONS = 64;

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

class Server implements RunningServer {
  url = '';
  port = 0;
  isExposed = false;

  private readonly http: HttpServer;
  private readonly sockets: WebSocketServer;
  private readonly service: Service;
  private readonly login: Login | undefined;
  private readonly origins: Origins;
  private readonly lobby: Lobby;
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
      autoPong: false,
      maxPayload: limits.requestBytes,
    });
    this.login = options.credentials && new Login(options.credentials);
    this.origins = new Origins(options.origins ?? []);
    this.service = new Service(options, limits);

    this.lobby = new Lobby(limits.connections + SPARE_CONNECTIONS);

    this.http.on('connection', (socket) => this.lobby.enter(socket));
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
      this.lobby.clear();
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
    if (contexts.size >= most && !this.dropStranger()) {
      turnAway(socket, 503, `the server has its limit of ${most} connections; try later`);
      return undefined;
    }

    const unsentBytes = () =>
      [...contexts.values()].reduce((sum, each) => sum + each.connection.unsentBytes, 0);
    const context = { service, login, connection: new Connection(socket, this.scheduler), unsentBytes };
    this.lobby.leave(socket);
    contexts.set(socket, context);
    socket.on('close', () => contexts.delete(socket));
    return context;
  }

  /** Drivers log in only with their first request, so one that has not is left alone until its place is needed. */
  private dropStranger(): boolean {
    for (const [socket, { connection }] of this.login ? this.contexts : []) {
      if (connection.user !== undefined) continue;

      socket.destroy();
      return this.contexts.delete(socket);
    }
    return false;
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
    const { limits } = this.service;
    this.service.sweep(SWEEP_MILLIS);
    for (const { connection } of this.contexts.values())
      connection.dropIfStalled(SWEEP_MILLIS, limits.timeoutMillis);
  }
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  return new Server(options).listen();
}
