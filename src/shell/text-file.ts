import { closeSync, openSync, writeFileSync } from 'node:fs';
import { withFile } from '../formats/file-errors.ts';

const BUFFER_SIZE = 64 * 1024;

/** A file that text is written to, a statement at a time. */
export class TextFile {
  private readonly descriptor: number;
  private buffered = '';

  constructor(
    readonly path: string,
    mode: 'replace' | 'append',
  ) {
    this.descriptor = withFile('write', path, () => openSync(path, mode === 'append' ? 'a' : 'w'));
  }

  write(text: string): void {
    this.buffered += text;
    if (this.buffered.length >= BUFFER_SIZE) this.flush();
  }

  flush(): void {
    const text = this.buffered;
    this.buffered = '';
    if (text !== '') withFile('write', this.path, () => writeFileSync(this.descriptor, text));
  }

  close(): void {
    try {
      this.flush();
    } finally {
      closeSync(this.descriptor);
    }
  }
}
