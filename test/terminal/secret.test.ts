import { expect, test, vi } from 'vitest';
import { start } from '../support/program.ts';
import { KEY, openTerminal } from './pseudo-terminal.ts';

test('a password is read without being shown', async () => {
  const server = start(['serve', 'modern', '--port', '0']);
  await vi.waitFor(() => expect(server.printed.out).toMatch(/ws:\S+\n/), { timeout: 20_000 });
  const [url] = /ws:\S+/.exec(server.printed.out);

  const terminal = await openTerminal([]);
  terminal.type(`:connect ${url} --user ann`, KEY.enter);
  await terminal.endsWith('Password for ann:');

  terminal.type('sesame', KEY.enter);
  await terminal.shows(/\ng is ws:.*> *$/s);
  expect(terminal.received()).not.toContain('sesame');
});
