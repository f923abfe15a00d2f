/** `Cluster` and its builder, which gathers what a YAML file of the Java driver would hold. */
import { type DriverSettings, fromDriverSettings, readDriverYaml } from '../../remote/driver-yaml.ts';
import type { Server } from '../../remote/server.ts';
import { usesTls } from '../../remote/settings.ts';
import { QueryError } from '../../values/errors.ts';
import { textOf, typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { texts } from '../gremlin/arguments.ts';
import type { Host } from '../host.ts';
import { given, text } from '../library/arguments.ts';
import type { CallSite, ClassDefinition } from '../methods.ts';
import { HandleType } from './handle.ts';
import { openServer } from './network-access.ts';

/** As Java prints it, without looking the name up. */
function hostText(name: string): string {
  if (name === 'localhost') return 'localhost/127.0.0.1';

  const isNumeric = /^[\d.]+$|^\[/.test(name);
  return isNumeric ? `/${name}` : name;
}

export function addressesOf({ settings }: Server): string {
  const addresses = [settings.url, ...(settings.otherUrls ?? [])].map((url) => {
    const { hostname, port } = new URL(url);
    return `${hostText(hostname)}:${port || (usesTls(url) ? 443 : 80)}`;
  });
  return addresses.join(', ');
}

export const CLUSTER = new HandleType<Server>('Cluster', addressesOf);
const BUILDER = new HandleType<DriverSettings>('Builder');
const SERIALIZER = new HandleType<string>('MessageSerializer', (name) => name);

export function serverFrom(driver: DriverSettings, host: Host): Server {
  return openServer(
    host,
    fromDriverSettings(driver, (name) => host.resolveFile(name, 'read')),
  );
}

export const driverFile = (name: Value, host: Host) => readDriverYaml(host.resolveFile(textOf(name), 'read'));

const SERIALIZERS = {
  GRAPHBINARY_V1: 'GraphBinaryMessageSerializerV1',
  GRAPHBINARY_V4: 'GraphBinaryMessageSerializerV4',
  GRAPHSON: 'GraphSONMessageSerializerV3',
  GRAPHSON_V1: 'GraphSONMessageSerializerV1',
  GRAPHSON_V2: 'GraphSONMessageSerializerV2',
  GRAPHSON_V3: 'GraphSONMessageSerializerV3',
  GRAPHSON_V4: 'GraphSONMessageSerializerV4',
};

function serializerClass(value: Value): string {
  const name = SERIALIZER.unwrap(value) ?? textOf(value);
  const known = Object.entries(SERIALIZERS).find((names) => names.includes(name.replace(/d0$/i, '')));
  if (known) return known[1];
  throw new QueryError(`${typeNameOf(value)} ${name} is not a serializer`, {
    hint: 'Serializers.GRAPHBINARY_V1 is one',
  });
}

const POOL_SETTINGS = [
  'enableSsl sslSkipCertValidation keyStore keyStorePassword trustStore channelizer',
  'resultIterationBatchSize keepAliveInterval connectionSetupTimeoutMillis',
  // These tune what we do not have, and are accepted so that scripts run.
  'keyStoreType trustStorePassword trustStoreType sslEnabledProtocols sslCipherSuites maxContentLength',
  'minConnectionPoolSize maxConnectionPoolSize minInProcessPerConnection maxInProcessPerConnection',
  'minSimultaneousUsagePerConnection maxSimultaneousUsagePerConnection maxWaitForConnection maxWaitForClose',
  'reconnectInterval nioPoolSize workerPoolSize validationRequest enableCompression enableUserAgentOnConnect',
].flatMap((names) => names.split(' '));

const set = (driver: DriverSettings, changes: DriverSettings) => void Object.assign(driver, changes);

function addHosts(driver: DriverSettings, names: Value[]): undefined {
  driver.hosts = [driver.hosts ?? [], texts(names)].flat();
}

function setPoolSetting(driver: DriverSettings, [value]: Value[], site: CallSite): undefined {
  driver.connectionPool = { ...Object(driver.connectionPool), [site.name]: textOf(given(value)) };
}

export const builderTable = BUILDER.table({
  ...Object.fromEntries(POOL_SETTINGS.map((name) => [name, setPoolSetting])),
  addContactPoint: addHosts,
  addContactPoints: addHosts,
  port: (driver, [port]) => set(driver, { port: textOf(given(port)) }),
  path: (driver, [path]) => set(driver, { path: text(path) }),
  credentials: (driver, [user, password]) =>
    set(driver, { username: text(user), password: textOf(given(password)) }),
  serializer: (driver, [serializer]) =>
    set(driver, { serializer: { className: serializerClass(given(serializer)) } }),
  create: (driver, _, { host }) => CLUSTER.wrap(serverFrom(driver, host)),
});

/** `Cluster.build()` takes a host's name, a file, or nothing. */
function firstSettings(from: Value | undefined, host: Host): DriverSettings {
  if (from === undefined) return {};
  return typeof from === 'string' ? { hosts: [from] } : driverFile(from, host);
}

export const clusterClasses: ClassDefinition[] = [
  {
    name: 'Cluster',
    methods: {
      open: ([file], { host }) =>
        CLUSTER.wrap(serverFrom(file === undefined ? {} : driverFile(file, host), host)),
      build: ([from], { host }) => BUILDER.wrap(firstSettings(from, host)),
    },
  },
  {
    name: 'Serializers',
    constants: Object.fromEntries(
      Object.keys(SERIALIZERS).flatMap((name) => [
        [name, name],
        [`${name}D0`, name],
      ]),
    ),
  },
  ...Object.values(SERIALIZERS)
    .flatMap((name) => [name, `${name}d0`])
    .map((name) => ({ name, construct: () => SERIALIZER.wrap(name) })),
];
