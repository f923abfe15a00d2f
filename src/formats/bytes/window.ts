import { Malformed } from '../faults.ts';
import { MAX_TOKEN_BYTES, TOO_LONG } from '../limits.ts';
import type { Chunks } from './input.ts';

const SHORT_TOKEN_BYTES = 4096;

/** The part of a stream that a parser is looking at. Parsers extend it, and scan `bytes` from `position`. */
export abstract class ByteWindow {
  protected bytes: Buffer = Buffer.alloc(0);
  protected position = 0;
  private dropped = 0;

  constructor(private readonly chunks: Chunks) {}

  /** How far into the stream the parser is. */
  get offset(): number {
    return this.dropped + this.position;
  }

  /** The bytes from an earlier offset up to here, if they are still in the window. */
  bytesFrom(offset: number): Buffer | undefined {
    return offset < this.dropped ? undefined : this.bytes.subarray(offset - this.dropped, this.position);
  }

  /** Drops the bytes before `position` and takes in more. Says whether there were any. */
  protected extend(): boolean {
    const kept = this.bytes.subarray(this.position);
    if (kept.length > MAX_TOKEN_BYTES) throw new Malformed(`a value is ${TOO_LONG}`);

    // Doubling keeps a long token, which is scanned again after each extension, linear in all.
    const pieces = [kept];
    let added = 0;
    while (added === 0 || (added < kept.length && kept.length + added <= MAX_TOKEN_BYTES)) {
      const next = this.chunks.next();
      if (next.done) break;
      pieces.push(next.value);
      added += next.value.length;
      if (kept.length < SHORT_TOKEN_BYTES && added > 0) break;
    }
    if (added === 0) return false;

    this.bytes = Buffer.concat(pieces);
    this.dropped += this.position;
    this.position = 0;
    return true;
  }

  /** Makes sure of `length` bytes from `position`, and says whether the stream has so many. */
  protected require(length: number): boolean {
    while (this.bytes.length - this.position < length) {
      if (!this.extend()) return false;
    }
    return true;
  }
}
