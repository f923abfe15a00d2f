// Gathers the licences of the libraries in the bundles, whose terms ask that they go along.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './sources.js';

/** The files that left code in a bundle. */
function inputsOf({ metafile }) {
  return Object.values(metafile.outputs)
    .flatMap((output) => Object.entries(output.inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => path);
}

/** esbuild writes paths with slashes on every system. */
const packageOf = (path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [];

function libraryIn(folder) {
  const read = (file) => readFileSync(join(root, folder, file), 'utf8').trim();
  const { name, version, license } = JSON.parse(read('package.json'));
  const files = readdirSync(join(root, folder)).filter((file) => /^(licen[cs]e|notice)/i.test(file));

  if (files.length === 0 && license !== 'Apache-2.0')
    throw new Error(`${name} has no licence file to pass on`);
  return {
    title: `== ${name} ${version} (${license})`,
    text: files.map(read).join('\n\n') || "See gremsh's own LICENSE for the text.",
  };
}

export function writeLicenses(bundles, copiedFiles) {
  const folders = new Set([...bundles.flatMap(inputsOf), ...copiedFiles].flatMap(packageOf));
  const libraries = [...folders].sort().map(libraryIn);

  const titlesByText = new Map();
  for (const { title, text } of libraries) titlesByText.set(text, [...(titlesByText.get(text) ?? []), title]);

  const sections = Array.from(titlesByText, ([text, titles]) => `${titles.join('\n')}\n\n${text}\n`);
  writeFileSync(join(root, 'dist', 'LICENSES.txt'), sections.join('\n\n'));
}
