/** Node's HTTP server, set up for gremsh. */
import type { Server as HttpServer, IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import type { Socket } from 'node:net';
import { QueryError } from '../values/errors.ts';
import type { ServerOptions } from './options.ts';
import { messageOf } from './refusal.ts';

/** Far beyond the longest request, during which an idle-looking socket may well have one waiting. */
const IDLE_HTTP_MILLIS = 10 * 60_000;
const TCP_PROBE_MILLIS = 60_000;

const load = createRequire(import.meta.url);

/** Java's HttpClient offers to upgrade to HTTP/2, and expects a plain answer. Node would take it for a handshake. */
function ignoringOtherUpgrades(Message: typeof IncomingMessage): typeof IncomingMessage {
  return class extends Message {
    declare private offersUpgrade: boolean;

    get upgrade(): boolean {
      return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === 'websocket';
    }

    set upgrade(isOffered: boolean) {
      this.offersUpgrade = isOffered;
    }
  };
}

export function httpServer({ tls }: ServerOptions): HttpServer {
  const http: typeof import('node:http') = load('node:http');
  const settings = {
    IncomingMessage: ignoringOtherUpgrades(http.IncomingMessage),
    keepAlive: true,
    keepAliveInitialDelay: TCP_PROBE_MILLIS,
    keepAliveTimeout: IDLE_HTTP_MILLIS,
  };
  if (!tls) return http.createServer(settings);

  try {
    return (load('node:https') as typeof import('node:https')).createServer({ ...settings, ...tls });
  } catch (error) {
    throw new QueryError(`the TLS certificate or key cannot be used: ${messageOf(error)}`, {
      hint: 'both must be in PEM, belong together, and have no passphrase',
    });
  }
}

export function cannotListen(error: NodeJS.ErrnoException, host: string, port: number): QueryError {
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
export function turnAway(socket: Socket, status: number, message: string): void {
  const body = JSON.stringify({ message });
  const head = `HTTP/1.1 ${status} Refused\r\ncontent-type: application/json\r\nconnection: close`;
  socket.on('error', () => {});
  socket.end(`${head}\r\ncontent-length: ${Buffer.byteLength(body)}\r\n\r\n${body}`, () => socket.destroy());
}
