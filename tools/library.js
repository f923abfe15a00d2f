// Gives dist/library.cjs its type declarations, and its face as an ES module.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { root } from './sources.js';
import { stepDeclarations } from './step-types.js';

const require = createRequire(import.meta.url);
const types = join(root, 'dist', 'types');

function declarationsOf(file) {
  const ts = require('typescript');
  const { outputText, diagnostics } = ts.transpileDeclaration(
    readFileSync(join(root, 'src', 'library', file), 'utf8'),
    {
      fileName: file,
      reportDiagnostics: true,
      compilerOptions: { strict: true },
    },
  );

  const faults = diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  if (faults.length > 0) throw new Error(`src/library/${file}: ${faults.join('\n')}`);
  return outputText.replace(/(from '\.[^']*)\.ts'/g, "$1.js'");
}

/** Imports for a text, of whichever of these files' exports it uses. */
function importsFor(text, declarations) {
  return declarations.map(([file, declared]) => {
    const names = Array.from(declared.matchAll(/^export (?:type|interface) (\w+)/gm), ([, name]) => name);
    const used = names.filter((name) => new RegExp(`\\b${name}\\b`).test(text));
    return used.length > 0
      ? `import type { ${used.join(', ')} } from './${file.replace(/\.ts$/, '.js')}';\n`
      : '';
  });
}

async function writeDeclarations() {
  const api = readdirSync(join(root, 'src', 'library', 'api'))
    .filter((file) => file !== 'steps.ts')
    .map((file) => [file, declarationsOf(`api/${file}`)]);
  const steps = await stepDeclarations();
  api.push(['steps.ts', [...importsFor(steps, api), steps].join('')]);

  rmSync(types, { recursive: true, force: true });
  mkdirSync(join(types, 'api'), { recursive: true });
  for (const [file, text] of api) writeFileSync(join(types, 'api', file.replace(/\.ts$/, '.d.ts')), text);
  writeFileSync(join(types, 'index.d.ts'), `/// <reference lib="es2020" />\n${declarationsOf('index.ts')}`);

  // Both kinds of module can import CommonJS, so they share these as they share the code.
  writeFileSync(join(types, 'package.json'), '{ "type": "commonjs" }\n');
  for (const face of ['library.d.ts', 'library.d.cts'])
    writeFileSync(join(root, 'dist', face), "export * from './types/index.js';\n");
}

/** Node would otherwise scan the whole bundle for the names of its exports. */
function writeModule() {
  const names = Object.keys(require('../dist/library.cjs')).join(', ');
  const lines = [
    "import { createRequire } from 'node:module';",
    `export const { ${names} } = createRequire(import.meta.url)('./library.cjs');`,
  ];
  writeFileSync(join(root, 'dist', 'library.js'), `${lines.join('\n')}\n`);
}

export async function finishLibrary() {
  writeModule();
  await writeDeclarations();
}
