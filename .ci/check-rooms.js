// The lint rule on imports: a room may import only from the rooms before it in this list.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';

const ROOMS = [
  'grammar',
  ...[
    'values',
    'bytecode',
    'graph',
    'formats',
    'engine',
    'remote',
    'script',
    'render',
    'server',
    'shell',
    'terminal',
    'cli',
    'library',
  ].map((name) => join('src', name)),
];
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*'(\.[^']*\.ts)'/g;

const rankOf = (file) => ROOMS.findIndex((room) => file.startsWith(room + sep));

function faultsIn(file) {
  if (rankOf(file) < 0) return [`${file} is in no room`];

  return [...readFileSync(file, 'utf8').matchAll(RELATIVE_IMPORT)]
    .map(([, specifier]) => join(dirname(file), specifier))
    .filter((imported) => rankOf(imported) < 0 || rankOf(imported) > rankOf(file))
    .map((imported) => `${file} may not import ${imported}`);
}

const files = ['grammar', 'src']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => file.endsWith('.ts'));
const faults = files.flatMap(faultsIn);

console.log(faults.length > 0 ? faults.join('\n') : `${files.length} files keep to their rooms`);
process.exitCode = faults.length > 0 ? 1 : 0;
