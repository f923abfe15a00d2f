import { textAt } from '../bytes/strings.ts';
import { ByteWindow } from '../bytes/window.ts';
import { Malformed } from '../faults.ts';
import { MAX_MEMBERS, MAX_TOKEN_BYTES, TOO_LONG } from '../limits.ts';

const HIGH_BIT = 0x80;

/** Kryo's primitives. Fixed-width numbers are big-endian; the others take seven bits a byte, lowest first. */
export class KryoInput extends ByteWindow {
  get isAtEnd(): boolean {
    return !this.require(1);
  }

  byte(): number {
    if (this.position === this.bytes.length) this.need(1);
    return this.bytes[this.position++];
  }

  /** A view that holds until the next read. */
  take(length: number): Buffer {
    if (length < 0 || length > MAX_TOKEN_BYTES)
      throw new Malformed(`a length field says ${length} bytes, ${TOO_LONG}`);

    this.need(length);
    this.position += length;
    return this.bytes.subarray(this.position - length, this.position);
  }

  int(): number {
    return this.take(4).readInt32BE();
  }

  long(): bigint {
    return this.take(8).readBigInt64BE();
  }

  varint(): number {
    let result = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.byte();
      result |= (byte & 0x7f) << shift;
      if (byte < HIGH_BIT) break;
    }
    return result >>> 0;
  }

  /** With the sign in the lowest bit. */
  signedVarint(): number {
    const bits = this.varint();
    return (bits >>> 1) ^ -(bits & 1);
  }

  /** Its ninth byte, if it has one, uses all eight bits. */
  varlong(): bigint {
    let low = 0;
    for (let scale = 1; scale < 2 ** 49; scale *= 128) {
      const byte = this.byte();
      low += (byte & 0x7f) * scale;
      if (byte < HIGH_BIT) return BigInt(low);
    }

    const eighth = this.byte();
    const high = eighth < HIGH_BIT ? eighth : (eighth & 0x7f) | (this.byte() << 7);
    return BigInt(low) | (BigInt(high) << 49n);
  }

  signedVarlong(): bigint {
    const bits = this.varlong();
    return (bits >> 1n) ^ -(bits & 1n);
  }

  /** Checks a number of members. Nothing is set aside for them, so one that is merely too high just meets the end. */
  count(count: number): number {
    if (count < 0 || count > MAX_MEMBERS) {
      throw new Malformed(`a length field says ${count} members, and the limit is ${MAX_MEMBERS}`);
    }
    return count;
  }

  /** Either ASCII with the high bit set on its last byte, or a length and then that many UTF-16 units. */
  string(): string {
    this.need(1);
    return this.bytes[this.position] < HIGH_BIT ? this.ascii() : this.units();
  }

  private ascii(): string {
    let length = 1;
    for (; this.bytes[this.position + length - 1] < HIGH_BIT; length++) this.need(length + 1);

    const last = this.position + length - 1;
    this.bytes[last] ^= HIGH_BIT;
    const text = textAt(this.bytes, this.position, last + 1);
    this.position += length;
    return text;
  }

  private units(): string {
    const first = this.byte();
    const length = (first & 0x3f) + (first & 0x40 ? this.varint() * 64 : 0) - 1;
    if (length < 0) throw new Malformed('a string is missing');
    if (length > MAX_TOKEN_BYTES)
      throw new Malformed(`a length field says ${length} characters, ${TOO_LONG}`);

    // Each unit is encoded by itself, as UTF-8 would encode it, halves of surrogate pairs included.
    this.need(length);
    const units = Buffer.allocUnsafe(2 * length);
    for (let i = 0; i < length; i++) {
      let unit = this.byte();
      if (unit >= 0xe0) unit = ((unit & 0x0f) << 12) | ((this.byte() & 0x3f) << 6) | (this.byte() & 0x3f);
      else if (unit >= HIGH_BIT) unit = ((unit & 0x1f) << 6) | (this.byte() & 0x3f);
      units.writeUInt16LE(unit, 2 * i);
    }
    return units.toString('utf16le');
  }

  private need(length: number): void {
    if (!this.require(length)) throw new Malformed('the file ends in the middle of a vertex');
  }
}
