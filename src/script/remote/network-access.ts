import type { Server } from '../../remote/server.ts';
import type { ConnectionSettings } from '../../remote/settings.ts';
import { QueryError } from '../../values/errors.ts';
import type { Host } from '../host.ts';

export interface NetworkAccess {
  /** Whoever grants this closes the servers in the end. */
  openServer?(settings: ConnectionSettings): Server;
}

export function openServer(host: Host & NetworkAccess, settings: ConnectionSettings): Server {
  if (host.openServer) return host.openServer(settings);
  throw new QueryError('scripts may not connect to servers here', { exception: 'SecurityException' });
}
