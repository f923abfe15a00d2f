import { constants } from 'node:os';

const MARK_PASTES = '\x1b[?2004h';
const RESTORE = '\x1b[?2004l\x1b[0m';

export function enterRawMode(): void {
  process.stdin.setRawMode(true).resume();
  process.stdout.write(MARK_PASTES);
}

export function leaveRawMode(): void {
  process.stdout.write(RESTORE);
  process.stdin.setRawMode(false).pause();
}

/** Takes the terminal, and gives it back however the process ends. */
export function takeTerminal(): void {
  const leaveFor = (signal: NodeJS.Signals) => () => process.exit(128 + constants.signals[signal]);
  for (const signal of ['SIGTERM', 'SIGHUP', 'SIGQUIT'] as const) process.on(signal, leaveFor(signal));

  // A terminal that has gone needs no restoring.
  process.stdin.on('end', leaveFor('SIGHUP')).on('error', leaveFor('SIGHUP'));
  process.stdout.on('error', leaveFor('SIGHUP'));

  process.on('exit', leaveRawMode);
  enterRawMode();
}
