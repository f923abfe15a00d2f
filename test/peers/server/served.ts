import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const PROGRAM = fileURLToPath(new URL('../../../bin/gremsh.js', import.meta.url));
const GRAPHS = fileURLToPath(new URL('../remote/graphs/tinkerpop.groovy', import.meta.url));
const EMPTY_SERVER = fileURLToPath(new URL('empty-server.js', import.meta.url));

/** Starts `gremsh serve` from the very script that the real server is started from. */
export const startServed = (...flags: string[]) =>
  start(PROGRAM, 'serve', '-i', GRAPHS, '--port', '0', ...flags);

export const startEmptyServer = (statusAt: number) => start(EMPTY_SERVER, String(statusAt));

async function start(...args: string[]) {
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), once(child, 'exit')]);

  const [, url, port] = /^listening on (.*:(\d+).*)/.exec(line) ?? [];
  if (!url) throw new Error(`the server did not start: ${line}`);
  return { url, port, kill: () => void child.kill('SIGKILL') };
}
