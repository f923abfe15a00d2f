import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { checkInterrupt } from '../../values/interrupt.ts';
import { withFile } from '../file-errors.ts';

const CHUNK_BYTES = 1 << 16;

/** A stream of bytes. A chunk belongs to whoever takes it. */
export type Chunks = Generator<Buffer, void>;

/** Bytes that can be read from the start any number of times: once to tell the format, twice more for CSV. */
export interface Input {
  /** What messages call it. */
  readonly name: string;
  readonly size: number;
  chunks(): Chunks;
}

function* fileChunks(path: string): Chunks {
  const file = withFile('read', path, () => openSync(path, 'r'));
  try {
    for (;;) {
      checkInterrupt();
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = withFile('read', path, () => readSync(file, chunk));
      if (length === 0) return;
      yield chunk.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}

export function memoryInput(name: string, pieces: readonly Buffer[]): Input {
  return {
    name,
    size: pieces.reduce((sum, piece) => sum + piece.length, 0),
    *chunks() {
      yield* pieces;
    },
  };
}

export function fileInput(path: string): Input {
  const stats = withFile('read', path, () => statSync(path));

  // A pipe can be read only once, so it is kept.
  if (stats.isFIFO())
    return memoryInput(
      path,
      Array.from(fileChunks(path), (chunk) => Buffer.from(chunk)),
    );
  return { name: path, size: stats.size, chunks: () => fileChunks(path) };
}

/** The same bytes, with at least `length` of them in the first chunk if there are so many. */
export function* withFullHead(chunks: Chunks, length: number): Chunks {
  let head: Buffer | undefined = Buffer.alloc(0);

  for (const chunk of chunks) {
    if (!head) {
      yield chunk;
      continue;
    }

    head = head.length === 0 ? chunk : Buffer.concat([head, chunk]);
    if (head.length < length) continue;
    yield head;
    head = undefined;
  }
  if (head?.length) yield head;
}

/** The first `length` bytes, or all if there are fewer. It ends the stream. */
export function headOf(chunks: Chunks, length: number): Buffer {
  for (const chunk of withFullHead(chunks, length)) return chunk.subarray(0, length);
  return Buffer.alloc(0);
}
