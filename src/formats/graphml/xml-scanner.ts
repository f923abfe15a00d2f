import { spells, textAt } from '../bytes/strings.ts';
import { ByteWindow } from '../bytes/window.ts';
import { Malformed, quoted } from '../faults.ts';
import { MAX_DEPTH, MAX_TOKEN_BYTES, TOO_DEEP, TOO_LONG } from '../limits.ts';
import { Entities } from './entities.ts';
import { CDATA, DOCTYPE, otherMarkupLength } from './other-markup.ts';
import type { Templates } from './templates.ts';

const NEWLINE = 0x0a;
const RETURN = 0x0d;
const SPACE = 0x20;
const BANG = 0x21;
const QUOTE = 0x22;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const SLASH = 0x2f;
const LESS = 0x3c;
const EQUALS = 0x3d;
const GREATER = 0x3e;
const QUESTION = 0x3f;

const MAX_ATTRIBUTES = 1024;

const IS_NAME_BYTE = new Uint8Array(256).map((_, byte) =>
  Number(byte > SPACE && !'<>/="\'&'.includes(String.fromCharCode(byte))),
);

/**
 * Walks through XML a start tag at a time, checking that it is well formed. It is our own because saxes took longer
 * just to tokenize a large file than the whole load may take.
 */
export class XmlScanner extends ByteWindow {
  line = 1;
  /** Of the element last entered, without its namespace prefix. */
  name = '';
  /** Whether the last `readText` passed over elements. */
  hadElements = false;
  /** Where in the stream the last attribute or text that was read lies. For a text in pieces, they are equal. */
  valueStart = 0;
  valueEnd = 0;

  private readonly entities = new Entities();
  private readonly openTags: string[] = [];
  private isEmptyElement = false;

  /** The window's last '<'. No text or tag reaches past one, so scanning what starts before it needs no bounds. */
  private lastTag = -1;
  private hasEnded = false;

  /** Five numbers for each attribute: where its name and its value start and end, and whether the value is plain. */
  private readonly attributes = new Int32Array(5 * MAX_ATTRIBUTES);
  private attributesEnd = 0;

  private text = '';

  /** Enters the current element's next child. When there is none, it leaves the element and returns false. */
  nextChild(): boolean {
    return this.advance(false);
  }

  /** Leaves the current element and gives its own text, without that of any elements inside it. */
  readText(): string {
    this.text = '';
    this.hadElements = false;
    this.valueStart = this.offset;
    this.valueEnd = this.offset;

    while (this.advance(true)) {
      this.hadElements = true;
      this.skip();
    }
    return this.text;
  }

  /** Leaves the current element, whatever is in it. */
  skip(): void {
    while (this.nextChild()) this.skip();
  }

  /** Of the element just entered. */
  attribute(name: string): string | undefined {
    const { attributes, bytes } = this;

    for (let i = 0; i < this.attributesEnd; i += 5) {
      if (!spells(bytes, attributes[i], attributes[i + 1], name)) continue;

      this.valueStart = this.offset - this.position + attributes[i + 2];
      this.valueEnd = this.offset - this.position + attributes[i + 3];
      const value = textAt(bytes, attributes[i + 2], attributes[i + 3]);
      return attributes[i + 4] === 1 ? value : this.entities.expand(value.replace(/\r\n|[\t\n\r]/g, ' '));
    }
    return undefined;
  }

  /** Where the next child ends if it fits one of the templates, or -1. */
  findWith(templates: Templates<unknown>): number {
    return this.isEmptyElement ? -1 : templates.match(this.bytes, this.position);
  }

  /** Passes over what `findWith` found. */
  passTo(end: number, lines: number): void {
    this.position = end;
    this.line += lines;
  }

  private advance(keepsText: boolean): boolean {
    if (this.isEmptyElement) {
      this.isEmptyElement = false;
      return false;
    }

    for (;;) {
      if (this.position >= this.lastTag && !this.reachNextTag()) return false;
      if (this.bytes[this.position] !== LESS) {
        this.scanText(keepsText);
        continue;
      }

      const second = this.bytes[this.position + 1];
      if (second === SLASH) {
        this.scanEndTag();
        return false;
      }
      if (second !== BANG && second !== QUESTION) {
        this.scanStartTag();
        return true;
      }
      this.scanOtherMarkup(keepsText);
    }
  }

  /** Gets a '<' beyond `position` into the window, making one up after the last byte. False at the end. */
  private reachNextTag(): boolean {
    if (this.hasEnded) return this.checkEnd();

    do {
      this.lastTag = this.bytes.lastIndexOf(LESS);
      if (this.lastTag > this.position) return true;
    } while (this.extendOrBlame());

    this.hasEnded = true;
    this.lastTag = this.bytes.length;
    this.bytes = Buffer.concat([this.bytes, Buffer.of(LESS)]);
    return this.position < this.lastTag || this.checkEnd();
  }

  /** A fault in the stream, such as a byte of another encoding, lies after all that the window holds. */
  private extendOrBlame(): boolean {
    try {
      return this.extend();
    } catch (error) {
      for (const byte of this.bytes.subarray(this.position)) this.line += Number(byte === NEWLINE);
      throw error;
    }
  }

  private checkEnd(): false {
    const open = this.openTags.at(-1);
    if (open !== undefined) throw new Malformed(`the file ends inside the element ${quoted(open)}`);
    return false;
  }

  private scanText(keepsText: boolean): void {
    const { bytes, position: start } = this;
    let isPlain = true;
    let end = start;

    for (let byte = bytes[end]; byte !== LESS; byte = bytes[++end]) {
      if (byte > AMPERSAND) continue;
      if (byte === NEWLINE) this.line++;
      else if (byte === AMPERSAND || byte === RETURN) isPlain = false;
      else if (byte === 0) throw new Malformed('the text has a zero byte, so the file is damaged');
    }
    this.position = end;
    if (!keepsText) return;

    if (bytes[end + 1] === SLASH && this.offset - (end - start) === this.valueStart)
      this.valueEnd = this.offset;
    const text = textAt(bytes, start, end);
    this.addText(isPlain ? text : this.entities.expand(text.replace(/\r\n?/g, '\n')));
  }

  private addText(text: string): void {
    this.text += text;
    if (this.text.length > MAX_TOKEN_BYTES) throw new Malformed(`a value is ${TOO_LONG}`);
  }

  private scanStartTag(): void {
    const { bytes } = this;
    const nameEnd = this.endOfName(this.position + 1);
    const tag = textAt(bytes, this.position + 1, nameEnd);
    this.name = tag.slice(tag.indexOf(':') + 1);

    this.attributesEnd = 0;
    let at = this.afterSpace(nameEnd);
    while (bytes[at] !== GREATER && bytes[at] !== SLASH) at = this.afterSpace(this.scanAttribute(at));

    this.isEmptyElement = bytes[at] === SLASH;
    if (this.isEmptyElement) at++;
    else if (this.openTags.push(tag) > MAX_DEPTH) throw new Malformed(`elements are ${TOO_DEEP}`);

    if (bytes[at] !== GREATER) throw this.unexpected(at, "'>'");
    this.position = at + 1;
  }

  /** Returns where it ends. */
  private scanAttribute(start: number): number {
    const { bytes, attributes, attributesEnd } = this;
    if (attributesEnd === attributes.length)
      throw new Malformed(`a tag has over ${MAX_ATTRIBUTES} attributes`);

    const nameEnd = this.endOfName(start);
    const equals = this.afterSpace(nameEnd);
    if (bytes[equals] !== EQUALS) throw this.unexpected(equals, "'=' after the attribute's name");

    const opening = this.afterSpace(equals + 1);
    const quote = bytes[opening];
    if (quote !== QUOTE && quote !== APOSTROPHE) throw this.unexpected(opening, 'a value in quotes');

    let isPlain = 1;
    let end = opening + 1;
    for (let byte = bytes[end]; byte !== quote; byte = bytes[++end]) {
      if (byte === LESS) throw this.unexpected(end, 'a closing quote');
      if (byte === NEWLINE) this.line++;
      if (byte === AMPERSAND || byte < SPACE) isPlain = 0;
    }

    attributes[attributesEnd] = start;
    attributes[attributesEnd + 1] = nameEnd;
    attributes[attributesEnd + 2] = opening + 1;
    attributes[attributesEnd + 3] = end;
    attributes[attributesEnd + 4] = isPlain;
    this.attributesEnd += 5;
    return end + 1;
  }

  private scanEndTag(): void {
    const { bytes } = this;
    const start = this.position + 2;
    const nameEnd = this.endOfName(start);
    const end = this.afterSpace(nameEnd);
    if (bytes[end] !== GREATER) throw this.unexpected(end, "'>'");

    const open = this.openTags.pop();
    if (
      open === undefined ||
      (!spells(bytes, start, nameEnd, open) && textAt(bytes, start, nameEnd) !== open)
    ) {
      const expected = open === undefined ? 'no closing tag' : quoted(`</${open}>`);
      throw new Malformed(`expected ${expected}, found ${quoted(`</${textAt(bytes, start, nameEnd)}>`)}`);
    }
    this.position = end + 1;
  }

  private scanOtherMarkup(keepsText: boolean): void {
    let length = otherMarkupLength(this.bytes.subarray(this.position));
    for (; length === undefined; length = otherMarkupLength(this.bytes.subarray(this.position))) {
      if (!this.extend()) throw new Malformed('the file ends inside a comment or a declaration');
      this.lastTag = -1;
    }

    const markup = this.bytes.toString('utf8', this.position, this.position + length);
    if (DOCTYPE.test(markup) && this.openTags.length === 0) this.entities.declareAll(markup);
    if (keepsText && markup.startsWith(CDATA))
      this.addText(markup.slice(CDATA.length, -3).replace(/\r\n?/g, '\n'));

    this.position += length;
    for (let at = markup.indexOf('\n'); at >= 0; at = markup.indexOf('\n', at + 1)) this.line++;
  }

  private endOfName(start: number): number {
    const { bytes } = this;
    let end = start;
    while (IS_NAME_BYTE[bytes[end]] === 1) end++;

    if (end === start) throw this.unexpected(start, 'a name');
    return end;
  }

  private afterSpace(start: number): number {
    const { bytes } = this;
    let end = start;
    for (; bytes[end] <= SPACE; end++) {
      if (bytes[end] === NEWLINE) this.line++;
    }
    return end;
  }

  private unexpected(at: number, expected: string): Malformed {
    if (this.hasEnded && at >= this.lastTag) return new Malformed('the file ends inside a tag');
    return new Malformed(`expected ${expected}, found ${quoted(this.bytes.toString('utf8', at, at + 1))}`);
  }
}
