import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { ReadStream } from 'node:tty';

const [KEYBOARD, SCREEN] =
  process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty'];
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
  const cleanUps: (() => void)[] = [];
  const open = (device: string) => {
    const descriptor = openSync(device, 'r+');
    cleanUps.unshift(() => closeSync(descriptor));
    return descriptor;
  };

  try {
    const [keyboard, screen] = [open(KEYBOARD), open(SCREEN)];

    // A stream's descriptor never waits for a key, so the stream has one of its own and only sets the mode.
    const control = new ReadStream(openSync(KEYBOARD, 'r+')).setRawMode(true);
    cleanUps.unshift(
      () => control.setRawMode(false).destroy(),
      () => writeSync(screen, '\n'),
    );

    writeSync(screen, prompt);
    return readLine(keyboard);
  } catch {
    return undefined;
  } finally {
    for (const cleanUp of cleanUps) cleanUp();
  }
}
