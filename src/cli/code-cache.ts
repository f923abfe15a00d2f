/** Where V8's bytecode for a bundle is kept. */
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { cacheFolder } from '../shell/folders.ts';

const KEPT_MILLIS = 30 * 24 * 3_600_000;

/**
 * A checkout has the one that its build made. A package has none, as a cache suits only one Node and one kind of
 * processor, so its first run makes one among the user's files.
 */
export function cacheFileOf(bundle: string, isBuilding: boolean): string {
  const beside = `${bundle}.cache`;
  if (isBuilding || existsSync(beside)) return beside;

  // V8 itself tells a stale cache only by the length of the source.
  const { size, ctimeMs } = statSync(bundle);
  return join(
    cacheFolder(),
    `${[basename(bundle), process.version, process.arch, size, ctimeMs].join('-')}.cache`,
  );
}

function removeOld(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name)))
    if (basename(path).includes('.cache') && Date.now() - statSync(path).mtimeMs > KEPT_MILLIS) rmSync(path);
}

export function saveCache(file: string, bytes: Buffer): void {
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(draft, bytes);
    renameSync(draft, file);
    if (dirname(file) === cacheFolder()) removeOld(cacheFolder());
  } catch {
    // With nowhere to write, gremsh only starts more slowly.
  }
}
