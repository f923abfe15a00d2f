import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { Command } from './command.ts';

export const COMMANDS: readonly Command[] = [
  {
    name: ':help',
    aliases: [':h'],
    usage: ':help',
    summary: 'List the commands',
    run(shell) {
      for (const { usage, summary } of COMMANDS) shell.output.write(`${usage.padEnd(20)}${summary}\n`);
    },
  },
  {
    name: ':exit',
    aliases: [':x', ':quit', ':q'],
    usage: ':exit',
    summary: 'Leave gremsh',
    run: (shell) => shell.exit(),
  },
  {
    name: ':load',
    aliases: [':l'],
    usage: ':load FILE',
    summary: "Run a file's statements",
    run: (shell, file) => shell.runFile(file),
  },
  {
    name: ':purge',
    aliases: [':p'],
    usage: ':purge variables',
    summary: 'Forget all variables',
    run(shell, what) {
      if (what !== 'variables')
        throw new QueryError(':purge needs to be told what to forget', {
          hint: 'write it as :purge variables',
        });
      shell.interpreter.variables.clear();
    },
  },
];

export function findCommand(name: string): Command {
  const command = COMMANDS.find((each) => each.name === name || each.aliases.includes(name));
  if (command) return command;

  const hint =
    didYouMean(
      name,
      COMMANDS.map((each) => each.name),
    ) ?? ':help lists the commands';
  throw new QueryError(`there is no command ${name}`, { hint });
}
