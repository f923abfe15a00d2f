import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import { type Command, choiceOf, withoutComment, wordsOf } from '../commands/command.ts';
import type { Shell } from '../shell.ts';
import { PLUGIN_ACTIONS } from './built-in.ts';
import { install } from './install.ts';

function soleName(command: string, words: string[]): string {
  if (words.length === 1) return words[0];
  throw new QueryError(`${command} takes the name of one plugin`, { hint: ':plugin list shows them' });
}

function manage({ plugins, user }: Shell, [word = 'list', ...words]: string[]): Value {
  const action = choiceOf(':plugin', word, PLUGIN_ACTIONS);
  if (action === 'list')
    return plugins.names.map((name) => name + (plugins.isActive(name) ? '[active]' : ''));

  const name = soleName(`:plugin ${action}`, words);
  plugins[action](name);
  if (user) plugins.remember(name);
  return `${name} ${action === 'use' ? 'activated' : 'deactivated'}`;
}

export const PLUGIN_COMMANDS: readonly Command[] = [
  {
    name: ':plugin',
    aliases: [':pin'],
    usage: 'list|use|unuse',
    summary: 'List the plugins, or switch one on or off',
    details:
      'As in :plugin use tinkerpop.sugar. At the prompt the change lasts, for scripts too; in a script, it is only ' +
      'for that run. Using an active plugin reads its files again. A step of your own needs no plugin: after ' +
      "friends = out('knows'), g.V().friends() works.",
    takes: 'plugin action',
    run: (shell, argument) => shell.answer(manage(shell, wordsOf(withoutComment(argument)))),
  },
  {
    name: ':install',
    aliases: [':+'],
    usage: 'PACKAGE|PATH',
    summary: 'Add a plugin from npm, or from a local module',
    details:
      'It is active from then on, in scripts too. A file or folder is used where it is; a tarball or a name goes to ' +
      'npm. A plugin runs with all your rights, so install only what you trust.',
    takes: 'files',
    run: (shell, argument) => shell.answer(install(shell, withoutComment(argument))),
  },
  {
    name: ':uninstall',
    aliases: [':-'],
    usage: 'PLUGIN',
    summary: 'Remove a plugin',
    details: 'What npm fetched is deleted. A local file or folder is left as it is.',
    takes: 'installed plugin',
    run(shell, argument) {
      const name = soleName(':uninstall', wordsOf(argument));
      shell.plugins.remove(name);
      shell.answer(`Uninstalled ${name}`);
    },
  },
];
