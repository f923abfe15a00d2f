/** Turns text in any encoding into UTF-8, so that the parsers know only that. */
import { isAscii, isUtf8 } from 'node:buffer';
import { Malformed, quoted } from '../faults.ts';
import { type Chunks, withFullHead } from './input.ts';

const HEAD_BYTES = 256;
const XML_ENCODING = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)/;
const SAVE_AS_UTF8 = 'save the file as UTF-8';

/**
 * What other code pages look like when read as Windows-1252: unassigned bytes, whole words of accented letters,
 * a symbol or a capital inside a word.
 */
const NOT_WESTERN =
  /[\x80-\x9f¤¥¦¨¬¯¸ƒ†‡ˆ‰˜]|[À-ÖØ-öø-ÿ]{4}|\p{L}[‚„‹¡-£§©±-³¶¹¼-¿×÷]\p{L}|\p{Ll}[‚¹À-ÖØ-ÞŠŒŽŸ]/u;

export interface Decoding {
  /** For a file with no byte-order mark; any name that TextDecoder knows. */
  encoding?: string;
  note?(message: string): void;
}

type Converter = (chunk: Buffer, isLast: boolean) => Buffer;

function converterFrom(encoding: string): Converter {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding.replace(/^cp-?(125\d)$/i, 'windows-$1'), { fatal: true });
  } catch {
    throw new Malformed(`the encoding ${quoted(encoding)} is not supported`, SAVE_AS_UTF8);
  }

  return (chunk, isLast) => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: !isLast }));
    } catch {
      throw new Malformed(`the text is not valid ${encoding.toUpperCase()}`, SAVE_AS_UTF8);
    }
  };
}

/** The number of bytes at the end that begin a character without finishing it. */
function unfinishedBytes(bytes: Buffer): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back];
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? back : 0;
  }
  return 0;
}

/** Checks UTF-8. If the first bytes beyond ASCII are not UTF-8, and read well as Windows-1252, it takes that. */
class UnmarkedText {
  private carried = Buffer.alloc(0);
  private western: Converter | undefined = undefined;

  constructor(
    private isKnownUtf8: boolean,
    private readonly note?: (message: string) => void,
  ) {}

  *convert(chunk: Buffer, isLast: boolean): Chunks {
    const joined = this.carried.length === 0 ? chunk : Buffer.concat([this.carried, chunk]);
    const bytes = joined.subarray(0, joined.length - (isLast ? 0 : unfinishedBytes(joined)));
    this.carried = Buffer.from(joined.subarray(bytes.length));

    if (isAscii(bytes)) {
      yield bytes;
    } else if (!this.western && isUtf8(bytes)) {
      this.isKnownUtf8 = true;
      yield bytes;
    } else {
      yield* this.convertByLine(bytes);
    }
  }

  /** Hands on each good line before it refuses a bad one, so that the parser's line number is the right one. */
  private *convertByLine(bytes: Buffer): Chunks {
    for (let start = 0; start < bytes.length; ) {
      const end = bytes.indexOf('\n', start) + 1 || bytes.length;
      yield this.convertLine(bytes.subarray(start, end));
      start = end;
    }
  }

  private convertLine(line: Buffer): Buffer {
    if (isAscii(line)) return line;

    if (isUtf8(line)) {
      if (this.western) throw new Malformed('the file mixes UTF-8 with another encoding', SAVE_AS_UTF8);
      this.isKnownUtf8 = true;
      return line;
    }
    if (this.isKnownUtf8)
      throw new Malformed('the encoding is UTF-8 up to here, and then is not', SAVE_AS_UTF8);

    const isFirst = !this.western;
    this.western ??= converterFrom('windows-1252');
    const converted = this.western(line, false);
    if (NOT_WESTERN.test(converted.toString())) {
      throw new Malformed(
        'the encoding is not UTF-8, and the file does not say which code page it is',
        SAVE_AS_UTF8,
      );
    }

    if (isFirst) this.note?.('the encoding is not UTF-8, so it was read as Windows-1252');
    return converted;
  }
}

/** The encoding that a byte-order mark shows, or the zero bytes of UTF-16 text that starts in ASCII. */
function markedEncoding(head: Buffer): string | undefined {
  const start = head.toString('latin1', 0, 4);
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (/^(\xff\xfe\0\0|\0\0\xfe\xff|[^\0]\0\0\0|\0\0\0[^\0])/.test(start)) return 'utf-32';
  if (/^(\xff\xfe|[^\0]\0[^\0]\0)/.test(start)) return 'utf-16le';
  return /^(\xfe\xff|\0[^\0]\0[^\0])/.test(start) ? 'utf-16be' : undefined;
}

function declaredEncoding(head: Buffer): string | undefined {
  const declared = XML_ENCODING.exec(head.toString('latin1', 0, HEAD_BYTES))?.[1];

  // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
  return declared && /^utf-?(16|32)/i.test(declared) ? undefined : declared;
}

export function* asUtf8(chunks: Chunks, { encoding, note }: Decoding = {}): Chunks {
  let convert: ((chunk: Buffer, isLast: boolean) => Iterable<Buffer>) | undefined;

  for (let chunk of withFullHead(chunks, HEAD_BYTES)) {
    if (!convert) {
      const marked = markedEncoding(chunk);
      const stated = marked ?? encoding ?? declaredEncoding(chunk);
      if (marked === 'utf-8') chunk = chunk.subarray(3);

      if (stated === undefined || /^utf-?8$/i.test(stated)) {
        const text = new UnmarkedText(marked !== undefined, note);
        convert = (bytes, isLast) => text.convert(bytes, isLast);
      } else {
        const converter = converterFrom(stated);
        convert = (bytes, isLast) => [converter(bytes, isLast)];
      }
    }
    yield* convert(chunk, false);
  }
  if (convert) yield* convert(Buffer.alloc(0), true);
}
