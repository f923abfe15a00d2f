import { isUtf8 } from 'node:buffer';
import { FileError } from '../values/errors.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

const ADVICE = 'save it as UTF-8';

/** Without a mark, UTF-16 shows in the zero byte beside each ASCII character. */
function encodingOf(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  const sample = bytes.subarray(0, 1024);
  const mostlyZero = (parity: number) =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length > sample.length / 4;
  return mostlyZero(1) ? 'utf-16le' : mostlyZero(0) ? 'utf-16be' : 'utf-8';
}

function decode(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const buffer = Buffer.from(bytes);

  if (encoding !== 'utf-8') {
    if (buffer.length % 2 === 1)
      throw new FileError('the text is UTF-16 that ends in half a character', { hint: ADVICE });
    return (encoding === 'utf-16be' ? buffer.swap16() : buffer).toString('utf16le');
  }
  if (isUtf8(buffer)) return buffer.toString();

  const lines = buffer.toString('latin1').split(/\r\n?|\n/);
  const line = lines.findIndex((text) => !isUtf8(Buffer.from(text, 'latin1'))) + 1;
  throw new FileError(`line ${line} is not UTF-8`, {
    hint: `it may be in a code page such as Windows-1252; ${ADVICE}`,
  });
}

/** The text of UTF-8 or UTF-16, without its byte-order mark. */
export function decodeUnicode(bytes: Uint8Array): string {
  return decode(bytes).replace(/^\ufeff+/, '');
}

/** A script's text from UTF-8 or UTF-16, with no byte-order mark and with `\n` for every line break. */
export function decodeScript(bytes: Uint8Array): string {
  const text = decodeUnicode(bytes);
  if (text.includes('\0'))
    throw new FileError('this is not UTF-8 or UTF-16 text', { hint: `if it is a script, ${ADVICE}` });

  return text.replace(/\r+\n|\r/g, '\n');
}
