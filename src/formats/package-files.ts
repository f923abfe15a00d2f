import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** A file that comes with gremsh. This module lies two folders below the package's root, and a bundle one. */
export function packageFile(...parts: string[]): string {
  const parent = dirname(dirname(fileURLToPath(import.meta.url)));
  const root = existsSync(join(parent, 'samples')) ? parent : dirname(parent);
  return join(root, ...parts);
}
