/** GraphBinary's primitives: big-endian numbers, and strings and blobs that follow their length. */
import { textAt } from '../bytes/strings.ts';
import { Malformed } from '../faults.ts';
import { MAX_MEMBERS, MAX_TOKEN_BYTES, TOO_LONG } from '../limits.ts';

/** Up to this length, a loop is quicker than a call into Buffer's encoder. */
const SHORT_TEXT = 48;

export class ByteReader {
  private at = 0;

  /** @param more gives the next piece of a stream, whose edges mean nothing; `undefined` after the last */
  constructor(
    private bytes: Buffer,
    private readonly more?: () => Buffer | undefined,
  ) {}

  get isAtEnd(): boolean {
    return this.at === this.bytes.length;
  }

  peek(): number {
    const byte = this.byte();
    this.at--;
    return byte;
  }

  byte(): number {
    const start = this.claim(1);
    return this.bytes[start];
  }

  short(): number {
    const start = this.claim(2);
    return this.bytes.readInt16BE(start);
  }

  int(): number {
    const start = this.claim(4);
    return this.bytes.readInt32BE(start);
  }

  long(): bigint {
    const start = this.claim(8);
    return this.bytes.readBigInt64BE(start);
  }

  float(): number {
    const start = this.claim(4);
    return this.bytes.readFloatBE(start);
  }

  double(): number {
    const start = this.claim(8);
    return this.bytes.readDoubleBE(start);
  }

  /** A copy, so that a small value does not keep a large message alive. */
  raw(length: number): Buffer {
    const start = this.claim(length);
    return Buffer.from(this.bytes.subarray(start, start + length));
  }

  blob(): Buffer {
    return this.raw(this.length());
  }

  string(): string {
    const length = this.length();
    const start = this.claim(length);
    return textAt(this.bytes, start, start + length);
  }

  /** A count, then that many items. Nothing is set aside on the count's word, as it may be false. */
  many<Item>(read: () => Item): Item[] {
    const count = this.int();
    if (count < 0 || count > MAX_MEMBERS) throw new Malformed(`a collection claims to have ${count} members`);

    const items: Item[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  private length(): number {
    const length = this.int();
    if (length < 0) throw new Malformed(`a value claims to have ${length} bytes`);
    if (length > MAX_TOKEN_BYTES) throw new Malformed(`a value is ${TOO_LONG}`);
    return length;
  }

  /** Steps over the next bytes and says where they start. It may replace `bytes`. */
  private claim(length: number): number {
    if (this.at + length > this.bytes.length) this.fill(length);
    this.at += length;
    return this.at - length;
  }

  private fill(wanted: number): void {
    const pieces = [this.bytes.subarray(this.at)];

    for (let size = pieces[0].length; size < wanted; ) {
      const piece = this.more?.();
      if (!piece) throw new Malformed('the message ends too soon');
      pieces.push(piece);
      size += piece.length;
    }
    this.bytes = Buffer.concat(pieces);
    this.at = 0;
  }
}

export class ByteWriter {
  private bytes = Buffer.allocUnsafe(512);
  private size = 0;

  byte(value: number): this {
    this.roomFor(1)[this.size++] = value;
    return this;
  }

  short(value: number): this {
    this.size = this.roomFor(2).writeInt16BE(value, this.size);
    return this;
  }

  int(value: number): this {
    return this.byte(value >> 24)
      .byte(value >> 16)
      .byte(value >> 8)
      .byte(value);
  }

  long(value: bigint): this {
    this.size = this.roomFor(8).writeBigInt64BE(BigInt.asIntN(64, value), this.size);
    return this;
  }

  /** A Long that is not negative, without the cost of a bigint. */
  count(value: number): this {
    return this.int(value / 2 ** 32).int(value);
  }

  float(value: number): this {
    this.size = this.roomFor(4).writeFloatBE(value, this.size);
    return this;
  }

  double(value: number): this {
    this.size = this.roomFor(8).writeDoubleBE(value, this.size);
    return this;
  }

  raw(bytes: Buffer): this {
    this.size += bytes.copy(this.roomFor(bytes.length), this.size);
    return this;
  }

  blob(bytes: Buffer): this {
    return this.int(bytes.length).raw(bytes);
  }

  string(text: string): this {
    if (text.length <= SHORT_TEXT && this.ascii(text)) return this;

    const bytes = this.roomFor(4 + 3 * text.length);
    const length = bytes.write(text, this.size + 4);
    this.size = bytes.writeInt32BE(length, this.size) + length;
    return this;
  }

  many<Item>(items: readonly Item[], write: (item: Item, position: number) => void): this {
    this.int(items.length);
    for (let position = 0; position < items.length; position++) write(items[position], position);
    return this;
  }

  toBuffer(): Buffer {
    return this.bytes.subarray(0, this.size);
  }

  /** Writes nothing, and says so, if the text is more than ASCII. */
  private ascii(text: string): boolean {
    const bytes = this.roomFor(4 + text.length);
    const start = this.size + 4;

    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) return false;
      bytes[start + i] = code;
    }
    this.int(text.length).size += text.length;
    return true;
  }

  private roomFor(length: number): Buffer {
    if (this.size + length > this.bytes.length) {
      const larger = Buffer.allocUnsafe(2 * (this.size + length));
      this.bytes.copy(larger, 0, 0, this.size);
      this.bytes = larger;
    }
    return this.bytes;
  }
}
