import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { MessageChannel, Worker } from 'node:worker_threads';
import { buildSync } from 'esbuild';
import { onTestFinished, vi } from 'vitest';
import { RemoteTarget } from '../../src/remote/remote-target.ts';
import { Server } from '../../src/remote/server.ts';
import { TraversalSource } from '../../src/script/gremlin/traversal.ts';
import { Interpreter } from '../../src/script/interpreter.ts';
import { ValueIterator } from '../../src/script/iterator.ts';
import { watchInterruptFlag } from '../../src/values/interrupt.ts';
import { textOf } from '../../src/values/text.ts';

/** One for each of vitest's processes, emptied by its next run. */
const folder = fileURLToPath(new URL(`../../.cache/remote-${process.env.VITEST_POOL_ID}`, import.meta.url));
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

export function fileWith(name: string, content: string | Buffer) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const AWS = { keyId: 'MADEUPKEYID', secret: 'made-up-secret', region: 'eu-west-1' };

/** Made-up credentials, and nowhere else for the AWS SDK to look. The network thread copies these as it starts. */
function hideRealCredentials() {
  const madeUp = {
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_ACCESS_KEY_ID: AWS.keyId,
    AWS_SECRET_ACCESS_KEY: AWS.secret,
    AWS_SESSION_TOKEN: 'made-up-token',
    HOME: mkdtempSync(join(folder, 'home-')),
  };

  const real = Object.keys(process.env).filter((name) => /^(AWS|GREMSH)_/.test(name));
  for (const name of [...real, ...Object.keys(madeUp)]) vi.stubEnv(name, madeUp[name]);
  onTestFinished(() => void vi.unstubAllEnvs());
}

let thread: Worker;

function startThread() {
  // The bundle goes one folder below the project, from where the samples are found.
  const outfile = fileURLToPath(
    new URL(`../../.cache/stand-ins-${process.env.VITEST_POOL_ID}.js`, import.meta.url),
  );
  const entryPoints = [fileURLToPath(new URL('stand-ins/thread.ts', import.meta.url))];
  buildSync({ entryPoints, outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });

  const worker = new Worker(outfile, { execArgv: [] });
  worker.unref();
  return worker;
}

async function ask(action, port, argument) {
  const { port1, port2 } = new MessageChannel();
  thread ??= startThread();
  thread.postMessage({ action, port, argument, answers: port2 }, [port2]);

  const [answer] = await once(port1, 'message');
  port1.close();
  return answer;
}

/** A server on loopback that lasts for the test. With no sample, its graph is empty and has transactions. */
export async function standIn(options = {}) {
  hideRealCredentials();
  const port = await ask('start', undefined, options);
  const stop = () => ask('stop', port);
  onTestFinished(stop);

  const log = () => ask('takeLog', port);
  return {
    port,
    url: `ws${options.tls ? 's' : ''}://127.0.0.1:${port}/gremlin`,
    stop,
    log,
    /** What was sent since the last look. */
    sent: async () => (await log()).flatMap(({ gremlin }) => gremlin ?? []),
    play: (...faults) => ask('addFaults', port, faults),
    countSockets: () => ask('countSockets', port),
    dropSockets: () => ask('dropSockets', port),
  };
}

/** Scripts whose `g` is on a server. `run` gives a statement's results as text. */
export function connect(settings) {
  const notes = [];
  const server = new Server(settings, { note: (message) => notes.push(message) });
  onTestFinished(() => server.close());

  const target = new RemoteTarget(server.connect().client(settings.session ? 'manual' : undefined));
  const interpreter = new Interpreter({ print() {}, warn() {}, hint() {}, resolveFile: (name) => name });
  interpreter.variables.set('g', new TraversalSource(target));

  const evaluate = (text) => interpreter.evaluate({ text, firstLine: 1 });
  const run = (text) => {
    const value = evaluate(text);
    return (value instanceof ValueIterator ? value.toList() : [value]).map(textOf);
  };
  return { server, target, client: target.client, notes, evaluate, run };
}

/** The message and the hint of what some work throws. */
export function failureOf(work: () => unknown): string {
  try {
    work();
  } catch (error) {
    if (!('exception' in error)) throw error;
    return `${error.message}\n${error.hint ?? ''}`;
  }
  throw new Error('it did not fail');
}

/** Presses Ctrl-C a moment into the work, from another thread, as the terminal does. */
export async function interrupted(work: () => unknown, afterMillis = 150) {
  const flag = new Int32Array(new SharedArrayBuffer(4));
  const code = `const { workerData } = require('node:worker_threads'); setTimeout(() => Atomics.store(workerData, 0, 1), ${afterMillis})`;
  await once(new Worker(code, { eval: true, workerData: flag, execArgv: [] }), 'online');

  watchInterruptFlag(flag);
  try {
    return failureOf(work);
  } finally {
    watchInterruptFlag(new Int32Array(1));
  }
}
