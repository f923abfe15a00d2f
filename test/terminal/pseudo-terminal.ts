import { spawn } from '@lydell/node-pty';
import headless from '@xterm/headless';
import { expect, onTestFinished } from 'vitest';
import { environmentIn, folderWith, PROGRAM } from '../support/program.ts';

export const KEY = {
  enter: '\r',
  tab: '\t',
  up: '\x1b[A',
  right: '\x1b[C',
  left: '\x1b[D',
  backspace: '\x7f',
  ctrl: (letter) => String.fromCharCode(letter.charCodeAt(0) & 0x1f),
  alt: (letter) => `\x1b${letter}`,
  paste: (text) => `\x1b[200~${text}\x1b[201~`,
};

const PATIENCE = { timeout: 15_000, interval: 10 };

/** Runs the built program in a pseudo-terminal, with an emulator to show what a user would see. */
export async function openTerminal(args: string[], { folder = folderWith(), env = {}, cols = 80 } = {}) {
  const emulator = new headless.Terminal({ cols, rows: 24, allowProposedApi: true });
  const program = spawn(process.execPath, [PROGRAM, ...args], {
    cols,
    rows: 24,
    cwd: folder,
    name: env.TERM ?? 'xterm-256color',
    env: { ...environmentIn(folder), ...env },
  });

  let received = '';
  let hasEnded = false;
  program.onData((data) => {
    received += data;
    emulator.write(data);
  });
  const ended = new Promise((resolve) => program.onExit(({ exitCode }) => resolve(exitCode))).finally(() => {
    hasEnded = true;
  });
  onTestFinished(() => void (hasEnded || program.kill('SIGKILL')));

  const buffer = () => emulator.buffer.active;
  const lineAt = (row) => buffer().getLine(row).translateToString(true).trimEnd();

  const terminal = {
    folder,
    ended,
    emulator,
    received: () => received,
    type: (...keys) => program.write(keys.join('')),
    kill: (signal) => program.kill(signal),
    screen: () =>
      Array.from({ length: buffer().length }, (_, row) => lineAt(row))
        .join('\n')
        .trimEnd(),
    cursorColumn: () => buffer().cursorX,
    colourAt: (column) =>
      buffer()
        .getLine(buffer().baseY + buffer().cursorY)
        .getCell(column)
        .getFgColor(),

    resize(columns) {
      emulator.resize(columns, 24);
      program.resize(columns, 24);
    },
    shows: (text) => expect.poll(terminal.screen, PATIENCE).toMatch(text),

    /** Waits until these are the last lines on the screen. */
    endsWith: (...lines) =>
      expect.poll(() => terminal.screen().split('\n').slice(-lines.length), PATIENCE).toEqual(lines),
    eventually: (read) => expect.poll(read, PATIENCE),
  };

  await terminal.shows(/> *$/);
  return terminal;
}
