import { readBytes } from '../../formats/file-errors.ts';
import { type Limits, MEGABYTE, type ServerOptions } from '../../server/options.ts';
import { QueryError } from '../../values/errors.ts';
import { flagName } from '../flag-table.ts';
import { expandHome } from '../folders.ts';
import { openFiles } from '../opened-graph.ts';
import type { Shell } from '../shell.ts';
import type { ServeFlags } from './flags.ts';

const HIGHEST_PORT = 65_535;

/** Each flag that sets a limit, with the size of its unit. */
const LIMIT_FLAGS = [
  ['requestTimeout', 'timeoutMillis', 1],
  ['sessionTimeout', 'idleSessionMillis', 1],
  ['maxRequest', 'requestBytes', MEGABYTE],
  ['maxAnswer', 'answerBytes', MEGABYTE],
  ['maxBindings', 'bindings', 1],
  ['maxConnections', 'connections', 1],
  ['maxSessions', 'sessions', 1],
] as const;

function limitsOf(flags: ServeFlags): Partial<Limits> {
  const limits: Partial<Record<keyof Limits, number>> = {};

  for (const [key, limit, unit] of LIMIT_FLAGS) {
    const count = flags[key];
    if (count === 0) throw new QueryError(`${flagName(key)} must be more than 0`);
    if (count !== undefined) limits[limit] = count * unit;
  }
  return limits;
}

function tlsOf({ cert, key = cert }: ServeFlags): ServerOptions['tls'] {
  if (key === undefined) return undefined;
  if (cert === undefined) throw new QueryError('--key needs --cert');
  return { cert: readBytes(expandHome(cert)), key: readBytes(expandHome(key)) };
}

/** Reads the files that the flags name. */
export function settingsOf(flags: ServeFlags, shell: Shell): Omit<ServerOptions, 'variables'> {
  const { port, host, readOnly, credentials, allowOrigin, allowFiles } = flags;
  if (port !== undefined && port > HIGHEST_PORT)
    throw new QueryError(`--port takes a number up to ${HIGHEST_PORT}`);

  return {
    port,
    host,
    isReadOnly: readOnly,
    origins: allowOrigin,
    folder: allowFiles && expandHome(allowFiles),
    limits: limitsOf(flags),
    tls: tlsOf(flags),
    credentials: credentials === undefined ? undefined : openFiles(shell, [expandHome(credentials)]).graph,
  };
}
