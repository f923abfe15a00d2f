/** `:remote` and `:>`, which answer as the Gremlin Console's do. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fromDriverSettings, readDriverYaml } from '../../remote/driver-yaml.ts';
import { RemoteError } from '../../remote/errors.ts';
import type { Server } from '../../remote/server.ts';
import { isServerUrl, readUrl } from '../../remote/settings.ts';
import { addressesOf, CLUSTER } from '../../script/remote/cluster.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type Command, choiceOf, wordsOf } from '../commands/command.ts';
import { expandHome } from '../folders.ts';
import type { Shell } from '../shell.ts';
import type { Remote } from './remotes.ts';

const CONFIG_USAGE = ':remote config [timeout [<ms>|none]|alias [reset|show|<alias> <actual>]|help]';

function serverNamed({ interpreter, remotes }: Shell, name: string): Server {
  const cluster = CLUSTER.unwrap(interpreter.variables.get(name));
  if (cluster) return cluster;
  if (isServerUrl(name)) return remotes.openServer(readUrl(name));

  // Java looks for a key store from the working folder. Beside the YAML file is the next best guess.
  const path = expandHome(name);
  const locate = (file: string) => (existsSync(file) ? resolve(file) : resolve(dirname(path), file));
  return remotes.openServer(fromDriverSettings(readDriverYaml(path), locate));
}

function connect(shell: Shell, [plugin, place, mode, sessionId]: string[]): Value {
  if (plugin !== 'tinkerpop.server' || !place) {
    throw new QueryError(
      ':remote connect needs tinkerpop.server, and a YAML file or a variable that holds a Cluster',
      {
        hint: 'as in :remote connect tinkerpop.server conf/remote.yaml; or use :connect URL',
      },
    );
  }

  const session =
    mode === undefined ? undefined : choiceOf(':remote connect', mode, ['session', 'session-managed']);
  const client = serverNamed(shell, place).client(
    session && (session === 'session' ? 'manual' : 'managed'),
    sessionId,
  );
  const configured = `Configured ${addressesOf(client.server)}`;

  try {
    client.open();
  } catch (error) {
    if (!(error instanceof RemoteError)) throw error;
    shell.display.warn(
      `${error.message}; each script that is sent tries again${error.hint ? `\n${error.hint}` : ''}`,
    );
  }
  return configured + shell.remotes.add(client).sessionText;
}

function configureTimeout(remote: Remote, [time = '']: string[]): Value {
  if (!/^(\d{1,10}|none)$/.test(time))
    throw new QueryError(":remote config timeout takes milliseconds, or 'none'");

  remote.timeoutMillis = Number(time) || 0;
  return remote.timeoutMillis > 0 ? `Set remote timeout to ${time}ms` : 'Remote timeout is disabled';
}

function configureAliases(remote: Remote, words: string[]): Value {
  if (words.join() === 'show') return remote.aliases ?? new ValueMap();
  if (words.join() === 'reset') {
    remote.aliases = undefined;
    return 'Aliases cleared';
  }
  if (words.length === 0 || words.length % 2 === 1)
    throw new QueryError(':remote config alias takes show, reset, or pairs of names', {
      hint: 'as in :remote config alias g gmodern',
    });

  remote.aliases = ValueMap.of(
    words.flatMap((word, i) => (i % 2 === 0 ? [[word, words[i + 1]] as const] : [])),
  );
  return remote.aliases;
}

function configure({ remotes }: Shell, [setting = '', ...words]: string[]): Value {
  const { current } = remotes;
  const choice = choiceOf(':remote config', setting, ['timeout', 'alias', 'help']);
  if (choice === 'help') return CONFIG_USAGE;
  return (choice === 'timeout' ? configureTimeout : configureAliases)(current, words);
}

function move({ remotes }: Shell, distance: number): Value {
  const { all, current } = remotes;
  remotes.position = (all.indexOf(current) + distance + all.length) % all.length;
  return String(remotes.current);
}

const SUBCOMMANDS: Record<string, (shell: Shell, words: string[]) => Value> = {
  connect,
  config: configure,
  current: ({ remotes }) => `Remote - ${remotes.current}`,
  list: ({ remotes }) =>
    remotes.all.map((remote, i) => `${i === remotes.position ? '*' : ''}${i} - ${remote}`),
  next: (shell) => move(shell, 1),
  prev: (shell) => move(shell, -1),

  choose({ remotes }, [number = '']) {
    if (!/^\d+$/.test(number) || Number(number) >= remotes.all.length)
      throw new QueryError(':remote choose takes the number of a remote', {
        hint: ':remote list shows them',
      });

    remotes.position = Number(number);
    return String(remotes.current);
  },

  console({ remotes }) {
    const { current } = remotes;
    remotes.sendsEverything = !remotes.sendsEverything;
    return remotes.sendsEverything
      ? `All scripts will now be sent to ${current} - type ':remote console' to return to local mode`
      : `All scripts will now be evaluated locally - type ':remote console' to return to remote mode for ${current}`;
  },

  close({ remotes }) {
    const { current } = remotes;
    remotes.remove(current);
    return `Removed - ${current}`;
  },
};

function scriptIn({ interpreter }: Shell, argument: string): string {
  if (argument === '') throw new QueryError(':> needs a script', { hint: 'as in :> g.V().count()' });

  const [, name] = /^@(\S+)$/.exec(argument) ?? [];
  const script = name === undefined ? argument : interpreter.variables.get(name);
  if (script === undefined) throw new QueryError(`there is no variable ${name}`);
  return textOf(script);
}

function show({ results, showsResults }: Shell, value: Value): void {
  if (showsResults) results.show(value);
}

export const remoteCommand: Command = {
  name: ':remote',
  aliases: [':rem'],
  usage: '[SUBCOMMAND]',
  summary: 'Manage remotes, as in the Gremlin Console',
  details:
    'Add one with :remote connect tinkerpop.server FILE.yaml [session|session-managed [ID]]. :remote console sends ' +
    `every statement to it. The others are current, list, next, prev, choose N, close, and ${CONFIG_USAGE}.`,
  takes: Object.keys(SUBCOMMANDS),
  run(shell, argument) {
    const [name = 'current', ...words] = wordsOf(argument);
    show(shell, SUBCOMMANDS[choiceOf(':remote', name, Object.keys(SUBCOMMANDS))](shell, words));
  },
};

export const submitCommand: Command = {
  name: ':submit',
  aliases: [':>'],
  usage: 'SCRIPT',
  summary: 'Send a script to the server as it is',
  details:
    ':> @NAME sends the text in a variable. The results are kept in the variable result, each with its value in .object.',
  takes: 'statement',
  run: (shell, argument) => show(shell, shell.remotes.submit(scriptIn(shell, argument))),
};
