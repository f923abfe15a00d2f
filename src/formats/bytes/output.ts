import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { withFile } from '../file-errors.ts';

/** Takes a stream's bytes, a chunk at a time. The chunk is the sink's to keep. */
export type Sink = (bytes: Buffer) => void;

export const FLUSH_BYTES = 1 << 18;

/** Gathers small pieces of text into chunks. */
export class TextOutput {
  private pending = '';

  constructor(private readonly sink: Sink) {}

  write(text: string): void {
    this.pending += text;
    if (this.pending.length >= FLUSH_BYTES) this.flush();
  }

  flush(): void {
    this.sink(Buffer.from(this.pending));
    this.pending = '';
  }
}

/** Where a path leads, even through a link to a file that is not there yet. */
function destinationOf(path: string): string {
  if (statSync(path, { throwIfNoEntry: false })) return realpathSync(path);
  if (!lstatSync(path, { throwIfNoEntry: false })) return path;
  return destinationOf(resolve(dirname(path), readlinkSync(path)));
}

/** A file's next content. It is written beside the file, which stays whole until `commit` swaps the two. */
class Replacement {
  private readonly file: number;
  private readonly swap: { draft: string; destination: string } | undefined;
  private readonly mode: number | undefined;
  private isOpen = true;

  constructor(private readonly path: string) {
    const existing = this.attempt(() => statSync(path, { throwIfNoEntry: false }));

    // A pipe or a device cannot be swapped, and has no content to lose.
    if (existing && !existing.isFile()) {
      this.file = this.attempt(() => openSync(path, 'w'));
      return;
    }

    if (existing) this.attempt(() => accessSync(path, constants.W_OK));
    const destination = this.attempt(() => destinationOf(path));
    const unique = Math.random().toString(36).slice(2, 10);
    const draft = join(dirname(destination), `.${basename(destination).slice(0, 50)}.${unique}.tmp`);

    this.swap = { draft, destination };
    this.mode = existing?.mode;
    this.file = this.attempt(() => openSync(draft, 'wx', this.mode));
  }

  readonly write: Sink = (bytes) => this.attempt(() => writeFileSync(this.file, bytes));

  /** Gets the content onto the disk, which is the last step that a full disk can fail. */
  finish(): void {
    const { mode } = this;
    if (mode !== undefined) this.attempt(() => fchmodSync(this.file, mode));
    if (this.swap) this.attempt(() => fsyncSync(this.file));
    this.close();
  }

  commit(): void {
    const { swap } = this;
    if (swap) this.attempt(() => renameSync(swap.draft, swap.destination));
  }

  /** Removes the draft, if it was not committed. */
  discard(): void {
    try {
      this.close();
    } catch {
      // On a network disk the failure that brought us here comes again, and has been reported.
    }
    if (this.swap) rmSync(this.swap.draft, { force: true });
  }

  private close(): void {
    if (!this.isOpen) return;
    this.isOpen = false;
    this.attempt(() => closeSync(this.file));
  }

  private attempt<Result>(calls: () => Result): Result {
    return withFile('write', this.path, calls);
  }
}

/** Writes new content for each path, and replaces none of the files unless all were written. */
export function replaceFiles(paths: readonly string[], write: (sinks: Sink[]) => void): void {
  const replacements: Replacement[] = [];
  try {
    for (const path of paths) replacements.push(new Replacement(path));
    write(replacements.map((replacement) => replacement.write));

    for (const replacement of replacements) replacement.finish();
    for (const replacement of replacements) replacement.commit();
  } finally {
    for (const replacement of replacements) replacement.discard();
  }
}
