import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../src/shell/commands/index.ts';
import { PREFERENCE_NAMES } from '../../src/shell/preferences.ts';
import { flagsOf } from './flags.ts';
import { PAGES, proseOf, ROOT, read } from './manual.ts';

const CODE = /`([^`]+)`/g;

const prose = (path) => proseOf(read(path));
const codeIn = (path) => [...prose(path).matchAll(CODE)].map(([, code]) => code);
const linksIn = (path) =>
  [
    ...prose(path)
      .replace(CODE, 'code')
      .matchAll(/\]\((.+?)\)/g),
  ].map(([, to]) => to);

/** As GitHub makes them from headings. */
const anchorsIn = (path) =>
  [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

function resolves(link: string, from: string) {
  const [file, anchor] = link.split('#');
  const path = file ? posix.join(posix.dirname(from), file) : from;
  return existsSync(join(ROOT, path)) && (!anchor || anchorsIn(path).includes(anchor));
}

/** Those of the names that none of the pages has as a word of code. */
function missingFrom(pages: string[], names: string[]) {
  const words = new Set(pages.flatMap(codeIn).flatMap((code) => code.split(/[\s[\]]/)));
  return names.filter((name) => !words.has(name));
}

test.each(PAGES)('the links of %s lead somewhere', (path) => {
  const relative = linksIn(path).filter((link) => !/^https?:/.test(link));
  expect(relative.filter((link) => !resolves(link, path))).toEqual([]);
});

test.each(PAGES)('the source files that %s names exist', (path) => {
  const named = codeIn(path).filter((code) => /^(src|test|tools|grammar|\.ci)\/\S*$/.test(code));
  expect(named.filter((name) => !existsSync(join(ROOT, name)))).toEqual([]);
});

test('the README links to every page', () => {
  const linked = linksIn('README.md');
  expect(PAGES.filter((path) => !linked.includes(path))).toEqual(['README.md']);
});

test('the prompt has every command, alias and preference', () => {
  const commands = COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const preferences = PREFERENCE_NAMES.map((name) => name.replace(/\.color$/, ''));

  expect(missingFrom(['docs/prompt.md'], [...commands, ...preferences])).toEqual([]);
});

test('every flag is on its page', async () => {
  expect(missingFrom(['docs/command-line.md', 'docs/remote.md'], await flagsOf())).toEqual([]);
  expect(missingFrom(['docs/command-line.md', 'docs/server.md'], await flagsOf('serve'))).toEqual([]);
});
