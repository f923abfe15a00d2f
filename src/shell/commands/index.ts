import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import { PLUGIN_COMMANDS } from '../plugins/commands.ts';
import { REMOTE_COMMANDS } from '../remote/commands.ts';
import type { Command } from './command.ts';
import { EDITING_COMMANDS } from './editing.ts';
import { GRAPH_COMMANDS } from './graphs.ts';
import { helpCommand } from './help.ts';
import { RESULT_COMMANDS } from './results.ts';
import { SCRIPT_COMMANDS } from './scripts.ts';
import { SESSION_COMMANDS } from './session.ts';
import { TRANSLATE_COMMANDS } from './translate.ts';

const SECTIONS: Readonly<Record<string, readonly Command[]>> = {
  Graphs: GRAPH_COMMANDS,
  Servers: REMOTE_COMMANDS,
  Results: RESULT_COMMANDS,
  Typing: [...EDITING_COMMANDS, ...TRANSLATE_COMMANDS],
  Scripts: SCRIPT_COMMANDS,
  Plugins: PLUGIN_COMMANDS,
  Session: [
    helpCommand(({ plugins }) => ({ ...SECTIONS, Plugins: [...PLUGIN_COMMANDS, ...plugins.commands] })),
    ...SESSION_COMMANDS,
  ],
};

export const COMMANDS: readonly Command[] = Object.values(SECTIONS).flat();

export function findCommand(name: string, commands = COMMANDS): Command | undefined {
  return commands.find((each) => each.name === name || each.aliases?.includes(name));
}

/** The command that a line calls, or nothing if the line is a statement. */
export function parseCommand(
  line: string,
  added: readonly Command[] = [],
): { command: Command; argument: string } | undefined {
  const [called, name] = /^\s*(:>|:[^\s;]*)/.exec(line) ?? [];
  if (!called) return undefined;

  const command = findCommand(name) ?? findCommand(name, added);
  if (command) return { command, argument: line.slice(called.length).trim().replace(/;$/, '') };

  const names = [...COMMANDS, ...added].map((each) => each.name);
  throw new QueryError(`there is no command ${name}`, {
    hint: didYouMean(name, names) ?? ':help lists the commands',
  });
}
