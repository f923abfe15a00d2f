/** The settings of a connection, declared once for the command line, `:connect` and the settings file. */
import { type ConnectionSettings, SCRIPT_LANGUAGES, VENDORS, WIRE_FORMATS } from '../../remote/settings.ts';
import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';

export type ConnectionFlags = Partial<
  Omit<ConnectionSettings, 'url' | 'otherUrls' | 'password' | 'keyPassword'>
>;

export interface Flag {
  readonly help: string;
  /** What its value is called, or the values that it may have. A switch has none. */
  readonly takes?: 'name' | 'file' | 'ms' | 'count' | readonly string[];
}

export const CONNECTION_FLAGS: Readonly<Record<keyof Required<ConnectionFlags>, Flag>> = {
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

/** `readOnly` is `--read-only`. */
export const flagName = (key: string) =>
  `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export function flagUsage(key: keyof ConnectionFlags): string {
  const { takes } = CONNECTION_FLAGS[key];
  return flagName(key) + (takes === undefined ? '' : ` <${typeof takes === 'string' ? takes : 'name'}>`);
}

function checked(value: unknown, { takes }: Flag, name: string): unknown {
  const wrong = (wanted: string) => new QueryError(`${name} takes ${wanted}, not ${JSON.stringify(value)}`);

  if (takes === undefined) {
    if (typeof value !== 'boolean') throw wrong('true or false');
  } else if (takes === 'ms' || takes === 'count') {
    if (!/^\d{1,9}$/.test(String(value)))
      throw wrong(takes === 'ms' ? 'a number of milliseconds' : 'a whole number');
    return Number(value);
  } else if (typeof takes === 'string') {
    if (typeof value !== 'string' || value === '') throw wrong(`a ${takes}`);
  } else if (!takes.some((choice) => choice === value)) {
    throw wrong(`one of ${takes.join(', ')}`);
  }
  return value;
}

/** The connection's flags among some options, with their values checked. Other options are passed over. */
export function connectionFlagsIn(options: Record<string, unknown>, nameOf = flagName): ConnectionFlags {
  const given = FLAG_KEYS.filter((key) => options[key] !== undefined);
  return Object.fromEntries(
    given.map((key) => [key, checked(options[key], CONNECTION_FLAGS[key], nameOf(key))]),
  );
}

/** Reads the words after `:connect`. */
export function readConnectWords(words: readonly string[]): {
  places: string[];
  flags: ConnectionFlags;
  saveAs?: string;
} {
  const places: string[] = [];
  const options: Record<string, string | boolean> = {};
  const keys = [...FLAG_KEYS, 'save' as const];

  for (const rest = [...words]; rest.length > 0; ) {
    const word = rest.shift() ?? '';
    const [, name, attached] = /^(-[^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const key = keys.find((each) => flagName(each) === name);

    if (name === undefined) {
      places.push(word);
    } else if (!key) {
      throw new QueryError(`:connect has no flag ${name}`, {
        hint: didYouMean(name, keys.map(flagName)) ?? ':help :connect lists them',
      });
    } else {
      const value = attached ?? (key === 'save' || CONNECTION_FLAGS[key].takes ? rest.shift() : true);
      if (value === undefined) throw new QueryError(`${name} needs a value`);
      options[key] = value;
    }
  }
  return { places, flags: connectionFlagsIn(options), saveAs: options.save?.toString() };
}
