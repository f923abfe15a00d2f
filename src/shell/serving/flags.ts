/** The settings of a server, declared once for `gremsh serve` and `:serve`. */
import { DEFAULT_HOST, DEFAULT_LIMITS, DEFAULT_PORT, MEGABYTE } from '../../server/options.ts';
import type { FlagTable } from '../flag-table.ts';

export interface ServeFlags {
  readonly port?: number;
  readonly host?: string;
  readonly log?: boolean;
  readonly readOnly?: boolean;
  readonly credentials?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly allowOrigin?: readonly string[];
  readonly allowFiles?: string;
  readonly requestTimeout?: number;
  readonly sessionTimeout?: number;
  readonly maxRequest?: number;
  readonly maxAnswer?: number;
  readonly maxBindings?: number;
  readonly maxConnections?: number;
  readonly maxSessions?: number;
}

const usual = DEFAULT_LIMITS;

export const SERVE_FLAGS: FlagTable<ServeFlags> = {
  port: { takes: 'number', help: `the port; 0 picks a free one (${DEFAULT_PORT})` },
  host: { takes: 'name', help: `the address to listen on (${DEFAULT_HOST})` },
  log: { help: 'print each request as Gremlin, with its time' },
  readOnly: { help: 'refuse every write' },
  credentials: { takes: 'file', help: 'ask for a login, from this graph of users' },
  cert: { takes: 'file', help: 'use TLS, with this certificate in PEM' },
  key: { takes: 'file', help: "the certificate's key, unless it is in the same file" },
  allowOrigin: { takes: 'name', repeats: true, help: 'take requests from this web page; may be repeated' },
  allowFiles: { takes: 'folder', help: 'let io() use this folder' },
  requestTimeout: { takes: 'ms', help: `how long a request may take (${usual.timeoutMillis})` },
  sessionTimeout: { takes: 'ms', help: `how long a session may lie idle (${usual.idleSessionMillis})` },
  maxRequest: { takes: 'MB', help: `the largest request (${usual.requestBytes / MEGABYTE})` },
  maxAnswer: { takes: 'MB', help: `the largest answer (${usual.answerBytes / MEGABYTE})` },
  maxBindings: { takes: 'count', help: `the most bindings in a request (${usual.bindings})` },
  maxConnections: { takes: 'count', help: `the most connections (${usual.connections})` },
  maxSessions: { takes: 'count', help: `the most sessions and transactions (${usual.sessions})` },
};
