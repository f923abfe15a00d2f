import { createRequire } from 'node:module';
import type { Inflate } from 'pako';
import { checkInterrupt } from '../../values/interrupt.ts';
import { Malformed } from '../faults.ts';
import { type Chunks, withFullHead } from './input.ts';
import type { Sink } from './output.ts';

/** Deflate packs a thousand bytes into one at best, so this bounds what one step can unpack. */
const STEP_BYTES = 1 << 14;

const load = createRequire(import.meta.url);

/** Node's zlib cannot stream synchronously, and pako can. */
class Unpacker {
  private readonly unpacked: Buffer[] = [];
  private inflater = this.newInflater();

  *unpack(packed: Buffer): Chunks {
    for (let start = 0; start < packed.length; start += STEP_BYTES) {
      checkInterrupt();

      // A gzip file may be several in a row, or be padded with zeros.
      if (this.inflater.ended && packed[start] !== 0) this.inflater = this.newInflater();
      this.inflater.push(packed.subarray(start, start + STEP_BYTES));
      if (this.inflater.err) throw new Malformed(`the gzip data is damaged (${this.inflater.msg})`);

      yield* this.unpacked.splice(0);
    }
  }

  finish(): void {
    if (!this.inflater.ended) throw new Malformed('the gzip data ends too soon, so the file was cut short');
  }

  private newInflater(): Inflate {
    const inflater = new (load('pako') as typeof import('pako')).Inflate();
    inflater.onData = (bytes) =>
      this.unpacked.push(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    return inflater;
  }
}

/** The bytes, unpacked if they are gzipped. */
export function* gunzipped(chunks: Chunks): Chunks {
  let unpacker: Unpacker | undefined;
  let isFirst = true;

  for (const chunk of withFullHead(chunks, 2)) {
    if (isFirst && chunk[0] === 0x1f && chunk[1] === 0x8b) unpacker = new Unpacker();
    isFirst = false;

    if (unpacker) yield* unpacker.unpack(chunk);
    else yield chunk;
  }
  unpacker?.finish();
}

/** Packs each chunk as a gzip member of its own, which every reader of gzip joins up again. */
export function gzipping(sink: Sink): Sink {
  const { gzipSync } = load('node:zlib') as typeof import('node:zlib');
  return (bytes) => sink(gzipSync(bytes));
}
