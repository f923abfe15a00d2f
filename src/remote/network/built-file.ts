import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** The path of a file in dist/, which is found the same way from a bundle and from the sources. */
export function builtFile(name: string): string {
  const places = ['./', '../dist/', '../../../dist/'].map(
    (folder) => new URL(folder + name, import.meta.url),
  );
  const file = places.find((place) => existsSync(place));
  if (!file) throw new Error(`dist/${name} has not been built`);
  return fileURLToPath(file);
}
