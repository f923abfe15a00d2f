/** What a client's script may reach outside the graphs: nothing, but for one folder that `io()` can be given. */

import { lstatSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { FileAccess } from '../../formats/graph-files.ts';
import { liesIn } from '../../formats/paths.ts';
import type { Host } from '../../script/host.ts';
import { FileError, QueryError } from '../../values/errors.ts';
import { shortened } from '../refusal.ts';

const MOST_WARNINGS = 10;

const forbidden = (message: string) => new QueryError(message, { exception: 'SecurityException' });

const NO_FILES: FileAccess = {
  resolveFile() {
    throw forbidden('a served script may not use files; --allow-files DIR opens one folder to io()');
  },
};

/** Where a path leads once links are followed, whether or not its last parts exist. */
function destinationOf(path: string): string | undefined {
  try {
    const exists = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
    if (exists) return realpathSync(path);

    const parent = destinationOf(dirname(path));
    return parent && join(parent, basename(path));
  } catch {
    return undefined;
  }
}

function folderAccess(given: string, isReadOnly: boolean): FileAccess {
  if (!statSync(given, { throwIfNoEntry: false })?.isDirectory())
    throw new FileError(`there is no folder ${given}`);

  const folder = realpathSync(given);
  const isInside = (path: string | undefined) => path !== undefined && liesIn(folder, path);

  return {
    resolveFile(name, access) {
      if (access === 'write' && isReadOnly) throw forbidden('a read-only server writes no files');

      // A name may start from where the server was started, or from the folder.
      const path = [resolve(name), resolve(folder, name)].map(destinationOf).find(isInside);
      // A format of several files names them after the path, which for the folder itself would put them beside it.
      if (path === undefined || (path === folder && access === 'write'))
        throw forbidden(`${name} is outside the folder that io() may use`);

      const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
      if (isFolder && !readdirSync(path).every((entry) => isInside(destinationOf(join(path, entry)))))
        throw forbidden(`${name} has a link that leaves the folder that io() may use`);
      return path;
    },
  };
}

export class Sandbox implements Host {
  readonly filesOfIo: FileAccess;
  private warnings: string[] = [];

  constructor(folder: string | undefined, isReadOnly: boolean) {
    this.filesOfIo = folder === undefined ? NO_FILES : folderAccess(folder, isReadOnly);
  }

  resolveFile = NO_FILES.resolveFile;

  print(): void {}

  hint(): void {}

  warn(message: string): void {
    const warning = shortened(message);
    if (this.warnings.length < MOST_WARNINGS && !this.warnings.includes(warning)) this.warnings.push(warning);
  }

  /** Those of the request that has just run. */
  takeWarnings(): string[] {
    return this.warnings.splice(0);
  }
}
