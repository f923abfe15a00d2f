/** The user's own editor, pager and browser. Their commands come from the environment; data never joins them. */

import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { decodeScript } from '../formats/source-text.ts';

const { env, platform } = process;
const isWindows = platform === 'win32';

/** How the system's shell ends when it cannot start a program. */
const NOT_STARTED = isWindows ? [1, 9009] : [126, 127];

const variable = (name: string) => (isWindows ? `"%${name}%"` : `"$${name}"`);

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The program's path, if the command starts with one that has spaces and no quotes, as `/My Tools/edit -w` does. */
function unquotedPathIn(command: string): string | undefined {
  const words = command.split(' ');
  const starts = words.map((_, last) => words.slice(0, last + 1).join(' '));
  const path = starts.find(isFile);
  return path?.includes(' ') ? path : undefined;
}

/** A line for the system's shell. Paths reach it through the environment, where they need no quoting. */
function shellLine(command: string, file?: string): { line: string; env: NodeJS.ProcessEnv } {
  const program = unquotedPathIn(command);
  const start = program ? variable('GREMSH_PROGRAM') + command.slice(program.length) : command;
  return {
    line: file === undefined ? start : `${start} ${variable('GREMSH_FILE')}`,
    env: { ...env, GREMSH_PROGRAM: program, GREMSH_FILE: file },
  };
}

function runEditor(file: string): void {
  const editor = env.VISUAL || env.EDITOR || (isWindows ? 'notepad' : 'vi');
  const command = shellLine(editor, file);
  const { status } = spawnSync(command.line, { shell: true, stdio: 'inherit', env: command.env });
  if (status === 0) return;

  throw new Error(`the editor (${editor}) failed; ${env.VISUAL ? '$VISUAL' : '$EDITOR'} chooses it`);
}

/** The text as it was saved. */
export function editText(text: string): string {
  const folder = mkdtempSync(join(tmpdir(), 'gremsh-'));
  const file = join(folder, 'statement.groovy');

  try {
    writeFileSync(file, text === '' ? '' : `${text}\n`);
    runEditor(file);
    return decodeScript(readFileSync(file)).trimEnd();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Returns false if there is no pager. */
export function pageText(text: string): boolean {
  const pager = env.PAGER || (isWindows ? 'more' : 'less');
  const command = shellLine(pager);

  const { status } = spawnSync(command.line, {
    shell: true,
    input: /\bless\b/.test(pager) ? text : stripVTControlCharacters(text),
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { LESSCHARSET: 'utf-8', ...command.env, LESS: `${env.LESS ?? '-S'} -R` },
  });
  return !NOT_STARTED.includes(status ?? 0);
}

function desktopOpener(): string | undefined {
  if (platform === 'darwin') return 'open';
  if (isWindows) return 'start ""';
  return env.DISPLAY || env.WAYLAND_DISPLAY ? 'xdg-open' : undefined;
}

export function openInBrowser(path: string): void {
  const browser = env.BROWSER || desktopOpener();
  if (!browser) return;

  // The page's path has been printed, so a browser that does not start costs the user little.
  const command = shellLine(browser, path);
  spawn(command.line, { shell: true, stdio: 'ignore', detached: true, windowsHide: true, env: command.env })
    .on('error', () => {})
    .unref();
}
