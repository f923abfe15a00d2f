import { existsSync } from 'node:fs';
import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import { expandHome } from '../folders.ts';
import type { Shell } from '../shell.ts';
import type { User } from '../user.ts';

/** What a command's argument is: one of some words, a file's name, a statement, and so on. */
export type ArgumentKind =
  | readonly string[]
  | 'files'
  | 'statement'
  | 'topic'
  | 'preference'
  | 'label'
  | 'plugin action'
  | 'installed plugin';

/** A colon command. Dispatch, help and completion all read this record. */
export interface Command {
  readonly name: string;
  readonly aliases?: readonly string[];
  /** What follows the name. */
  readonly usage?: string;
  readonly summary: string;
  /** More for `:help COMMAND`. */
  readonly details?: string;
  readonly takes?: ArgumentKind;
  /** It may write to the graph, so `:undo` covers it. */
  readonly runsStatements?: boolean;
  run(shell: Shell, argument: string): void;
}

/** Splits at spaces, except inside quotes. */
export function wordsOf(argument: string): string[] {
  return Array.from(
    argument.matchAll(/"([^"]*)"|'([^']*)'|\S+/g),
    ([bare, double, single]) => double ?? single ?? bare,
  );
}

/** For the commands that TinkerPop's reference prints with a numbered comment after them. */
export const withoutComment = (argument: string) => argument.replace(/\s+\/\/.*/, '');

/** The whole argument as one file's name, with or without quotes. */
export function pathOf(argument: string): string {
  return expandHome(argument.replace(/^(["'])(.*)\1$/s, '$2'));
}

/** A name with spaces needs no quotes if it is the only one. */
export function pathsOf(command: string, argument: string): string[] {
  if (argument === '') throw new QueryError(`${command} needs a file's name`);
  return existsSync(pathOf(argument)) ? [pathOf(argument)] : wordsOf(argument).map(expandHome);
}

export function choiceOf<Choice extends string>(
  command: string,
  word: string,
  choices: readonly Choice[],
): Choice {
  const choice = choices.find((each) => each === word);
  if (choice) return choice;

  const problem = word === '' ? 'needs' : `does not know '${word}'; it takes`;
  throw new QueryError(`${command} ${problem} one of ${choices.join(', ')}`, {
    hint: didYouMean(word, choices),
  });
}

export function userOf(shell: Shell, command: string): User {
  if (!shell.user) throw new QueryError(`${command} works only at the prompt`);
  return shell.user;
}
