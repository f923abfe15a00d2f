/** Why a file could not be read or written, in the same words wherever that happens. */

import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { Cancelled, GremshError } from '../values/errors.ts';
import { closestWord } from '../values/suggest.ts';
import { LocatedError, quoted } from './faults.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ERR_FS_EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export const codeOf = (error: unknown) =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);

  const { errno = 0 }: NodeJS.ErrnoException = error;
  return REASONS[codeOf(error)] ?? getSystemErrorMap().get(errno)?.[1] ?? error.message;
}

/** Proposes the file that a missing one is a misspelling of, or the same name with an extension. */
export function similarFileHint(path: string): string | undefined {
  const name = basename(path);
  try {
    const names = readdirSync(dirname(path));
    const meant = names.find((other) => other.startsWith(`${name}.`)) ?? closestWord(name, names);
    return meant && `did you mean ${path.slice(0, path.lastIndexOf(name))}${meant}?`;
  } catch {
    return undefined;
  }
}

/** Does something with a file, and words its failure as "cannot read x.json: permission denied". */
export function withFile<Result>(
  action: 'read' | 'write' | 'remove',
  path: string,
  work: () => Result,
): Result {
  if (path.includes('\0')) throw new LocatedError(`cannot ${action} ${quoted(path)}: it is not a file name`);

  try {
    return work();
  } catch (cause) {
    if (cause instanceof Cancelled || cause instanceof LocatedError) throw cause;

    const isMissing = codeOf(cause) === 'ENOENT';
    const ownHint = cause instanceof GremshError ? cause.hint : undefined;
    throw new LocatedError(`cannot ${action} ${path}: ${reasonOf(cause)}`, {
      cause,
      hint: isMissing && action === 'read' ? similarFileHint(path) : ownHint,
      exception: isMissing ? 'FileNotFoundException' : 'IOException',
    });
  }
}

export function readBytes(path: string): Buffer {
  return withFile('read', path, () => readFileSync(path));
}
