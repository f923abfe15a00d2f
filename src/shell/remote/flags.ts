/** The settings of a connection, declared once for the command line, `:connect` and the settings file. */
import { type ConnectionSettings, SCRIPT_LANGUAGES, VENDORS, WIRE_FORMATS } from '../../remote/settings.ts';
import { type FlagTable, flagsIn } from '../flag-table.ts';

export type ConnectionFlags = Partial<
  Omit<ConnectionSettings, 'url' | 'otherUrls' | 'password' | 'keyPassword'>
>;

export const CONNECTION_FLAGS: FlagTable<ConnectionFlags> = {
  alias: { takes: 'name', help: "the server's name for g" },
  readOnly: { help: 'refuse writes before they are sent' },
  session: { help: 'run everything in one session' },
  user: { takes: 'name', help: 'log in; the password is asked for, or is in GREMSH_PASSWORD' },
  passwordEnv: { takes: 'name', help: 'another variable that holds the password' },
  iam: { help: 'sign for Neptune with your AWS credentials' },
  region: { takes: 'name', help: 'the AWS region to sign for' },
  ca: { takes: 'file', help: 'trust these certificates' },
  cert: { takes: 'file', help: 'a client certificate, in PEM or PKCS #12' },
  key: { takes: 'file', help: "the client certificate's key" },
  serverName: { takes: 'name', help: "the server's real name, when you dial a tunnel" },
  insecure: { help: "do not verify the server's certificate" },
  vendor: { takes: VENDORS, help: 'whose rules to follow, if the host name does not tell' },
  wire: { takes: WIRE_FORMATS, help: 'the format, if it is not to be worked out' },
  scripts: { help: 'send traversals as scripts, not as bytecode' },
  scriptLanguage: { takes: SCRIPT_LANGUAGES, help: 'the language that the server reads scripts in' },
  requestTimeout: { takes: 'ms', help: 'how long a request may take' },
  connectTimeout: { takes: 'ms', help: 'how long connecting may take' },
  keepAlive: { takes: 'ms', help: 'how often to ping; 0 for never' },
  batchSize: { takes: 'count', help: 'results in each message of an answer' },
};

export const FLAG_KEYS = Object.keys(CONNECTION_FLAGS) as (keyof ConnectionFlags)[];

export function connectionFlagsIn(
  options: Record<string, unknown>,
  nameOf?: (key: string) => string,
): ConnectionFlags {
  return flagsIn<ConnectionFlags>(CONNECTION_FLAGS, options, nameOf);
}
