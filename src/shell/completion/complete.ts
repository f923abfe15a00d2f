/** The second move of completion: the candidates for a position, best first. */

import { SOURCE_OPTIONS, STEPS } from '../../bytecode/signatures.ts';
import { unicodeEscape } from '../../values/text.ts';
import { TOPICS } from '../commands/topics.ts';
import { PLUGIN_ACTIONS } from '../plugins/built-in.ts';
import { type Candidate, matching, word } from './candidate.ts';
import type { Catalog, Vocabulary } from './catalog.ts';
import { argumentsAt, globalsOf, membersAt, variablesOf } from './code-names.ts';
import { filesBeside } from './file-names.ts';
import { stringsAt } from './graph-names.ts';
import { type Position, positionOf } from './position.ts';

export interface Completion {
  /** The candidates replace the text from here to the cursor. */
  readonly start: number;
  readonly candidates: readonly Candidate[];
}

type CommandEntry = Vocabulary['commands'][number];

const FILE_CALLS = /^(io|File|readGraph|writeGraph|ls|head|exists|cp|rm)$/;

/** Data goes into the statement as a string that means exactly that, and nothing in it runs. */
function escaped(text: string, quote: string): string {
  if (/^[\w .,-]*$/.test(text)) return text;
  return text.replace(quote === '"' ? /["\\$]/g : /['\\]/g, '\\$&').replace(/\p{Cc}/gu, unicodeEscape);
}

function completeString(position: Position, next: string | undefined, { schema }: Catalog): Candidate[] {
  const { typed, quote = "'", levels } = position;
  const closing = next === quote ? '' : quote;

  if (FILE_CALLS.test(levels.at(-1)?.call?.name ?? '')) {
    const { folder, entries } = filesBeside(typed);
    const textOf = (name: string) => escaped(folder + name, quote) + (name.endsWith('/') ? '' : closing);
    return matching(typed.slice(folder.length), entries).map((entry) => ({
      ...entry,
      text: textOf(entry.name),
    }));
  }

  const strings = matching(typed, stringsAt(position, schema));
  return strings.map(({ name, note }) => ({ name, note, text: escaped(name, quote) + closing }));
}

function completeValue(position: Position, catalog: Catalog): Candidate[] {
  const { typed } = position;
  const strings = stringsAt(position, catalog.schema).map(({ name, note }) => ({
    name,
    note,
    text: `'${escaped(name, "'")}'`,
  }));
  const suited = [
    ...strings,
    ...argumentsAt(position, catalog),
    ...(typed === '' ? [] : variablesOf(catalog)),
  ];

  const found = matching(typed, suited, variablesOf(catalog), globalsOf(catalog));
  return found.map((candidate) =>
    candidate.text.startsWith("'") ? { ...candidate, name: candidate.text } : candidate,
  );
}

function completeCode(text: string, cursor: number, catalog: Catalog): Completion {
  const position = positionOf(text.slice(0, cursor));
  const { place, start, typed } = position;
  if (place === 'nowhere') return { start, candidates: [] };
  if (place === 'string') return { start, candidates: completeString(position, text[cursor], catalog) };

  const found =
    place === 'member' ? matching(typed, ...membersAt(position, catalog)) : completeValue(position, catalog);
  const withoutBracket = (candidate: Candidate) => ({ ...candidate, text: candidate.name });
  return { start, candidates: text[cursor] === '(' ? found.map(withoutBracket) : found };
}

function completePath(argument: string, cursor: number): Completion {
  const [typed, quote, path] = /(["'])([^"']*)$/.exec(argument.replace(/(["']).*?\1/g, ' ')) ??
    /()(\S*)$/.exec(argument) ?? [''];
  const { folder, entries } = filesBeside(path);

  const candidates = matching(path.slice(folder.length), entries).map(({ name }) => {
    const mark = quote || (/\s/.test(name) ? '"' : '');
    return { name, note: '', text: mark + folder + name + (name.endsWith('/') ? '' : mark) };
  });
  return { start: cursor - typed.length, candidates };
}

function wordsFor(
  { takes = [] }: CommandEntry,
  earlier: readonly string[],
  { vocabulary, schema, custom }: Catalog,
): Candidate[] {
  const { preferences, commands, plugins } = vocabulary;

  if (takes === 'preference') {
    const { choices = [] } = preferences.find(({ name }) => name === earlier[0]) ?? {};
    return earlier.length > 0
      ? choices.map((choice) => word(choice))
      : preferences.map(({ name }) => word(name));
  }
  if (takes === 'plugin action' && earlier.length === 1 && earlier[0] !== 'list')
    return plugins.map(({ name }) => word(name));
  if (earlier.length > 0) return [];

  if (takes === 'plugin action') return PLUGIN_ACTIONS.map((action) => word(action));
  if (takes === 'installed plugin')
    return plugins.flatMap(({ name, isInstalled }) => (isInstalled ? word(name) : []));
  if (takes === 'label') return [...schema.vertices, ...schema.edges].map(({ label }) => word(label));
  if (typeof takes !== 'string') return takes.map((choice) => word(choice));

  const steps = [...STEPS, ...SOURCE_OPTIONS].map(([name, { help }]) => word(name, help));
  return [
    word('steps'),
    word('keys'),
    ...Object.entries(TOPICS).map(([name, { summary }]) => word(name, summary)),
    ...steps,
    ...[...custom, ...commands].map(({ name, note }) => word(name, note)),
  ];
}

/** The command whose name, and a space, start the text. */
export function commandIn(before: string, { vocabulary }: Catalog) {
  const [called = '', name] = /^\s*(:\S+)\s+/.exec(before) ?? [];
  const command = vocabulary.commands.find((each) => each.name === name || each.aliases.includes(name));
  return command && { command, argumentStart: called.length };
}

export function complete(text: string, cursor: number, catalog: Catalog): Completion {
  const before = text.slice(0, cursor);
  const [, name] = /^\s*(:\S*)$/.exec(before) ?? [];
  if (name) {
    const commands = matching(name, catalog.vocabulary.commands);
    const candidates = commands.map((each) => ({
      ...word(each.name, each.note),
      text: each.name + (each.usage && ' '),
    }));
    return { start: cursor - name.length, candidates };
  }

  const { command, argumentStart = 0 } = commandIn(before, catalog) ?? {};
  const argument = before.slice(argumentStart);
  if (!command || command.takes === 'statement')
    return completeCode(' '.repeat(argumentStart) + text.slice(argumentStart), cursor, catalog);
  if (command.takes === 'files') return completePath(argument, cursor);

  const words = argument.split(/\s+/);
  const typed = words.pop() ?? '';
  return { start: cursor - typed.length, candidates: matching(typed, wordsFor(command, words, catalog)) };
}
