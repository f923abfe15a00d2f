/** `:remote` and `:>`, which answer as the Gremlin Console's do. */
import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fromDriverSettings, readDriverYaml } from '../../remote/driver-yaml.ts';
import { RemoteError } from '../../remote/errors.ts';
import type { Server } from '../../remote/server.ts';
import { isServerUrl, readUrl } from '../../remote/settings.ts';
import { needsJvm } from '../../script/extensions/jvm-only.ts';
import { addressesOf, CLUSTER } from '../../script/remote/cluster.ts';
import { QueryError } from '../../values/errors.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type Command, choiceOf, withoutComment, wordsOf } from '../commands/command.ts';
import { expandHome } from '../folders.ts';
import { GephiRemote } from '../gephi/gephi-remote.ts';
import { JVM_PLUGIN } from '../plugins/built-in.ts';
import type { Shell } from '../shell.ts';
import { CONFIG_USAGE, ServerRemote } from './server-remote.ts';

function serverNamed({ interpreter, remotes }: Shell, name: string): Server {
  const cluster = CLUSTER.unwrap(interpreter.variables.get(name));
  if (cluster) return cluster;
  if (isServerUrl(name)) return remotes.openServer(readUrl(name));

  // Java looks for a key store from the working folder. Beside the YAML file is the next best guess.
  const path = expandHome(name);
  const locate = (file: string) => (existsSync(file) ? resolve(file) : resolve(dirname(path), file));
  return remotes.openServer(fromDriverSettings(readDriverYaml(path), locate));
}

function connect(shell: Shell, [plugin = '', ...words]: string[]): Value {
  if (plugin === 'tinkerpop.gephi') return String(shell.remotes.add(new GephiRemote(shell, words)).settings);
  if (JVM_PLUGIN.test(plugin)) throw needsJvm(`the plugin ${plugin}`);

  const [place, mode, sessionId] = words;
  if (plugin !== 'tinkerpop.server' || !place) {
    throw new QueryError(
      ':remote connect needs tinkerpop.server, and a YAML file or a variable that holds a Cluster',
      {
        hint: 'as in :remote connect tinkerpop.server conf/remote.yaml; or use :connect URL\nfor Gephi, :remote connect tinkerpop.gephi',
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
  return configured + shell.remotes.add(new ServerRemote(client, shell.interpreter.variables)).sessionText;
}

function move({ remotes }: Shell, distance: number): Value {
  const { all, current } = remotes;
  remotes.position = (all.indexOf(current) + distance + all.length) % all.length;
  return String(remotes.current);
}

const SUBCOMMANDS: Record<string, (shell: Shell, words: string[]) => Value> = {
  connect,
  config: ({ remotes }, words) => remotes.current.configure(words),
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
    if (!(current instanceof ServerRemote))
      throw new QueryError(`${current} cannot take every statement`, { hint: 'send it one with :>' });

    remotes.isConsole = !remotes.isConsole;
    return remotes.isConsole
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

export const remoteCommand: Command = {
  name: ':remote',
  aliases: [':rem'],
  usage: '[SUBCOMMAND]',
  summary: 'Manage remotes, as in the Gremlin Console',
  details:
    'Add one with :remote connect tinkerpop.server FILE.yaml [session|session-managed [ID]]. :remote console sends ' +
    `every statement to it. The others are current, list, next, prev, choose N, close, and ${CONFIG_USAGE}. ` +
    'After :remote connect tinkerpop.gephi [WORKSPACE [HOST [PORT]]], :> graph draws a graph in Gephi.',
  takes: Object.keys(SUBCOMMANDS),
  run(shell, argument) {
    const [name = 'current', ...words] = wordsOf(withoutComment(argument));
    shell.answer(SUBCOMMANDS[choiceOf(':remote', name, Object.keys(SUBCOMMANDS))](shell, words));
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
  runsStatements: true,
  run: (shell, argument) => shell.answer(shell.remotes.current.submit(scriptIn(shell, argument))),
};
