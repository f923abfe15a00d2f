/** What to propose for a command line that was written for another program. */
import { FORMAT_NAMES } from '../render/format-names.ts';

const URL_ADVICE = 'a server is named by its URL, as in gremsh ws://host:8182/gremlin';

const FLAG_ADVICE: readonly [RegExp, string][] = [
  [/^(-H|-p|--host|--port|--url|--server)$/, `${URL_ADVICE}; gremsh serve starts one`],
  [/^(-P|--password)$/, 'the password is asked for, or is in GREMSH_PASSWORD'],
  [/^(-f|--file|--graph|--script)$/, 'a file needs no flag, as in gremsh graph.json report.groovy'],
  [/^(-o|--output|--out)$/, 'results go to standard output, so add > FILE'],
  [/^(-q|--query|--eval)$/, '-c TEXT runs a statement'],
  [/^(-u|--username)$/, 'did you mean --user?'],
];

export function adviceOnFlag(flag: string): string | undefined {
  const format = FORMAT_NAMES.find((name) => name === flag.replace(/^-+/, ''));
  return format ? `did you mean --format ${format}?` : FLAG_ADVICE.find(([flags]) => flags.test(flag))?.[1];
}

export const looksLikeStatement = (word: string) => /^\s*(g|graph)\.\w+\(/.test(word);

/** For a word that names no sample, file or server. */
export function adviceOnInput(word: string): string | undefined {
  if (looksLikeStatement(word)) return 'a statement goes after -c, in quotes';
  if (word === 'help' || word === 'version') return `did you mean --${word}?`;
  if (word === 'serve') return 'serve comes first, as in gremsh serve modern';
  return /^[\w.-]+:\d+(\/\w*)?$/.test(word) ? `did you mean ws://${word}?` : undefined;
}
