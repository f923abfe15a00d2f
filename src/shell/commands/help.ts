import { usageOf } from '../../bytecode/arguments.ts';
import { SOURCE_OPTIONS, STEPS } from '../../bytecode/signatures.ts';
import { padding, widest, wrap } from '../../render/cells.ts';
import type { Look } from '../../render/look.ts';
import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { CustomName } from '../completion/catalog.ts';
import { customNames } from '../plugins/custom-names.ts';
import type { Shell } from '../shell.ts';
import type { Command } from './command.ts';
import { findTopic, TOPICS, type Topic } from './topics.ts';

type Sections = Readonly<Record<string, readonly Command[]>>;

const WIDEST_PROSE = 100;

const KEYS: [string, string][] = [
  ['Tab', 'Complete a step, label, key, value, command or file'],
  ['Enter', 'Run the statement if it is whole, or else start a new line'],
  ['Alt-Enter', 'Start a new line'],
  ['Up, Down', 'Move between lines, then through the history'],
  ['Ctrl-R', 'Search the history'],
  ['Right, Ctrl-E', 'At the end of the text, take the grey suggestion'],
  ['Alt-B, Alt-F', 'Move by a word; so do Ctrl-Left and Ctrl-Right'],
  ['Ctrl-A, Ctrl-E', 'Go to the start or the end of the line'],
  ['Ctrl-U, Ctrl-K', 'Cut to the start or the end of the line'],
  ['Ctrl-W, Alt-D', 'Cut the word before or after the cursor'],
  ['Ctrl-Y', 'Paste what was cut'],
  ['Ctrl-_', 'Undo typing'],
  ['Ctrl-X Ctrl-E', 'Open the statement in $EDITOR'],
  ['Ctrl-C', 'Stop what is running, or clear the statement'],
  ['Ctrl-D', 'Leave, when nothing is typed'],
];

const prose = (text: string, { columns }: Look, indent = 0) =>
  wrap(text, Math.max(20, Math.min(columns, WIDEST_PROSE) - indent));

const paragraph = (text: string, look: Look) => prose(text, look, 2).map((line) => `  ${line}`);

const examples = (lines: readonly string[], { theme }: Look) => [
  theme.info('  Example, on :sample modern'),
  ...lines.map((line) => `    ${theme.gremlin(line)}`),
];

const callOf = ({ name, usage }: Command) => (usage ? `${name} ${usage}` : name);

function definitions(rows: readonly (readonly [string, string])[], width: number, look: Look): string[] {
  return rows.flatMap(([term, meaning]) =>
    prose(meaning, look, width + 4).map((line, row) => {
      const shown = row === 0 ? term : '';
      return `  ${look.theme.step(shown)}${padding(shown, width)}  ${line}`;
    }),
  );
}

function overview(sections: Sections, look: Look): string[] {
  const width = widest(Object.values(sections).flat().map(callOf));

  return [
    ...Object.entries(sections).flatMap(([title, commands]) => [
      look.theme.heading(title),
      ...definitions(
        commands.map((command) => [callOf(command), command.summary]),
        width,
        look,
      ),
    ]),
    '',
    ...prose('More: :help steps, :help keys, or a name, as in :help repeat and :help :save.', look),
    ...prose(`Topics: ${Object.keys(TOPICS).join(', ')}. New to Gremlin? Start with :help gremlin.`, look),
  ];
}

function commandHelp(command: Command, look: Look): string[] {
  const aliases = command.aliases ? look.theme.info(`  (also ${command.aliases.join(' ')})`) : '';
  const text = `${command.summary}. ${command.details ?? ''}`.trim();
  return [look.theme.step(callOf(command)) + aliases, ...paragraph(text, look)];
}

function stepHelp(name: string, look: Look): string[][] {
  return [STEPS.get(name), SOURCE_OPTIONS.get(name)].flatMap((signature, isOption) => {
    if (!signature) return [];

    const forms = usageOf(isOption ? `g.${name}` : name, signature).map((form) =>
      form.replace(name, look.theme.step),
    );
    return [[...forms, ...paragraph(signature.help, look), ...examples(signature.example.split('; '), look)]];
  });
}

function topicHelp({ summary, text, example }: Topic, look: Look): string[] {
  return [look.theme.heading(summary), ...paragraph(text, look), ...examples(example, look)];
}

function customHelp({ kind, name, usage, note }: CustomName, look: Look): string[] {
  const form = `${kind === 'start step' ? 'g.' : ''}${look.theme.step(name)}(${usage})`;
  return [form, ...paragraph(note, look)];
}

function stepList(custom: readonly CustomName[], look: Look): string[] {
  const section = (title: string, names: Iterable<string>) => [
    look.theme.heading(title),
    ...paragraph([...names].sort().join(' '), look),
  ];
  const added = new Set(custom.flatMap(({ kind, name }) => (kind === 'routine' ? [] : name)));
  return [
    ...section('Steps', STEPS.keys()),
    ...section('Options of g', SOURCE_OPTIONS.keys()),
    ...(added.size > 0 ? section('Added steps and functions', added) : []),
  ];
}

function helpOn(topic: string, sections: Sections, custom: readonly CustomName[], look: Look): string[] {
  if (topic === '') return overview(sections, look);
  if (topic === 'steps') return stepList(custom, look);
  if (topic === 'keys') return definitions(KEYS, widest(KEYS.map(([key]) => key)), look);

  const commands = Object.values(sections).flat();
  const name = topic.replace(/^(g?\.)?|\(.*$/g, '');
  const asCommand = name.replace(/^:?/, ':');
  const subject = STEPS.has(name) ? undefined : findTopic(name);
  const entries = [
    ...(subject ? [topicHelp(subject, look)] : []),
    ...stepHelp(name, look),
    ...custom.filter((each) => each.name === name).map((each) => customHelp(each, look)),
    ...commands
      .filter((command) => command.name === asCommand || command.aliases?.includes(asCommand))
      .map((command) => commandHelp(command, look)),
  ];
  if (entries.length > 0) return entries.flatMap((lines) => ['', ...lines]).slice(1);

  const known = [
    ...Object.keys(TOPICS),
    ...STEPS.keys(),
    ...SOURCE_OPTIONS.keys(),
    ...[...custom, ...commands].map((each) => each.name),
  ];
  throw new QueryError(`there is no step or command ${name}`, {
    hint: didYouMean(name, known) ?? ':help lists the commands, and :help steps the steps',
  });
}

/** It is given the commands as a function, being one of them. */
export function helpCommand(sections: (shell: Shell) => Sections): Command {
  return {
    name: ':help',
    aliases: [':h', ':?'],
    usage: '[STEP|COMMAND]',
    summary: 'Explain a step, a command or a topic',
    takes: 'topic',
    run(shell, topic) {
      const { display, interpreter } = shell;
      display.writeLines(helpOn(topic, sections(shell), customNames(interpreter.extensions), display.look));
    },
  };
}
