import type { Source } from '../../grammar/span.ts';
import { decodeScript } from '../formats/source-text.ts';
import type { Shell } from './shell.ts';
import { StatementReader } from './statement-reader.ts';

const LINE_FEED = 0x0a;

/** A script that arrives in pieces. Each statement runs as soon as it is known to be whole. */
export class ScriptInput {
  private readonly reader: StatementReader;
  private undecoded: Uint8Array[] = [];
  private isUtf16: boolean | undefined = undefined;

  constructor(
    private readonly shell: Shell,
    file?: string,
  ) {
    this.reader = new StatementReader(file, { language: shell.options.language });
  }

  /** Whole lines. */
  addText(text: string): void {
    for (const line of text.replace(/\r?\n$/, '').split(/\r\n?|\n/)) {
      if (this.shell.mustStop) return;
      this.run(this.reader.push(line));
    }
  }

  addBytes(bytes: Uint8Array): void {
    // In UTF-16 a byte does not tell where a line ends, so such input is decoded when all of it is here.
    this.isUtf16 ??= bytes[0] >= 0xfe || bytes.subarray(0, 4).includes(0);
    const wholeLines = this.isUtf16 ? 0 : bytes.lastIndexOf(LINE_FEED) + 1;

    if (wholeLines > 0) this.decode([...this.undecoded.splice(0), bytes.subarray(0, wholeLines)]);
    if (wholeLines < bytes.length) this.undecoded.push(bytes.subarray(wholeLines));
  }

  /** No more input is ready, so a whole statement stops waiting for a line that might continue it. */
  pause(): void {
    if (this.undecoded.length === 0) this.run(this.reader.takeComplete());
  }

  end(): void {
    if (this.undecoded.length > 0) this.decode(this.undecoded.splice(0));
    this.run(this.reader.finish());
  }

  private decode(pieces: Uint8Array[]): void {
    this.addText(decodeScript(Buffer.concat(pieces)));
  }

  private run(source: Source | undefined): void {
    if (source && !this.shell.mustStop) this.shell.run(source);
  }
}
