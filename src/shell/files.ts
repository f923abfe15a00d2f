import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { FileError, GremshError } from '../values/errors.ts';
import { closestWord } from '../values/suggest.ts';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  ENOSPC: 'the disk is full',
  EROFS: 'the disk is read-only',
};

export const codeOf = (error: unknown) =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

export function reasonOf(error: unknown): string {
  return REASONS[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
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

/** Does something with a file, and says in plain words why that failed. */
export function withFile<Result>(action: 'read' | 'write', path: string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    const isMissing = action === 'read' && codeOf(cause) === 'ENOENT';
    const hint = cause instanceof GremshError ? cause.hint : isMissing ? similarFileHint(path) : undefined;
    throw new FileError(`cannot ${action} ${path}: ${reasonOf(cause)}`, { cause, hint });
  }
}

export function readBytes(path: string): Buffer {
  return withFile('read', path, () => readFileSync(path));
}
