import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { FileError } from '../../values/errors.ts';
import { inBackground } from '../background.ts';

const NPM_SCRIPT = join('node_modules', 'npm', 'bin', 'npm-cli.js');
const FLAGS = ['--ignore-scripts', '--save', '--no-global', '--no-audit', '--no-fund', '--loglevel=error'];
const MOST_LINES = 6;

/** It gives what the program wrote to standard error if it failed, and ends only once the program has. */
const RUN = `({ program, args }, signal) => new Promise((resolve, reject) => {
  const child = require('node:child_process').execFile(program, args, { windowsHide: true }, (error, _, complaint) => {
    if (typeof error?.code === 'string') reject(error);
    else resolve(error ? complaint || 'npm failed, and gave no reason' : undefined);
  });
  signal.onabort = () => child.kill();
})`;

/** On Windows `npm` is a batch file, which only a shell can run. So Node is given npm's own script. */
function npmCommand(): string[] {
  const folders = [dirname(process.execPath), ...(process.env.PATH ?? '').split(delimiter).filter(Boolean)];
  const script = folders
    .flatMap((folder) => [join(folder, NPM_SCRIPT), join(folder, 'npm')])
    .filter((path) => existsSync(path))
    .map((path) => realpathSync(path))
    .find((path) => path.endsWith('npm-cli.js'));
  return script ? [process.execPath, script] : ['npm'];
}

function gistOf(complaint: string): string {
  const lines = complaint.split(/\r?\n/).map((line) => line.replace(/^npm (error|ERR!)\s*/, ''));
  return lines
    .filter((line) => line !== '' && !line.startsWith('A complete log'))
    .slice(0, MOST_LINES)
    .join('\n');
}

/** Installs one package in an empty folder, and gives its name. The package's install scripts are not run. */
export function npmInstall(wanted: string, folder: string): string {
  const manifest = join(folder, 'package.json');
  writeFileSync(manifest, '{ "private": true }\n');

  const [program, ...start] = npmCommand();
  const args = [...start, 'install', '--prefix', folder, ...FLAGS, '--', wanted];
  const outcome = inBackground<string | undefined>(RUN, { program, args });
  if ('failure' in outcome) {
    throw new FileError(`cannot run npm: ${outcome.failure}`, {
      hint: 'it comes with Node.js; a plugin in a local file or folder needs no npm',
    });
  }
  if (outcome.result) throw new FileError(`npm cannot install ${wanted}`, { hint: gistOf(outcome.result) });

  const [name] = Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).dependencies ?? {});
  if (name === undefined) throw new FileError(`npm installed nothing for ${wanted}`);
  return name;
}
