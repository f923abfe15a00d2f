// The source loads some libraries on first use, with createRequire. Each is bundled by itself into
// dist/node_modules, where that finds it, so the package needs no dependencies and holds only what runs of them.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './sources.js';

const LOAD = /(?:createRequire\(import\.meta\.url\)|\bload)(\.resolve)?\(\s*'(?!node:)([@\w][\w./-]*)'/g;

/** The libraries that are loaded, and the files of libraries that are only read. */
function wanted() {
  const loads = readdirSync(join(root, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => readFileSync(join(root, 'src', file), 'utf8'))
    .filter((code) => code.includes('createRequire('))
    .flatMap((code) => [...code.matchAll(LOAD)]);

  const named = (areRead) => [
    ...new Set(loads.filter(([, resolves]) => Boolean(resolves) === areRead).map(([, , name]) => name)),
  ];
  return { libraries: named(false), files: named(true) };
}

/** One that is no longer loaded would be shipped with no credit. The others stay, as a program may be running. */
function removeAllBut(kept) {
  const folder = join(root, 'dist', 'node_modules');
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    if (!kept.some((path) => path.split('/')[0] === name)) rmSync(join(folder, name), { recursive: true });
  }
}

/** Gives esbuild's results, and the paths of the files that were copied. */
export async function bundleLazyLibraries(settings) {
  const { libraries, files } = wanted();
  removeAllBut([...libraries, ...files]);

  const copied = files.map((file) => `node_modules/${file}`);
  for (const path of copied) cpSync(join(root, path), join(root, 'dist', path));

  const bundles = await Promise.all(
    libraries.map((name) =>
      build({
        ...settings,
        format: 'cjs',
        stdin: { contents: `module.exports = require('${name}');`, resolveDir: root },
        outdir: undefined,
        outfile: `dist/node_modules/${name}/index.js`,
      }),
    ),
  );
  return { bundles, copied };
}
