/** The ways to a remote `g` from a script. */

import { RemoteTarget } from '../../remote/remote-target.ts';
import type { Server } from '../../remote/server.ts';
import { type ConnectionSettings, isServerUrl, readUrl } from '../../remote/settings.ts';
import { FileError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { isIntegral } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { readProperties } from '../files/graph-factory.ts';
import { unsupported } from '../gremlin/tables.ts';
import { Traversal, TraversalSource } from '../gremlin/traversal.ts';
import { text } from '../library/arguments.ts';
import { type CallSite, type ClassDefinition, methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { CLIENT } from './client.ts';
import { CLUSTER, driverFile, serverFrom } from './cluster.ts';
import { HandleType } from './handle.ts';
import { openServer } from './network-access.ts';

const CONNECTION = new HandleType<RemoteTarget>(
  'DriverRemoteConnection',
  (target) => `DriverServerConnection-${target}`,
);

export function remoteTargetOf(value: Value | undefined): RemoteTarget | undefined {
  const source = value instanceof Traversal ? value.source : value;
  return source instanceof TraversalSource && source.target instanceof RemoteTarget
    ? source.target
    : undefined;
}

/** A traversal needs its results with their types, whatever a file says about turning them into strings. */
function targetLike({ settings }: Server, alias: Value | undefined, site: CallSite): RemoteTarget {
  const changes: Partial<ConnectionSettings> = {
    alias: alias === undefined ? settings.alias : text(alias),
    wire: settings.wire === 'strings' ? undefined : settings.wire,
  };
  return new RemoteTarget(openServer(site.host, { ...settings, ...changes }).client());
}

function using([first, second, third]: Value[], site: CallSite): RemoteTarget {
  const { host } = site;
  const aliased = CLIENT.unwrap(first);
  if (aliased) {
    const aliases = second === undefined ? aliased.aliases : new ValueMap().set('g', text(second));
    return new RemoteTarget(aliased.client, aliases);
  }

  const cluster = CLUSTER.unwrap(first);
  if (cluster) return targetLike(cluster, second, site);
  if (typeof first !== 'string')
    throw new WrongArgument('a host and a port, a URL, a YAML file or a Cluster', first);

  if (isIntegral(second))
    return targetLike(serverFrom({ hosts: [first], port: textOf(second) }, host), third, site);

  const server = isServerUrl(first)
    ? openServer(host, readUrl(first))
    : serverFrom(driverFile(first, host), host);
  return targetLike(server, second, site);
}

/** A file such as `conf/remote-graph.properties`, which names a YAML file and a traversal source. */
function usingProperties(name: string, site: CallSite): RemoteTarget {
  const properties = readProperties(site.host.resolveFile(name, 'read'));
  const setting = (key: string) => properties.first(`gremlin.remote.driver.${key}`);

  const file = setting('clusterFile');
  if (!file) throw new FileError(`${name} does not set gremlin.remote.driver.clusterFile`);
  return using([file, setting('sourceName') ?? 'g'], site);
}

/** The server that an argument of `traversal().with()` stands for, if it is not a graph. */
export function targetFor(value: Value | undefined, site: CallSite): RemoteTarget | undefined {
  if (typeof value !== 'string') return CONNECTION.unwrap(value);
  return value.endsWith('.properties') ? usingProperties(value, site) : using([value], site);
}

export const sourceTables = [
  methodTable((value) => value instanceof Traversal, {
    executionProfile(self, args, { name, span }) {
      if (!remoteTargetOf(self))
        throw unsupported('executionProfile() is a step of Cosmos DB alone', 'use profile()');
      return self.addStep({ name, args, span });
    },
  }),

  CONNECTION.table({
    close(target) {
      target.close();
      return null;
    },
  }),
];

export const connectionClass: ClassDefinition = {
  name: 'DriverRemoteConnection',
  methods: { using: (args, site) => CONNECTION.wrap(using(args, site)) },
};
