/** The YAML files of TinkerPop's Java driver, such as `conf/remote.yaml`. Keys that tune its pool mean nothing here. */

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { parse } from 'yaml';
import { withFile } from '../formats/file-errors.ts';
import { decodeScript } from '../formats/source-text.ts';
import { FileError } from '../values/errors.ts';
import { type ConnectionSettings, readUrl, type WireName } from './settings.ts';

/** What such a file holds. `Cluster.build()` fills in the same. */
export type DriverSettings = Record<string, unknown>;

const section = (value: unknown): DriverSettings => (typeof value === 'object' && value ? { ...value } : {});
const text = (value: unknown) => (value === undefined || value === null ? undefined : String(value));
const number = (value: unknown) => (Number.isFinite(Number(text(value))) ? Number(value) : undefined);
const isOn = (value: unknown) => text(value)?.toLowerCase() === 'true';

/** Gryo and GraphSON 1 are not spoken, so for those the format is worked out. */
function wireOf(serializer: DriverSettings): WireName | undefined {
  const name = (text(serializer.className) ?? '').replace(/^.*\.|d0$/g, '');
  const [, family, version] = /^(GraphBinary|GraphSON|Gryo).*?(?:V(\d))?$/.exec(name) ?? [];

  if (version === '4') return family === 'GraphSON' ? 'graphson4' : 'graphbinary4';
  if (family === 'GraphSON') return version === '2' ? 'graphson2' : version === '3' ? 'graphson3' : undefined;
  return isOn(section(serializer.config).serializeResultToString) ? 'strings' : undefined;
}

export function fromDriverSettings(
  driver: DriverSettings,
  resolveFile: (name: string) => string,
): ConnectionSettings {
  if (driver.jaasEntry)
    throw new FileError('Kerberos (jaasEntry) is not supported', { hint: 'use username and password' });

  const pool = section(driver.connectionPool);
  const auth = section(driver.auth);
  const channelizer = text(pool.channelizer) ?? '';
  const path = text(driver.path) ?? '/gremlin';
  const file = (name: unknown) => (name ? resolveFile(String(name)) : undefined);

  const scheme =
    (channelizer.endsWith('HttpChannelizer') ? 'http' : 'ws') + (isOn(pool.enableSsl) ? 's' : '');
  const [url, ...otherUrls] = [driver.hosts ?? 'localhost'].flat().map((name) => {
    const host = String(name).includes(':') ? `[${name}]` : name;
    return readUrl(`${scheme}://${host}:${driver.port ?? 8182}/${path.replace(/^\//, '')}`).url;
  });
  if (!url) throw new FileError('the list of hosts is empty');

  return {
    url,
    otherUrls,
    wire: wireOf(section(driver.responseSerializer ?? driver.serializer)),
    user: text(driver.username ?? auth.username),
    password: text(driver.password ?? auth.password),
    iam: auth.type === 'sigv4' || channelizer.includes('SigV4'),
    region: text(auth.region) ?? process.env.SERVICE_REGION,
    insecure: isOn(pool.sslSkipCertValidation),
    ca: file(pool.trustStore ?? pool.trustCertChainFile),
    cert: file(pool.keyStore ?? pool.keyCertChainFile),
    key: file(pool.keyFile),
    keyPassword: text(pool.keyStorePassword ?? pool.keyPassword),
    batchSize: number(pool.resultIterationBatchSize),
    keepAlive: number(pool.keepAliveInterval),
    connectTimeout: number(pool.connectionSetupTimeoutMillis),
  };
}

export function readDriverYaml(path: string): DriverSettings {
  const content = withFile('read', path, () => decodeScript(readFileSync(path)));
  const parseYaml: typeof parse = createRequire(import.meta.url)('yaml').parse;

  let settings: unknown;
  try {
    // Every scalar stays text, so that a password such as 007 is kept. An excerpt in an error might show one.
    settings = parseYaml(content, { schema: 'failsafe', prettyErrors: false, logLevel: 'error' });
  } catch (error) {
    const { message, pos = [0] } = error as Error & { pos?: number[] };
    throw new FileError(`${path}, line ${content.slice(0, pos[0]).split('\n').length}: ${message}`);
  }

  if (typeof settings === 'object' && settings && !Array.isArray(settings)) return section(settings);
  throw new FileError(`${path} does not describe a connection`, {
    hint: 'it needs keys such as hosts: [localhost] and port: 8182',
  });
}
