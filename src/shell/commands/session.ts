import { oneLine, padding, truncate, widest } from '../../render/cells.ts';
import { traceText } from '../../render/errors.ts';
import { consoleText } from '../../render/gremlin-format.ts';
import { ValueIterator } from '../../script/iterator.ts';
import { CLASSES } from '../../script/library/index.ts';
import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import { findPreference, PREFERENCE_NAMES, type PreferenceName } from '../preferences.ts';
import type { Shell } from '../shell.ts';
import { type Command, choiceOf, wordsOf } from './command.ts';

const SUBJECTS = ['variables', 'preferences', 'classes', 'imports', 'all'] as const;
const LONGEST_VALUE = 200;

function showPairs({ display }: Shell, pairs: readonly (readonly [string, string])[]): void {
  const { theme, columns } = display.look;
  const width = widest(pairs.map(([name]) => name));
  const room = Math.min(LONGEST_VALUE, Math.max(20, columns - width - 3));

  display.writeLines(
    pairs.map(
      ([name, text]) =>
        `${theme.step(oneLine(name))}${padding(name, width)} = ${truncate(oneLine(text), room)}`,
    ),
  );
}

function showPreferences(shell: Shell, names: readonly PreferenceName[] = PREFERENCE_NAMES): void {
  showPairs(
    shell,
    names.map((name) => [name, String(shell.preferences.get(name))]),
  );
}

function showVariables(shell: Shell): void {
  const summary = (value: Value) =>
    value instanceof ValueIterator ? `a ${value.typeName}` : consoleText(value);
  const variables = [...shell.interpreter.variables].filter(([name]) => name !== '_');

  if (variables.length === 0) shell.display.writeLines(['there are no variables']);
  else
    showPairs(
      shell,
      variables.map(([name, value]) => [name, summary(value)]),
    );
}

export const SESSION_COMMANDS: readonly Command[] = [
  {
    name: ':set',
    aliases: [':='],
    usage: '[NAME [VALUE]]',
    summary: 'Show the preferences, or change one for good',
    details: 'Put quotes around a value with spaces. In a script, the change lasts only for that run.',
    takes: 'preference',
    run(shell, argument) {
      const [name, ...value] = wordsOf(argument);
      if (value.length === 0) return showPreferences(shell, name ? [findPreference(name)] : undefined);

      const preference = findPreference(name);
      shell.preferences.set(preference, value.join(' '));
      shell.preferences.save(preference);
    },
  },
  {
    name: ':show',
    aliases: [':S'],
    usage: 'WHAT',
    summary: 'List variables, preferences, classes or all',
    details: 'Every class that gremsh knows is imported from the start, so imports lists the classes too.',
    takes: SUBJECTS,
    run(shell, argument) {
      const subject = choiceOf(':show', argument, SUBJECTS);
      if (subject === 'variables' || subject === 'all') showVariables(shell);
      if (subject === 'preferences' || subject === 'all') showPreferences(shell);
      if (subject === 'classes' || subject === 'imports')
        shell.display.writeLines([...CLASSES.keys()].sort());
    },
  },
  {
    name: ':purge',
    aliases: [':p'],
    usage: 'WHAT',
    summary: 'Forget variables, preferences or all',
    details: 'The variables include g and graph. Classes and imports are built in, and stay.',
    takes: SUBJECTS,
    run(shell, argument) {
      const subject = choiceOf(':purge', argument, SUBJECTS);
      if (subject === 'preferences' || subject === 'all') shell.preferences.reset();
      if (subject !== 'variables' && subject !== 'all') return;

      shell.interpreter.variables.clear();
      shell.results.last = undefined;
      shell.undoLog.clear();
    },
  },
  {
    name: ':trace',
    summary: "Show the last error's stack, for a bug report",
    run({ display, lastError }) {
      if (lastError === undefined) throw new QueryError('nothing has failed yet');
      display.writeLines([traceText(lastError)]);
    },
  },
  {
    name: ':exit',
    aliases: [':x', ':quit', ':q'],
    summary: 'Leave gremsh',
    run: (shell) => shell.leave(),
  },
];
