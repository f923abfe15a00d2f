import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const root = fileURLToPath(new URL('..', import.meta.url));

let bundles = 0;

/** Node 20 cannot run TypeScript, so the files are bundled. In dist/, they find the samples as the program does. */
export async function importSources(...files) {
  const bundle = new URL(`../dist/tool-${process.pid}-${bundles++}.js`, import.meta.url);
  await build({
    stdin: { contents: files.map((file) => `export * from './${file}';`).join(''), resolveDir: root },
    outfile: fileURLToPath(bundle),
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    logLevel: 'warning',
  });

  try {
    return await import(bundle.href);
  } finally {
    rmSync(bundle);
  }
}
