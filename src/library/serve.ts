import { TinkerGraph } from '../graph/tinker-graph.ts';
import { bcrypt } from '../script/gremlin/credentials.ts';
import { TraversalSource } from '../script/gremlin/traversal.ts';
import { startServer } from '../server/server.ts';
import { QueryError } from '../values/errors.ts';
import type { Value } from '../values/value.ts';
import type * as Api from './api/server.ts';
import { isPlainObject, kindOf } from './arguments.ts';
import { Graph } from './graph.ts';
import { LocalSource } from './local.ts';
import { checkNoTransaction } from './local-transaction.ts';
import { checkedOptions, checkText, entriesOf } from './options.ts';

const OPTIONS = {
  host: 'string',
  port: 'number',
  readOnly: 'boolean',
  timeout: 'number',
  users: 'object',
  tls: 'object',
  onRequest: 'function',
} as const;

const HIGHEST_PORT = 65_535;
/** The least there is. These hashes never leave a process that has the passwords anyway. */
const BCRYPT_COST = 4;

function sourceOf(given: unknown): TraversalSource {
  const source = given instanceof Graph ? given.traversal() : given;
  if (!(source instanceof LocalSource))
    throw new QueryError(`serve() needs a graph or a local g, got ${kindOf(given)}`);

  checkNoTransaction(source.store.graph);
  return new TraversalSource(source.store.target, source.options);
}

function variablesOf(served: unknown): Map<string, Value> {
  if (isPlainObject(served))
    return new Map(Object.entries(served).map(([name, given]) => [name, sourceOf(given)]));

  const g = sourceOf(served);
  return new Map([
    ['graph', g.target.graph ?? null],
    ['g', g],
  ]);
}

function hashOf(given: unknown): string {
  const password = checkText(given, 'a password');
  if (bcrypt().truncates(password)) throw new QueryError('a password may have at most 72 bytes');
  return bcrypt().hashSync(password, BCRYPT_COST);
}

function credentialsOf(users: object): TinkerGraph {
  const graph = new TinkerGraph();
  for (const [name, password] of entriesOf(users, 'the users')) {
    const user = graph.addVertex('user');
    user.setProperty('username', name);
    user.setProperty('password', hashOf(password));
  }
  return graph;
}

export async function serve(served: Api.Served, options?: Api.ServeOptions): Promise<Api.Server> {
  const {
    host,
    port = 0,
    readOnly,
    timeout,
    users,
    tls,
    onRequest,
  } = checkedOptions(options, OPTIONS, 'serve()');
  if (!Number.isInteger(port) || port < 0 || port > HIGHEST_PORT)
    throw new QueryError(`the port must be a whole number from 0 to ${HIGHEST_PORT}, got ${port}`);
  if (timeout !== undefined && !(timeout > 0))
    throw new QueryError(`the timeout must be above 0 milliseconds, got ${timeout}`);

  const server = await startServer({
    variables: variablesOf(served),
    host,
    port,
    tls,
    isReadOnly: readOnly,
    limits: timeout === undefined ? {} : { timeoutMillis: timeout },
    credentials: users && credentialsOf(users),
    onRequest:
      onRequest && (({ gremlin, milliseconds, failure }) => onRequest({ gremlin, milliseconds, failure })),
  });
  return { url: server.url, port: server.port, close: () => server.close() };
}
