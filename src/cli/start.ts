/** Runs this thread's bundle. Compiling it would take most of the start-up time, so the build saves V8's bytecode. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Script } from 'node:vm';
import { isMainThread, parentPort } from 'node:worker_threads';

const url = new URL(isMainThread ? 'main.js' : 'worker.js', import.meta.url);
const filename = fileURLToPath(url);
const cacheFile = `${filename}.cache`;

// V8 ignores a cache that another version of it wrote, and then compiles as usual.
const cachedData = existsSync(cacheFile) ? readFileSync(cacheFile) : undefined;
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData });

// The build sets this for a trial run, after which the cache also holds the functions that have been called.
if (process.env.GREMSH_SAVE_CODE_CACHE) {
  const save = () => writeFileSync(cacheFile, script.createCachedData());
  if (isMainThread) process.on('exit', save);
  else parentPort?.on('message', save);
}

script.runInThisContext()(createRequire(url), url.href);
