import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const CACHE = join(HERE, '..', '..', '.cache', 'peers');

// Gryo reflects on this package.
const OPEN_PACKAGES = '--add-opens=java.base/java.util.concurrent.atomic=ALL-UNNAMED';

// Most runs are too short for the optimising compiler to pay.
export const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

function run(command, args, cwd = HERE) {
  try {
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
  } catch (error) {
    if (error.code === 'ENOENT') throw new Error(`these tests need ${command} on the PATH`);
    throw new Error(`${command} failed:\n${error.stdout}${error.stderr}`);
  }
}

/** The folder with the jars that pom.xml names, which Maven resolves the first time. */
function jarFolder() {
  const version = createHash('sha256')
    .update(readFileSync(join(HERE, 'pom.xml')))
    .digest('hex');
  const folder = join(CACHE, `jars-${version.slice(0, 12)}`);

  if (!existsSync(folder)) {
    const partial = emptyFolder('partial');
    run('mvn', ['-q', '-B', 'dependency:copy-dependencies', `-DoutputDirectory=${partial}`]);
    renameSync(partial, folder);
  }
  return folder;
}

export function emptyFolder(name) {
  const folder = join(CACHE, name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  return folder;
}

/** Runs one of the Java programs in this folder, with TinkerPop on its class path. */
export function runJava(program, ...args) {
  runJavaWith(QUICK_START, program, ...args);
}

export function runJavaWith(options, program, ...args) {
  run('java', [OPEN_PACKAGES, ...options, '-cp', join(jarFolder(), '*'), program, ...args]);
}

/** Unpacks a folder of one of the jars, and gives its path. */
export function unpack(artifact, path) {
  const jar = readdirSync(jarFolder()).find((name) => name.startsWith(artifact));
  const folder = emptyFolder(artifact);
  run('jar', ['xf', join(jarFolder(), jar), path], folder);
  return join(folder, path);
}
