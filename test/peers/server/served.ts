import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

const PROGRAM = fileURLToPath(new URL('../../../bin/gremsh.js', import.meta.url));
const GRAPHS = fileURLToPath(new URL('../remote/graphs/tinkerpop.groovy', import.meta.url));

/** Starts `gremsh serve` from the very script that the real server is started from. */
export async function startServed(...flags: string[]) {
  const child = spawn(process.execPath, [PROGRAM, 'serve', '-i', GRAPHS, '--port', '0', ...flags], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await Promise.race([once(createInterface(child.stdout), 'line'), once(child, 'exit')]);

  const [, url, port] = /^listening on (.*:(\d+).*)/.exec(line) ?? [];
  if (!url) throw new Error(`gremsh serve did not start: ${line}`);
  return { url, port, kill: () => void child.kill('SIGKILL') };
}
