/** The user's own editor, pager and browser. Their commands come from the environment; data never joins them. */
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

const { env, platform } = process;
const isWindows = platform === 'win32';
const NOT_FOUND = 127;

/** A command line that takes its file from the environment, where the name needs no quoting. */
const onFile = (command: string) => `${command} ${isWindows ? '"%GREMSH_FILE%"' : '"$GREMSH_FILE"'}`;

/** The text as it was saved. */
export function editText(text: string): string {
  const editor = env.VISUAL || env.EDITOR || (isWindows ? 'notepad' : 'vi');
  const folder = mkdtempSync(join(tmpdir(), 'gremsh-'));
  const file = join(folder, 'statement.groovy');

  try {
    writeFileSync(file, text === '' ? '' : `${text}\n`);
    const { status } = spawnSync(onFile(editor), {
      shell: true,
      stdio: 'inherit',
      env: { ...env, GREMSH_FILE: file },
    });
    if (status !== 0) throw new Error(`the editor (${editor}) failed; $EDITOR chooses it`);
    return readFileSync(file, 'utf8').trimEnd();
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Returns false if there is no pager. */
export function pageText(text: string): boolean {
  const pager = env.PAGER || (isWindows ? 'more' : 'less');
  const { status } = spawnSync(pager, {
    shell: true,
    input: /\bless\b/.test(pager) ? text : stripVTControlCharacters(text),
    stdio: ['pipe', 'inherit', 'inherit'],
    env: { LESSCHARSET: 'utf-8', ...env, LESS: `${env.LESS ?? '-S'} -R` },
  });
  return status !== NOT_FOUND;
}

export function openInBrowser(path: string): void {
  const hasDesktop = env.DISPLAY || env.WAYLAND_DISPLAY;
  const opener = platform === 'darwin' ? 'open' : isWindows ? 'start ""' : hasDesktop && 'xdg-open';
  const browser = env.BROWSER || opener;
  if (!browser) return;

  // The page's path has been printed, so a browser that does not start costs the user little.
  spawn(onFile(browser), { shell: true, stdio: 'ignore', detached: true, env: { ...env, GREMSH_FILE: path } })
    .on('error', () => {})
    .unref();
}
