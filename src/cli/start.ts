/** Runs this thread's bundle. Compiling it would take most of the start-up time, so V8's bytecode is kept. */

import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { isMainThread, parentPort } from 'node:worker_threads';
import { cacheFileOf, saveCache } from './code-cache.ts';
import type { Request } from './messages.ts';

const url = new URL(isMainThread ? 'main.js' : 'worker.js', import.meta.url);
const filename = fileURLToPath(url);
// The build sets this for its trial run.
const isBuilding = Boolean(process.env.GREMSH_SAVE_CODE_CACHE);
const cacheFile = cacheFileOf(filename, isBuilding);

// V8 ignores a cache that another version of it wrote, and then compiles as usual.
const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
// The build keeps the bundles to ASCII.
const script = new Script(readFileSync(filename, 'latin1'), { filename, cachedData });

script.runInThisContext()(createRequire(url), url.href);

// A cache holds the functions that have been called, so it is made after some work. The worker's own listener
// comes first and replies only after this one, so the process does not end in between.
if (isBuilding || !cachedData) {
  const save = () => saveCache(cacheFile, script.createCachedData());
  if (isMainThread) process.on('exit', save);
  else parentPort?.on('message', ({ kind }: Request) => (isBuilding || kind === 'run inputs') && save());
}
