import { asUtf8, type Decoding } from './bytes/encoding.ts';
import { gunzipped } from './bytes/gzip.ts';
import { type Chunks, headOf, type Input } from './bytes/input.ts';
import { located, Malformed } from './faults.ts';

/** An input as the readers want it: unpacked, and if it is text, in UTF-8. */
export class Source {
  private readonly opened: Chunks[] = [];

  /** @param onProgress told the size of each chunk that a reader takes from the input */
  constructor(
    private readonly input: Input,
    private readonly decoding: Decoding = {},
    private readonly onProgress?: (bytes: number) => void,
  ) {}

  get name(): string {
    return this.input.name;
  }

  bytes(): Chunks {
    const chunks = gunzipped(this.counted());
    this.opened.push(chunks);
    return chunks;
  }

  text(): Chunks {
    return asUtf8(this.bytes(), this.decoding);
  }

  firstBytes(length: number): Buffer {
    return headOf(gunzipped(this.input.chunks()), length);
  }

  /** The start of the text. It stops short of any fault, which is for a reader to meet and give a line to. */
  head(length: number): string {
    const pieces: Buffer[] = [];
    let taken = 0;

    try {
      for (const chunk of asUtf8(gunzipped(this.input.chunks()), { encoding: this.decoding.encoding })) {
        pieces.push(chunk);
        taken += chunk.length;
        if (taken >= length) break;
      }
    } catch (error) {
      if (!(error instanceof Malformed) || taken === 0) throw located(error, `${this.name}, line 1`);
    }
    return Buffer.concat(pieces).toString('utf8', 0, length);
  }

  /** Closes the file under any reading that stopped before the end. */
  close(): void {
    for (const chunks of this.opened.splice(0)) chunks.return();
  }

  private *counted(): Chunks {
    for (const chunk of this.input.chunks()) {
      this.onProgress?.(chunk.length);
      yield chunk;
    }
  }
}
