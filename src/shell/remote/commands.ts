import { QueryError } from '../../values/errors.ts';
import { type Command, wordsOf } from '../commands/command.ts';
import { flagName, readWords } from '../flag-table.ts';
import { serveCommand } from '../serving/command.ts';
import type { Shell } from '../shell.ts';
import { aboutG } from '../welcome.ts';
import { aboutServer } from './about.ts';
import { CONNECTION_FLAGS, type ConnectionFlags, FLAG_KEYS } from './flags.ts';
import { saveConnection, savedConnections, settingsFor } from './named-connections.ts';
import { remoteCommand, submitCommand } from './remote-command.ts';
import { pullCommand, pushCommand } from './transfer-commands.ts';

function listConnections(shell: Shell): void {
  const saved = Object.entries(savedConnections()).map(
    ([name, entry]) => `  ${name}  ${Object(entry).url ?? entry}`,
  );
  const state = aboutServer(shell) ?? 'g is not on a server; :connect ws://host:8182/gremlin makes it so';
  shell.display.print(
    `${[state, ...(saved.length > 0 ? ['Saved connections:', ...saved] : [])].join('\n')}\n`,
  );
}

function connect(shell: Shell, argument: string): void {
  const table = { ...CONNECTION_FLAGS, save: { takes: 'name', help: 'keep it under this name' } } as const;
  const words = readWords<ConnectionFlags & { save?: string }>(':connect', table, wordsOf(argument));
  const [places, { save: saveAs, ...flags }] = [words.others, words.flags];
  if (places.length !== 1)
    throw new QueryError(':connect takes one URL or name', { hint: 'as in :connect ws://host:8182/gremlin' });

  const settings = settingsFor(places[0], flags);
  shell.remotes.connect(settings);
  if (saveAs) saveConnection(saveAs, settings);
  shell.display.tell(`${aboutServer(shell)}${saveAs ? `, saved as ${saveAs}` : ''}`);
}

export const REMOTE_COMMANDS: readonly Command[] = [
  {
    name: ':connect',
    usage: '[URL|NAME]',
    summary: "Make g a server's graph",
    details:
      `It takes the flags that gremsh --help explains: ${FLAG_KEYS.map(flagName).join(', ')}. ` +
      '--save NAME keeps them in the settings. Alone, it tells where g is and lists the saved connections.',
    takes: [...FLAG_KEYS.map(flagName), '--save'],
    run: (shell, argument) => (argument === '' ? listConnections(shell) : connect(shell, argument)),
  },
  {
    name: ':disconnect',
    summary: 'Close the connection, and make g local again',
    run(shell) {
      shell.remotes.disconnect();
      shell.display.tell(aboutG(shell));
    },
  },
  pushCommand,
  pullCommand,
  submitCommand,
  remoteCommand,
  serveCommand,
];
