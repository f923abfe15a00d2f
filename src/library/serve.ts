import { TinkerGraph } from '../graph/tinker-graph.ts';
import { bcrypt } from '../script/gremlin/credentials.ts';
import { TraversalSource } from '../script/gremlin/traversal.ts';
import type { ServerOptions } from '../server/options.ts';
import { startServer } from '../server/server.ts';
import { QueryError } from '../values/errors.ts';
import type { Value } from '../values/value.ts';
import type * as Api from './api/server.ts';
import { isPlainObject, kindOf } from './arguments.ts';
import { Graph } from './graph.ts';
import { LocalSource } from './local.ts';
import { checkFreeToServe, shareTransactions } from './local-transaction.ts';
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

function sourceOf(given: unknown): LocalSource {
  const source = given instanceof Graph ? given.traversal() : given;
  if (!(source instanceof LocalSource))
    throw new QueryError(`serve() needs a graph or a local g, got ${kindOf(given)}`);

  return source;
}

function variablesOf(served: unknown): { variables: Map<string, Value>; graphs: TinkerGraph[] } {
  const named = Object.entries(isPlainObject(served) ? served : { g: served });
  const variables = new Map<string, Value>();
  const graphs = new Set<TinkerGraph>();

  for (const [name, given] of named) {
    const { store, options } = sourceOf(given);
    variables.set(name, new TraversalSource(store.target, options));
    graphs.add(store.graph);
    if (given === served && options.length === 0) variables.set('graph', store.graph);
  }
  return { variables, graphs: [...graphs] };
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

async function start(graphs: TinkerGraph[], options: ServerOptions): Promise<Api.Server> {
  for (const graph of graphs) checkFreeToServe(graph);
  const releases = graphs.map(shareTransactions);
  const letGo = () => {
    for (const release of releases.splice(0)) release();
  };

  try {
    const server = await startServer(options);
    const close = () => {
      const closing = server.close();
      letGo();
      return closing;
    };
    return { url: server.url, port: server.port, close };
  } catch (error) {
    letGo();
    throw error;
  }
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

  const { variables, graphs } = variablesOf(served);
  return start(graphs, {
    variables,
    host,
    port,
    tls,
    isReadOnly: readOnly,
    limits: timeout === undefined ? {} : { timeoutMillis: timeout },
    credentials: users && credentialsOf(users),
    onRequest:
      onRequest && (({ gremlin, milliseconds, failure }) => onRequest({ gremlin, milliseconds, failure })),
  });
}
