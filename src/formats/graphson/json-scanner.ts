import { tick } from '../../values/interrupt.ts';
import { textAt } from '../bytes/strings.ts';
import { ByteWindow } from '../bytes/window.ts';
import { Malformed, quoted } from '../faults.ts';
import { MAX_DEPTH, MAX_DIGITS, MAX_MEMBERS, TOO_DEEP, TOO_MANY_DIGITS } from '../limits.ts';
import { type Json, JsonNumber, JsonObject } from './json.ts';

const TAB = 0x09;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const ZERO = 0x30;
const NINE = 0x39;
const COLON = 0x3a;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const CLOSE_BRACE = 0x7d;
export const OPEN_BRACKET = 0x5b;
export const OPEN_BRACE = 0x7b;
export const END = -1;

/** GraphSON wraps each level of a value in a level of its own, inside the vertex's few. */
const MAX_JSON_DEPTH = 2 * MAX_DEPTH + 16;

/** Python writes the numbers that JSON lacks as bare words. */
const NUMBER = /^(-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?|NaN|-?Infinity)$/;
const WORDS = new Map<string, Json>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const IS_WORD_BYTE = new Uint8Array(256).map((_, byte) => Number(/[\w.+-]/.test(String.fromCharCode(byte))));

/** Reads JSON from a stream: a whole value at a time, or member by member where a value is too large for that. */
export class JsonScanner extends ByteWindow {
  line = 1;
  private depth = 0;

  /** The first byte of the next token, or END. */
  peek(): number {
    do {
      const { bytes } = this;
      for (; this.position < bytes.length; this.position++) {
        const byte = bytes[this.position];
        if (byte > SPACE) return byte;
        if (byte === NEWLINE) this.line++;
        else if (byte !== SPACE && byte !== TAB && byte !== RETURN) return byte;
      }
    } while (this.extend());
    return END;
  }

  value(): Json {
    const first = this.peek();
    if (first === QUOTE) return this.string();
    if (first === OPEN_BRACE) return this.object();
    return first === OPEN_BRACKET ? this.array() : this.word();
  }

  /** Steps into the array or object that `peek` has shown, and says whether it has members. */
  enter(): boolean {
    if (++this.depth > MAX_JSON_DEPTH) throw new Malformed(`values are ${TOO_DEEP}`);

    const closing = this.bytes[this.position++] === OPEN_BRACE ? CLOSE_BRACE : CLOSE_BRACKET;
    return !this.leaves(closing);
  }

  /** After an array's item: says whether another follows, and leaves the array if not. */
  hasNextItem(): boolean {
    return this.continues(CLOSE_BRACKET);
  }

  hasNextKey(): boolean {
    return this.continues(CLOSE_BRACE);
  }

  key(): string {
    if (this.peek() !== QUOTE) throw this.unexpected('a name in double quotes');
    const key = this.string();

    if (this.peek() !== COLON) throw this.unexpected("':'");
    this.position++;
    return key;
  }

  unexpected(expected: string): Malformed {
    if (this.peek() === END) return new Malformed('the JSON ends too soon');

    const rest = this.bytes.toString('utf8', this.position, this.position + 20).split(/[\r\n]/)[0];
    return new Malformed(`expected ${expected}, found ${quoted(rest)}`);
  }

  private leaves(closing: number): boolean {
    if (this.peek() !== closing) return false;

    this.position++;
    this.depth--;
    return true;
  }

  private continues(closing: number): boolean {
    if (this.peek() === COMMA) {
      this.position++;
      return true;
    }

    if (!this.leaves(closing)) throw this.unexpected(`',' or '${String.fromCharCode(closing)}'`);
    return false;
  }

  private object(): JsonObject {
    if (!this.enter()) return new JsonObject();

    // Most objects are a type and a value. Literals make arrays of the right size, where `push` makes room for 17.
    const firstKey = this.key();
    const firstValue = this.value();
    if (!this.hasNextKey()) return new JsonObject([firstKey], [firstValue]);

    const object = new JsonObject([firstKey, this.key()], [firstValue, this.value()]);
    while (this.hasNextKey()) {
      this.checkSize(object.keys.push(this.key()));
      object.values.push(this.value());
    }
    return object;
  }

  private array(): Json[] {
    const items: Json[] = [];
    for (let hasMore = this.enter(); hasMore; hasMore = this.hasNextItem())
      this.checkSize(items.push(this.value()));
    return items;
  }

  private checkSize(members: number): void {
    tick();
    if (members > MAX_MEMBERS)
      throw new Malformed(`a value has more than the limit of ${MAX_MEMBERS} members`);
  }

  private string(): string {
    do {
      const { bytes, position: start } = this;
      let isPlain = true;

      for (let at = start + 1; at < bytes.length; at++) {
        const byte = bytes[at];
        if (byte === QUOTE) {
          this.position = at + 1;
          return isPlain ? textAt(bytes, start + 1, at) : unescaped(bytes.toString('utf8', start, at + 1));
        }

        if (byte === BACKSLASH) at++;
        if (byte === BACKSLASH || byte < SPACE) isPlain = false;
        if (byte === NEWLINE) throw new Malformed('a string has no closing quote');
      }
    } while (this.extend());
    throw new Malformed('the JSON ends too soon');
  }

  /** A number, `true`, `false` or `null`. */
  private word(): Json {
    let length = 0;
    let digits = 0;
    let number = 0;

    for (; this.position + length < this.bytes.length || this.extend(); length++) {
      const byte = this.bytes[this.position + length];
      if (IS_WORD_BYTE[byte] === 0) break;
      if (length > MAX_DIGITS) throw new Malformed(TOO_MANY_DIGITS);

      if (byte >= ZERO && byte <= NINE && digits < 9) {
        number = number * 10 + byte - ZERO;
        digits++;
      }
    }

    const isSmallInteger =
      digits === length && (length === 1 || (length > 1 && this.bytes[this.position] !== ZERO));
    const value = isSmallInteger
      ? number
      : this.otherWord(textAt(this.bytes, this.position, this.position + length));
    this.position += length;
    return value;
  }

  private otherWord(text: string): Json {
    const value = NUMBER.test(text) ? new JsonNumber(text) : WORDS.get(text);
    if (value === undefined) throw this.unexpected('a JSON value');
    return value;
  }
}

function unescaped(literal: string): string {
  try {
    return JSON.parse(literal);
  } catch {
    throw new Malformed(`the string ${quoted(literal.slice(1, -1))} has a bad escape or a control character`);
  }
}
