/** The types that GraphSON writes as one number or one string, for both the encoder and the decoder. */
import { Binary } from '../../values/binary.ts';
import { TEXTUAL_TYPES, TextualValue, Timestamp } from '../../values/carried.ts';
import { Character } from '../../values/character.ts';
import { DateTime, JavaDate, MAX_EPOCH_MILLIS } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import { textOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import { SCALAR_PARSERS, type ScalarParser } from '../scalars.ts';

export interface ScalarType {
  /** As `typeNameOf` gives it. */
  readonly name: string;
  /** Its `@type` in versions 2 and 3. */
  readonly tag: string;
  /** Its class in version 1. */
  readonly javaClass: string;
  readonly parse: ScalarParser;
  /** Gives JSON. */
  readonly write: (value: Value) => string;
}

const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

const asString = (value: Value) => JSON.stringify(textOf(value));
const asMillis = (value: Value) => String((value as JavaDate).epochMillis);
const asBase64 = (value: Value) => `"${(value as Binary).bytes.toString('base64')}"`;

function asNumber(value: Value): string {
  const text = textOf(value);
  return text === 'NaN' || text.endsWith('Infinity') ? `"${text}"` : text;
}

function type(
  name: string,
  tag: string,
  javaClass: string,
  parse: ScalarParser,
  write = asString,
): ScalarType {
  return { name, tag, javaClass, parse, write };
}

function numeric(name: keyof typeof SCALAR_PARSERS, tag: string): ScalarType {
  return type(
    name,
    tag,
    `java.${name.startsWith('Big') ? 'math' : 'lang'}.${name}`,
    SCALAR_PARSERS[name],
    asNumber,
  );
}

function fromMillis(Kind: typeof JavaDate): ScalarParser {
  return (text) =>
    /^-?\d+$/.test(text) && Math.abs(Number(text)) <= MAX_EPOCH_MILLIS ? new Kind(Number(text)) : undefined;
}

function fromBase64(kind: Binary['type']): ScalarParser {
  return (text) => (BASE64.test(text) ? new Binary(Buffer.from(text, 'base64'), kind) : undefined);
}

const SCALAR_TYPES: readonly ScalarType[] = [
  numeric('Integer', 'g:Int32'),
  numeric('Long', 'g:Int64'),
  numeric('Float', 'g:Float'),
  numeric('Double', 'g:Double'),
  numeric('Byte', 'gx:Byte'),
  numeric('Short', 'gx:Int16'),
  numeric('BigInteger', 'gx:BigInteger'),
  numeric('BigDecimal', 'gx:BigDecimal'),
  type('Date', 'g:Date', 'java.util.Date', fromMillis(JavaDate), asMillis),
  type('Timestamp', 'g:Timestamp', 'java.sql.Timestamp', fromMillis(Timestamp), asMillis),
  type('UUID', 'g:UUID', 'java.util.UUID', Uuid.parse),
  type('Character', 'gx:Char', 'java.lang.Character', (text) =>
    text.length === 1 ? new Character(text) : undefined,
  ),
  // The two share a tag, which reads as the later one.
  type('byte[]', 'gx:ByteBuffer', '[B', fromBase64('byte[]'), asBase64),
  type('ByteBuffer', 'gx:ByteBuffer', 'java.nio.HeapByteBuffer', fromBase64('ByteBuffer'), asBase64),
  type('OffsetDateTime', 'gx:OffsetDateTime', 'java.time.OffsetDateTime', DateTime.parse),
  type('Duration', 'gx:Duration', 'java.time.Duration', Duration.parse),
  ...TEXTUAL_TYPES.map((name) => {
    const javaClass = `java.${name === 'InetAddress' || name === 'URI' ? 'net' : 'time'}.${name}`;
    return type(name, `gx:${name}`, javaClass, (text) => new TextualValue(name, text));
  }),
];

const indexedBy = (field: 'name' | 'tag' | 'javaClass') =>
  new Map(SCALAR_TYPES.map((one) => [one[field], one]));

export const SCALARS_BY_NAME = indexedBy('name');
export const SCALARS_BY_TAG = indexedBy('tag');
export const SCALARS_BY_CLASS = indexedBy('javaClass');
