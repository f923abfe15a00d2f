import { createRequire } from 'node:module';
import { classify } from '../../../grammar/highlight.ts';
import { inert } from '../../render/cells.ts';
import { QueryError } from '../../values/errors.ts';
import { mayHoldSecret } from '../secrets.ts';
import type { Shell } from '../shell.ts';
import { type Command, choiceOf, userOf, wordsOf } from './command.ts';

const HISTORY_ACTIONS = ['show', 'all', 'recall', 'clear', 'flush'] as const;
const RECENT_ENTRIES = 20;
const WIDEST_LAYOUT = 80;

function statementOf(shell: Shell, argument: string): string {
  const statement = argument || shell.lastStatement;
  if (statement === '') throw new QueryError('there is no statement yet');
  return statement;
}

function tokensOf(text: string): string {
  return JSON.stringify(classify(text).map(({ start, end }) => text.slice(start, end)));
}

/** gremlint knows only traversals, so its layout is used only if it changed nothing but the spacing. */
function laidOut(statement: string, width: number): string {
  const { formatQuery }: typeof import('gremlint') = createRequire(import.meta.url)('gremlint');
  const settings = { indentation: 0, maxLineLength: width, shouldPlaceDotsAfterLineBreaks: false };

  try {
    const text = formatQuery(statement, settings);
    if (tokensOf(text) === tokensOf(statement)) return text;
  } catch {
    // It fails on text that it cannot read, and says nothing that would help.
  }
  throw new QueryError('gremlint cannot lay this statement out without changing it');
}

function history(shell: Shell, argument: string): void {
  const user = userOf(shell, ':history');
  const [word = 'show', number = ''] = wordsOf(argument);
  const action = choiceOf(':history', word, HISTORY_ACTIONS);
  const entries = user.history();

  if (action === 'clear') user.clearHistory();

  if (action === 'recall') {
    const entry = entries[Number(number) - 1];
    if (entry === undefined)
      throw new QueryError(`:history recall needs a number from 1 to ${entries.length}`);
    user.offer(entry);
  }

  if (action === 'show' || action === 'all') {
    const { info } = shell.display.look.theme;
    const listed = entries.map((entry) => (mayHoldSecret(entry) ? '(it may hold a password)' : entry));
    const lines = listed.map(
      (entry, position) =>
        `${info(String(position + 1).padStart(5))}  ${inert(entry).replaceAll('\n', '\n       ')}`,
    );
    shell.display.writeLines(action === 'all' ? lines : lines.slice(-RECENT_ENTRIES));
  }
}

export const EDITING_COMMANDS: readonly Command[] = [
  {
    name: ':edit',
    aliases: [':e'],
    usage: '[STATEMENT]',
    summary: 'Open the last statement in $EDITOR',
    details: 'What you save comes back at the prompt, where Enter runs it.',
    takes: 'statement',
    run: (shell, statement) => userOf(shell, ':edit').edit(statement || shell.lastStatement),
  },
  {
    name: ':pretty',
    usage: '[STATEMENT]',
    summary: 'Lay the last statement out with gremlint',
    takes: 'statement',
    run(shell, argument) {
      const { display, user, preferences } = shell;
      const room = display.look.columns - preferences.get('input.prompt').length - 2;
      const text = laidOut(statementOf(shell, argument), Math.min(room, WIDEST_LAYOUT));

      if (user) user.offer(text);
      else display.print(`${text}\n`);
    },
  },
  {
    name: ':display',
    aliases: [':d'],
    summary: 'Print the last statement',
    run: (shell) => shell.display.print(`${statementOf(shell, '')}\n`),
  },
  {
    name: ':clear',
    aliases: [':c'],
    summary: 'Drop an unfinished statement',
    details: 'Type it on a line of its own. Ctrl-C does the same.',
    run(shell) {
      shell.lastStatement = '';
    },
  },
  {
    name: ':history',
    aliases: [':H'],
    usage: '[ACTION]',
    summary: 'List what was typed; also all, recall N, clear',
    details: `Alone it lists the last ${RECENT_ENTRIES} entries. Each is saved as it is typed, so flush has nothing to do.`,
    takes: HISTORY_ACTIONS,
    run: history,
  },
  {
    name: ':cls',
    aliases: [':C'],
    summary: 'Clear the screen',
    run: ({ user }) => user?.clearScreen(),
  },
];
