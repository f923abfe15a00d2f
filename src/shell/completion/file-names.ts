import { type Dirent, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { expandHome } from '../folders.ts';
import type { Described } from './catalog.ts';

/** The entries of the folder that a partly typed path lies in. Folders end in a slash. */
export function filesBeside(path: string): { folder: string; entries: Described[] } {
  const folder = path.slice(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf(sep)) + 1);
  const place = expandHome(folder) || '.';
  const showsHidden = path.startsWith('.', folder.length);

  const isFolder = (entry: Dirent) =>
    (entry.isSymbolicLink()
      ? statSync(join(place, entry.name), { throwIfNoEntry: false })
      : entry
    )?.isDirectory();

  try {
    const entries = readdirSync(place, { withFileTypes: true })
      .filter(({ name }) => showsHidden || !name.startsWith('.'))
      .map((entry) => ({ name: isFolder(entry) ? `${entry.name}/` : entry.name, note: '' }));
    return { folder, entries };
  } catch {
    return { folder, entries: [] };
  }
}
