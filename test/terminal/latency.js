// Measures how long the prompt takes to answer a key: `node test/terminal/latency.js GRAPH`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { spawn } from '@lydell/node-pty';

const PROGRAM = fileURLToPath(new URL('../../bin/gremsh.js', import.meta.url));
const KEYS = "g.V().\t\thas('\t\t,'\t\t).out('\t\t).order().by('\t\t,desc).limit(10)\x03";
const ROUNDS = 5;

const home = mkdtempSync(join(tmpdir(), 'gremsh-latency-'));
const program = spawn(process.execPath, [PROGRAM, ...process.argv.slice(2)], {
  name: 'xterm',
  env: { HOME: home },
});

function output(wanted = '') {
  return new Promise((resolve) => {
    const listener = program.onData((data) => data.includes(wanted) && resolve(listener.dispose()));
  });
}

await output('gremlin>');
// Nobody types in the first moment, in which the labels and keys are still being gathered.
await sleep(1000);
const times = [];

for (const key of KEYS.repeat(ROUNDS)) {
  await sleep(40);
  const started = performance.now();
  program.write(key);
  await output();
  times.push(performance.now() - started);
}

program.kill();
rmSync(home, { recursive: true });

times.sort((a, b) => a - b);
const at = (share) => times[Math.floor(share * (times.length - 1))].toFixed(1);
console.log(
  `${times.length} keys: median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms, slowest ${at(1)} ms`,
);
