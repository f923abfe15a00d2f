import { AsyncConnection } from '../remote/async-target.ts';
import { readUrl } from '../remote/settings.ts';
import { QueryError } from '../values/errors.ts';
import type * as Api from './api/graphs.ts';
import { kindOf } from './arguments.ts';
import { Graph } from './graph.ts';
import { checkedOptions, checkText } from './options.ts';
import { RemoteSource } from './remote.ts';

const OPTIONS = {
  traversalSource: 'string',
  user: 'string',
  password: 'string',
  iam: 'boolean',
  region: 'string',
  ca: 'string',
  cert: 'string',
  key: 'string',
  serverName: 'string',
  readOnly: 'boolean',
  requestTimeout: 'number',
  connectTimeout: 'number',
  batchSize: 'number',
} as const;

export class DriverRemoteConnection implements Api.DriverRemoteConnection {
  /** Private, so that logging it shows no password. */
  readonly #connection: AsyncConnection;

  constructor(url: string, options?: Api.ConnectionOptions) {
    const { traversalSource: alias, ...settings } = checkedOptions(options, OPTIONS, 'a connection');
    this.#connection = new AsyncConnection({ ...readUrl(checkText(url, 'the URL')), ...settings, alias });
  }

  static sourceOn(server: DriverRemoteConnection): RemoteSource {
    return new RemoteSource(server.#connection);
  }

  async open(): Promise<void> {
    await this.#connection.opened();
  }

  close(): Promise<void> {
    return this.#connection.close();
  }
}

function sourceOn(place: unknown) {
  if (place instanceof Graph) return place.traversal();

  const server = typeof place === 'string' ? new DriverRemoteConnection(place) : place;
  if (server instanceof DriverRemoteConnection) return DriverRemoteConnection.sourceOn(server);
  throw new QueryError(
    `a traversal needs a graph, a URL or gremsh's DriverRemoteConnection, got ${kindOf(place)}`,
  );
}

export function traversal(): Api.UnboundSource {
  // The steps of a source are defined from a table, where the compiler cannot see them.
  const bind = sourceOn as unknown as Api.UnboundSource['with'];
  return { with: bind, with_: bind, withEmbedded: bind, withRemote: bind };
}
