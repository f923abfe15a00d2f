/** The manual as data: its pages, and their blocks of code. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const FENCED = /^```(\w*)\n(.*?)^```/gms;

export const read = (path: string) => readFileSync(join(ROOT, path), 'utf8').replaceAll('\r\n', '\n');

export const blocksOf = (page: string) =>
  [...page.matchAll(FENCED)].map(([, language, text]) => ({ language, text }));

export const proseOf = (page: string) => page.replace(FENCED, '');

/** Each command of a transcript, with the lines that it should print. */
export function exchangesIn(transcript: string) {
  const exchanges = [];

  for (const line of transcript.trimEnd().split('\n')) {
    const [, prompt, command] = /^(\$|gremlin(?:\[.+?\])?>|\.+\d+>) (.*)/.exec(line) ?? [];
    const last = exchanges.at(-1);

    if (prompt?.startsWith('.')) last.command += `\n${command}`;
    else if (prompt) exchanges.push({ prompt, command, lines: [] });
    else if (last) last.lines.push(line);
    else throw new Error(`an example starts with no prompt: ${line}`);
  }
  return exchanges.map(({ prompt, command, lines }) => ({
    prompt,
    command,
    expected: lines.join('\n').trimEnd(),
  }));
}
