import { writeSync } from 'node:fs';
import { codeOf, reasonOf } from '../formats/file-errors.ts';
import { ExitStatus } from '../shell/exit-status.ts';
import type { Output, Screen } from '../shell/output.ts';

const BUFFER_SIZE = 64 * 1024;
const RETRY_MILLISECONDS = 2;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** In a worker, exiting ends the thread; the main thread follows with the same status. */
function giveUp(descriptor: number, error: unknown): never {
  const isReaderGone = ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error));
  if (!isReaderGone && descriptor === 1) writeAll(2, `error: cannot write the results: ${reasonOf(error)}\n`);
  process.exit(isReaderGone && descriptor === 1 ? ExitStatus.ok : ExitStatus.failed);
}

/** Blocking writes, so that a slow reader holds the query back instead of filling memory. */
function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);

  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') giveUp(descriptor, error);
      Atomics.wait(neverSignalled, 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** The process's standard output and error, written straight from the worker. */
export class StreamOutput implements Output {
  private buffered = '';

  constructor(
    readonly screen: Screen | undefined,
    readonly errorScreen: Screen | undefined,
  ) {}

  write(text: string): void {
    this.buffered += text;
    if (this.screen || this.buffered.length >= BUFFER_SIZE) this.flush();
  }

  writeError(text: string): void {
    this.flush();
    writeAll(2, text);
  }

  flush(): void {
    if (this.buffered === '') return;

    const text = this.buffered;
    this.buffered = '';
    writeAll(1, text);
  }
}
