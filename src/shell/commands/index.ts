import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import { REMOTE_COMMANDS } from '../remote/commands.ts';
import type { Command } from './command.ts';
import { EDITING_COMMANDS } from './editing.ts';
import { GRAPH_COMMANDS } from './graphs.ts';
import { helpCommand } from './help.ts';
import { RESULT_COMMANDS } from './results.ts';
import { SCRIPT_COMMANDS } from './scripts.ts';
import { SESSION_COMMANDS } from './session.ts';

const SECTIONS: Readonly<Record<string, readonly Command[]>> = {
  Graphs: GRAPH_COMMANDS,
  Servers: REMOTE_COMMANDS,
  Results: RESULT_COMMANDS,
  Typing: EDITING_COMMANDS,
  Scripts: SCRIPT_COMMANDS,
  Session: [helpCommand(() => SECTIONS), ...SESSION_COMMANDS],
};

export const COMMANDS: readonly Command[] = Object.values(SECTIONS).flat();

/** The command that a line calls, or nothing if the line is a statement. */
export function parseCommand(line: string): { command: Command; argument: string } | undefined {
  const [called, name] = /^\s*(:>|:[^\s;]*)/.exec(line) ?? [];
  if (!called) return undefined;

  const command = COMMANDS.find((each) => each.name === name || each.aliases?.includes(name));
  if (command) return { command, argument: line.slice(called.length).trim().replace(/;$/, '') };

  const names = COMMANDS.map((each) => each.name);
  throw new QueryError(`there is no command ${name}`, {
    hint: didYouMean(name, names) ?? ':help lists the commands',
  });
}
