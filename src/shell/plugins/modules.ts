/** Finds and loads a plugin's JavaScript, which may be an ES module, without awaiting. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, extname, join } from 'node:path';
import { codeOf } from '../../formats/file-errors.ts';

const CONDITIONS = ['node', 'import', 'require', 'default'];

/** Node would give these again as they were, though the files may have changed. */
const alreadyLoaded = new Set<string>();

function manifestOf(folder: string): Record<string, unknown> {
  const path = join(folder, 'package.json');
  return existsSync(path) ? Object(JSON.parse(readFileSync(path, 'utf8'))) : {};
}

/** The main entry in a manifest's `exports`. `require.resolve` would miss one that is only for `import`. */
function exported(target: unknown): string | undefined {
  if (typeof target === 'string') return target;
  if (Array.isArray(target)) return target.map(exported).find(Boolean);

  return Object.entries(target ?? {})
    .filter(([key]) => key === '.' || CONDITIONS.includes(key))
    .map(([, inner]) => exported(inner))
    .find(Boolean);
}

function entryOf(path: string): string {
  const entry = statSync(path).isDirectory() ? exported(manifestOf(path).exports) : undefined;
  return createRequire(import.meta.url).resolve(entry ? join(path, entry) : path);
}

/** A package's own name, or else that of the file or folder. */
export function moduleName(path: string): string {
  if (!statSync(path).isDirectory()) return basename(path, extname(path));

  const { name } = manifestOf(path);
  return typeof name === 'string' ? name : basename(path);
}

/** It is slower than Node's own loader, as it first rewrites the module as CommonJS. */
function rewriteAndLoad(file: string): unknown {
  const { createJiti }: typeof import('jiti') = createRequire(import.meta.url)('jiti');
  const jiti = createJiti(file, { moduleCache: false, fsCache: false, interopDefault: false });
  return jiti.evalModule(readFileSync(file, 'utf8'), { filename: file, forceTranspile: true, async: false });
}

function exportsOf(file: string): unknown {
  const mayHaveChanged = alreadyLoaded.has(file) && !file.includes('node_modules');
  if (mayHaveChanged) return rewriteAndLoad(file);
  alreadyLoaded.add(file);

  try {
    return createRequire(import.meta.url)(file);
  } catch (error) {
    if (codeOf(error) === 'ERR_REQUIRE_ASYNC_MODULE') throw new Error('a plugin cannot use top-level await');

    // Before 20.19, Node's require() refuses an ES module, or takes it for bad CommonJS.
    const mayBeModule = codeOf(error) === 'ERR_REQUIRE_ESM' || error instanceof SyntaxError;
    if (mayBeModule && !process.features.require_module) return rewriteAndLoad(file);
    throw error;
  }
}

/** The default export, or if there is none, all of them. */
export function loadModule(path: string): unknown {
  const exports = exportsOf(entryOf(path));
  return Object(exports).default ?? exports;
}
