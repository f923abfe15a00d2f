// Installs and builds whatever is missing or out of date, so that a fresh clone needs only `npm start`.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

const changedAt = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name));
const isOlder = (path, inputs) => inputs.some((input) => changedAt(input) > changedAt(path));

if (isOlder('node_modules/.package-lock.json', ['package-lock.json'])) {
  // Its messages go to standard error, as standard output is for results.
  // During `npm install -g` of a git URL, npm's environment says that this one is global too.
  const flags = '--include=dev --no-global --ignore-scripts --no-audit --no-fund';
  execSync(`npm install --prefix . ${flags}`, { cwd: root, stdio: ['ignore', 2, 2] });
}

if (
  isOlder('dist/main.js.cache', [
    'package-lock.json',
    ...['grammar', 'src', 'samples', 'tools'].flatMap(filesIn),
  ])
) {
  await import('./build.js');
}
