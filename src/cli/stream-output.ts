import { writeSync } from 'node:fs';
import type { Output } from '../shell/output.ts';

const BUFFER_SIZE = 64 * 1024;
const RETRY_MILLISECONDS = 2;
const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

/** Blocking writes, so that a slow reader holds the query back instead of filling memory. */
function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);

  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // In a worker this ends the thread, which the main thread takes for a quiet end of the run.
      if (code === 'EPIPE') process.exit(0);
      if (code !== 'EAGAIN') throw error;
      Atomics.wait(neverSignalled, 0, 0, RETRY_MILLISECONDS);
    }
  }
}

/** The process's standard output and error. */
export class StreamOutput implements Output {
  private buffered = '';

  write(text: string): void {
    this.buffered += text;
    if (this.buffered.length >= BUFFER_SIZE) this.flush();
  }

  writeError(text: string): void {
    this.flush();
    writeAll(2, text);
  }

  flush(): void {
    const text = this.buffered;
    this.buffered = '';
    writeAll(1, text);
  }
}
