import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { emptyFolder } from '../java.ts';

const PROGRAM = fileURLToPath(new URL('../../../bin/gremsh.js', import.meta.url));

export const folder = emptyFolder('remote-home');

/** Starts the real program with statements on its input. It goes on after a failure. */
export function start(args: string[], statements: string, env = {}) {
  let finish: (outcome: { lines: string[]; errors: string; status: number }) => void;
  const outcome = new Promise<Parameters<typeof finish>[0]>((resolve) => {
    finish = resolve;
  });

  const options = { cwd: folder, maxBuffer: 2 ** 28, env: { PATH: process.env.PATH, HOME: folder, ...env } };
  const child = execFile(
    process.execPath,
    [PROGRAM, ...args, '--keep-going'],
    options,
    (error, output, errors) =>
      finish({ lines: output.split('\n').slice(0, -1), errors, status: Number(error?.code ?? 0) }),
  );
  child.stdin.end(`${statements}\n`);
  return { child, outcome };
}

export const gremsh = (args: string[], statements: string, env = {}) => start(args, statements, env).outcome;

/** What a run that has no errors gives, with `==>` before each result. */
export const printed = (...results: string[]) => ({
  lines: results.map((result) => `==>${result}`),
  errors: '',
  status: 0,
});
