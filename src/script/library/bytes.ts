/** Text as bytes: character sets, Base64, hex and digests. */

import { Binary } from '../../values/binary.ts';
import { digestOf } from '../../values/crypto.ts';
import { byte } from '../../values/numbers.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { failure } from '../runtime/exceptions.ts';
import { type Argument, instance, position, text } from './arguments.ts';
import { checkListLength, NEW_ITEM } from './limits.ts';
import { replaceEach } from './long-text.ts';

const ENCODINGS = new Map<string, BufferEncoding>([
  ['UTF8', 'utf8'],
  ['USASCII', 'ascii'],
  ['ASCII', 'ascii'],
  ['ISO88591', 'latin1'],
  ['LATIN1', 'latin1'],
  ['UTF16LE', 'utf16le'],
]);

const UNWRITABLE = new Map<BufferEncoding, RegExp>([
  ['ascii', /\P{ASCII}/gu],
  ['latin1', /[\u0100-\u{10ffff}]/gu],
]);

const unknownCharset = (name: string) =>
  failure('IOException', `the character set ${name} is not supported here`);
const encodingOf = (name: string) => ENCODINGS.get(name.toUpperCase().replace(/[-_]/g, ''));

export function encodeText(content: string, charset: Argument = 'UTF-8'): Buffer {
  const encoding = encodingOf(text(charset));
  if (!encoding) throw unknownCharset(text(charset));

  // Java writes a question mark for what the character set lacks, where Node would write the lowest byte.
  const lacking = UNWRITABLE.get(encoding);
  return Buffer.from(lacking ? replaceEach(content, lacking, () => '?') : content, encoding);
}

export function decodeText(bytes: Buffer, charset: Argument = 'UTF-8'): string {
  const name = text(charset);
  const encoding = encodingOf(name);
  if (encoding) return bytes.toString(encoding);

  try {
    return new TextDecoder(name).decode(bytes);
  } catch {
    throw unknownCharset(name);
  }
}

const digest = (content: string | Buffer, algorithm: string) => digestOf(algorithm, content).toString('hex');

export const binaryMethods = methodTable((value) => value instanceof Binary, {
  size: (self) => self.bytes.length,
  getLength: (self) => self.bytes.length,
  getAt: (self, [index]) => byte(self.bytes[position(index, self.bytes.length)]),
  toList({ bytes }) {
    checkListLength(bytes.length, NEW_ITEM);
    return Array.from(bytes, byte);
  },
  array: (self) => new Binary(self.bytes, 'byte[]'),
  encodeBase64: (self) => self.bytes.toString('base64'),
  encodeHex: (self) => self.bytes.toString('hex'),
  md5: (self) => digest(self.bytes, 'md5'),
  sha256: (self) => digest(self.bytes, 'sha256'),
});

export const encodedTextMethods = methodTable((value) => typeof value === 'string', {
  decodeBase64: (self) => new Binary(Buffer.from(self, 'base64'), 'byte[]'),
  decodeHex: (self) => new Binary(Buffer.from(self, 'hex'), 'byte[]'),
  md5: (self) => digest(self, 'md5'),
  sha256: (self) => digest(self, 'sha256'),
});

export const byteClasses: ClassDefinition[] = [
  { name: 'ByteBuffer', methods: { wrap: ([array]) => new Binary(instance(Binary, 'bytes', array).bytes) } },
  {
    name: 'StandardCharsets',
    constants: { UTF_8: 'UTF-8', US_ASCII: 'US-ASCII', ISO_8859_1: 'ISO-8859-1', UTF_16LE: 'UTF-16LE' },
  },
];
