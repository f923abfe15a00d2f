import type * as childProcess from 'node:child_process';
import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';

const [CTRL_C, CTRL_D, CTRL_U] = ['\x03', '\x04', '\x15'];
const BACKSPACES = ['\x7f', '\b'];

function readLine(terminal: number): string | undefined {
  const typed: string[] = [];
  const decoder = new TextDecoder();

  for (const byte = Buffer.alloc(1); readSync(terminal, byte) === 1; ) {
    const key = decoder.decode(byte, { stream: true });
    if (key === '\n' || key === '\r') return typed.join('');
    if (key === CTRL_C || key === CTRL_D) break;

    if (key === CTRL_U) typed.length = 0;
    else if (BACKSPACES.includes(key)) typed.pop();
    else if (key !== '') typed.push(key);
  }
  return undefined;
}

/**
 * Asks at the terminal itself, whatever standard input is, and shows nothing of the answer.
 * It gives nothing if the user gives up, or if there is no terminal whose echo can be turned off.
 */
export function readSecret(prompt: string): string | undefined {
  const { execFileSync }: typeof childProcess = createRequire(import.meta.url)('node:child_process');
  const cleanUps: (() => void)[] = [];

  try {
    const terminal = openSync('/dev/tty', 'r+');
    cleanUps.unshift(() => closeSync(terminal));

    const stty = (...modes: string[]) => execFileSync('stty', modes, { stdio: [terminal, 'pipe', 'ignore'] });
    const before = stty('-g').toString().trim();
    stty('-echo', '-icanon', '-isig', 'min', '1');
    cleanUps.unshift(
      () => stty(before),
      () => writeSync(terminal, '\n'),
    );

    writeSync(terminal, prompt);
    return readLine(terminal);
  } catch {
    return undefined;
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}
