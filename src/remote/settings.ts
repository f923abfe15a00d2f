/** All that can be said about a connection, whether by flags, the settings file or an old YAML file. */
import { QueryError } from '../values/errors.ts';

export const WIRE_FORMATS = [
  'graphbinary',
  'graphson3',
  'graphson2',
  'strings',
  'graphbinary4',
  'graphson4',
] as const;
export const VENDORS = ['tinkerpop', 'neptune', 'cosmos'] as const;
export const SCRIPT_LANGUAGES = ['gremlin-groovy', 'gremlin-lang'] as const;

export type WireName = (typeof WIRE_FORMATS)[number];
export type VendorName = (typeof VENDORS)[number];
export type ScriptLanguage = (typeof SCRIPT_LANGUAGES)[number];

export interface ConnectionSettings {
  /** As `readUrl` gives it. */
  readonly url: string;
  /** Further servers of a cluster, tried in turn when the first cannot be reached. */
  readonly otherUrls?: readonly string[];
  /** The server's name for the traversal source, if not `g`. */
  readonly alias?: string;
  readonly wire?: WireName;
  readonly vendor?: VendorName;
  /** Send traversals as scripts even where bytecode would do. */
  readonly scripts?: boolean;
  readonly scriptLanguage?: ScriptLanguage;
  readonly session?: boolean;
  readonly readOnly?: boolean;

  readonly user?: string;
  readonly password?: string;
  /** The variable that holds the password, if not GREMSH_PASSWORD. */
  readonly passwordEnv?: string;
  readonly iam?: boolean;
  readonly region?: string;

  /** Paths of PEM files. `ca` may also be a Java key store, and `cert` PKCS #12, which holds its key. */
  readonly ca?: string;
  readonly cert?: string;
  readonly key?: string;
  readonly keyPassword?: string;
  readonly serverName?: string;
  readonly insecure?: boolean;

  /** Times are in milliseconds. */
  readonly requestTimeout?: number;
  readonly connectTimeout?: number;
  readonly keepAlive?: number;
  readonly batchSize?: number;
}

export const isServerUrl = (text: string) => /^(ws|http)s?:\/\//i.test(text);

/** Fills in Gremlin Server's port and path, and moves a user and a password out of the URL. */
export function readUrl(text: string): Pick<ConnectionSettings, 'url' | 'user' | 'password'> {
  if (!isServerUrl(text) || !URL.canParse(text)) {
    throw new QueryError(`${text.replace(/:[^/]*@/, ':***@')} is not the URL of a server`, {
      hint: 'write it as ws://host:8182/gremlin, or with wss://, http:// or https://',
    });
  }

  const url = new URL(text);
  const hasPort = /^[^/]+\/\/[^/?#]*:\d+([/?#]|$)/.test(text);
  if (!hasPort && !url.hostname.endsWith('.azure.com')) url.port = '8182';

  const path = url.pathname === '/' ? '/gremlin' : url.pathname;
  const unescaped = (part: string) =>
    new URLSearchParams(`_=${part.replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('_') ?? '';
  return {
    url: `${url.protocol}//${url.host}${path}${url.search}`,
    ...(url.username && { user: unescaped(url.username) }),
    ...(url.password && { password: unescaped(url.password) }),
  };
}

export const hostNameOf = ({ url, serverName }: ConnectionSettings) => serverName ?? new URL(url).hostname;

export const usesTls = (url: string) => /^(wss|https):/.test(url);
