import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const root = new URL('../../', import.meta.url);
const read = (path) => readFileSync(new URL(path, root), 'utf8');
const distinct = (items) => [...new Set(items)].sort();

test('NOTICE credits each bundled library under its licence, and no other', () => {
  const credited = Array.from(
    read('NOTICE').matchAll(/^ {2}(\S+) {2,}(.+)$/gm),
    ([, name, license]) => `${name} ${license}`,
  );
  const bundled = Array.from(
    read('dist/LICENSES.txt').matchAll(/^== (\S+) \S+ \((.*)\)$/gm),
    ([, name, license]) => `${name.replace(/\/.*/, '/*')} ${license}`,
  );

  expect(bundled).toContain('chevrotain Apache-2.0');
  expect(distinct(credited)).toEqual(distinct(bundled));
});

// While `npm install -g` prepares a git URL, it loses what it has unpacked of them. See tools/prepare.js.
test('the package has no dependencies: the build bundles each library, so add it with --save-dev', () => {
  expect(JSON.parse(read('package.json')).dependencies).toBeUndefined();
});

test('each library that the program loads on first use is beside it, and works', () => {
  const load = createRequire(new URL('dist/worker.js', root));
  const names = readdirSync(new URL('dist/node_modules', root));

  expect(names).toEqual(expect.arrayContaining(['cytoscape', 'ws', 'yaml']));
  for (const name of names.filter((each) => each !== 'cytoscape')) {
    expect(load.resolve(name)).toContain(join('dist', 'node_modules', name));
    expect(Object.keys(load(name))).toEqual(Object.keys(createRequire(root)(name)));
  }
});
