import { spawn } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const PROGRAM = fileURLToPath(new URL('../../bin/gremsh.js', import.meta.url));

/** A folder with these files in it, which goes when the test ends. */
export function folderWith(files: Record<string, string | Buffer> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'gremsh-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));

  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** An environment in which the folder is home, and nothing of the real user's applies. */
export function environmentIn(folder: string) {
  const { PATH, SystemRoot = '' } = process.env;
  return { PATH, SystemRoot, HOME: folder, USERPROFILE: folder, TMPDIR: folder, LANG: 'C.UTF-8' };
}

/** Starts the built program on pipes. */
export function start(args: string[], folder = folderWith()) {
  const child = spawn(process.execPath, [PROGRAM, ...args], { cwd: folder, env: environmentIn(folder) });
  onTestFinished(() => void child.kill('SIGKILL'));

  const printed = { out: '', err: '' };
  child.stdin.on('error', () => {});
  child.stdout.setEncoding('utf8').on('data', (text) => {
    printed.out += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    printed.err += text;
  });

  const ended = new Promise((resolve) => child.on('close', (status) => resolve({ ...printed, status })));
  return { child, printed, ended };
}

export function gremsh(args: string[], { input = '' as string | Buffer, files = {} } = {}) {
  const { child, ended } = start(args, folderWith(files));
  child.stdin.end(input);
  return ended;
}
