import { extname } from 'node:path';
import { FORMAT_NAMES, type FormatName, isForReading } from '../../render/format-names.ts';
import { QueryError } from '../../values/errors.ts';
import type { Shell } from '../shell.ts';
import { TextFile } from '../text-file.ts';
import { type Command, choiceOf, pathOf } from './command.ts';

const SWITCH = ['on', 'off'];
const FORMAT_OF_EXTENSION: Record<string, FormatName | undefined> = {
  '.csv': 'csv',
  '.json': 'json',
  '.ndjson': 'ndjson',
  '.jsonl': 'ndjson',
};

function toggle(name: 'timer' | 'pager', summary: string): Command {
  return {
    name: `:${name}`,
    usage: '[on|off]',
    summary,
    details: `To keep it for later runs, use :set ${name} true.`,
    takes: SWITCH,
    run({ preferences, display }, argument) {
      const state =
        argument === '' ? SWITCH[Number(preferences.get(name))] : choiceOf(`:${name}`, argument, SWITCH);
      preferences.set(name, state);
      display.tell(`The ${name} is ${state}`);
    },
  };
}

function redirect({ results, display, preferences }: Shell, argument: string): void {
  const file = /^(|-|stdout|off)$/.test(argument) ? undefined : new TextFile(pathOf(argument), 'replace');
  const previous = results.redirection;

  const format =
    file && isForReading(preferences.get('format'))
      ? FORMAT_OF_EXTENSION[extname(file.path).toLowerCase()]
      : undefined;
  results.redirection = file && { file, format };
  previous?.file.close();

  const as = format ?? preferences.get('format');
  display.tell(
    file ? `Results go to ${file.path} as ${as}, until :output alone` : 'Results go to the screen',
  );
}

export const RESULT_COMMANDS: readonly Command[] = [
  {
    name: ':more',
    aliases: [':m'],
    usage: '[COUNT|all]',
    summary: 'Go on with the last result',
    details: ':set max-iteration changes the size of a page.',
    takes: ['all'],
    run({ results }, count) {
      if (!/^(|all|\d+)$/.test(count)) throw new QueryError(`:more takes a count or all, not '${count}'`);
      results.showMore(count === '' ? undefined : count === 'all' ? Number.POSITIVE_INFINITY : Number(count));
    },
  },
  {
    name: ':format',
    aliases: [':f'],
    usage: '[NAME]',
    summary: 'Print as gremlin, table, json, csv and so on',
    details: `The formats are ${FORMAT_NAMES.join(', ')}. To keep one for later runs, use :set format NAME.`,
    takes: FORMAT_NAMES,
    run({ preferences, display, results }, name) {
      if (name === '') return display.print(`${preferences.get('format')}\n`);

      preferences.set('format', name);
      results.redirection &&= { file: results.redirection.file };
    },
  },
  {
    name: ':output',
    aliases: [':o'],
    usage: '[FILE]',
    summary: 'Send results to a file, or back to the screen',
    details: 'The file is replaced. A name that ends in .csv, .json or .ndjson picks that format.',
    takes: 'files',
    run: redirect,
  },
  {
    name: ':page',
    usage: '[STATEMENT]',
    summary: 'Show a whole result in $PAGER',
    details: 'With no statement it shows the last result.',
    takes: 'statement',
    runsStatements: true,
    run(shell, statement) {
      if (statement !== '') shell.results.remember(shell.evaluate(statement));
      shell.results.pageLast();
    },
  },
  toggle('pager', 'Page whatever does not fit the screen'),
  toggle('timer', 'Show how long each statement takes'),
];
