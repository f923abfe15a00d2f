import { readFileSync } from 'node:fs';
import { withFile } from '../formats/file-errors.ts';
import { FileError, QueryError } from '../values/errors.ts';
import { certificatesIn, isKeyStore } from './certificates.ts';
import type { Endpoint } from './network/messages.ts';
import { type ConnectionSettings, hostNameOf } from './settings.ts';

const DEFAULT_CONNECT_MILLIS = 15_000;
const DEFAULT_KEEP_ALIVE_MILLIS = 30_000;

function regionOf(settings: ConnectionSettings): string {
  const inName = /\.([a-z]{2}(?:-[a-z]+)+-\d+)\.neptune\./.exec(hostNameOf(settings))?.[1];
  const region = settings.region ?? inName ?? process.env.AWS_REGION ?? process.env.AWS_DEFAULT_REGION;
  if (region) return region;
  throw new QueryError('signing for Neptune needs a region', { hint: 'give --region, or set AWS_REGION' });
}

export function endpointOf(settings: ConnectionSettings): Endpoint {
  const read = (path?: string) =>
    path === undefined ? undefined : withFile('read', path, () => readFileSync(path));
  const authorities = read(settings.ca);
  const cert = read(settings.cert);
  if (cert && isKeyStore(cert)) {
    throw new FileError(`cannot use ${settings.cert}: it is a Java key store`, {
      hint: 'convert it: keytool -importkeystore -srckeystore FILE -destkeystore client.p12 -deststoretype PKCS12',
    });
  }

  const identity = cert?.includes('-----BEGIN')
    ? { cert: cert.toString(), key: (read(settings.key) ?? cert).toString() }
    : { pfx: cert };

  return {
    url: settings.url,
    serverName: settings.serverName,
    tls: {
      ...identity,
      ca: authorities && certificatesIn(authorities, `${settings.ca}`),
      passphrase: settings.keyPassword ?? process.env.GREMSH_KEY_PASSWORD,
      rejectUnauthorized: !settings.insecure,
    },
    awsRegion: settings.iam ? regionOf(settings) : undefined,
    connectMillis: settings.connectTimeout ?? DEFAULT_CONNECT_MILLIS,
    keepAliveMillis: settings.keepAlive ?? DEFAULT_KEEP_ALIVE_MILLIS,
  };
}
