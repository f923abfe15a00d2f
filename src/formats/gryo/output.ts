import { FLUSH_BYTES, type Sink } from '../bytes/output.ts';

const HIGH_BIT = 0x80;
const SHORT_ASCII = /^[^\u0080-\uffff]{2,63}$/;

/** Writes what KryoInput reads. */
export class KryoOutput {
  private buffer = Buffer.allocUnsafe(FLUSH_BYTES);
  private length = 0;

  constructor(private readonly sink: Sink) {}

  flush(): void {
    this.sink(Buffer.from(this.buffer.subarray(0, this.length)));
    this.length = 0;
  }

  byte(byte: number): void {
    if (this.length === this.buffer.length) this.flush();
    this.buffer[this.length++] = byte;
  }

  bytes(bytes: Uint8Array): void {
    for (const byte of bytes) this.byte(byte);
  }

  /** Makes room for a fixed-width number, and has `write` put it there with one of Buffer's methods. */
  fixed(width: number, write: (buffer: Buffer, offset: number) => void): void {
    if (this.length + width > this.buffer.length) this.flush();
    write(this.buffer, this.length);
    this.length += width;
  }

  int(number: number): void {
    this.fixed(4, (buffer, offset) => buffer.writeInt32BE(number, offset));
  }

  long(number: bigint): void {
    this.fixed(8, (buffer, offset) => buffer.writeBigInt64BE(number, offset));
  }

  varint(number: number): void {
    let rest = number >>> 0;
    for (; rest >= HIGH_BIT; rest >>>= 7) this.byte(rest | HIGH_BIT);
    this.byte(rest);
  }

  signedVarint(number: number): void {
    this.varint((number << 1) ^ (number >> 31));
  }

  varlong(number: bigint): void {
    let rest = BigInt.asUintN(64, number);
    for (let written = 0; rest >= 128n && written < 8; written++, rest >>= 7n)
      this.byte(Number(rest & 127n) | HIGH_BIT);
    this.byte(Number(rest));
  }

  signedVarlong(number: bigint): void {
    this.varlong((number << 1n) ^ (number >> 63n));
  }

  string(text: string): void {
    if (SHORT_ASCII.test(text)) {
      for (let i = 0; i < text.length; i++)
        this.byte(text.charCodeAt(i) | (i === text.length - 1 ? HIGH_BIT : 0));
      return;
    }

    const count = text.length + 1;
    this.byte(HIGH_BIT | (count >= 64 ? 0x40 : 0) | (count & 0x3f));
    if (count >= 64) this.varint(count >>> 6);
    for (let i = 0; i < text.length; i++) this.unit(text.charCodeAt(i));
  }

  private unit(unit: number): void {
    if (unit >= 0x800) {
      this.byte(0xe0 | (unit >> 12));
      this.byte(HIGH_BIT | ((unit >> 6) & 0x3f));
    } else if (unit >= HIGH_BIT) {
      this.byte(0xc0 | (unit >> 6));
    }
    this.byte(unit < HIGH_BIT ? unit : HIGH_BIT | (unit & 0x3f));
  }
}
