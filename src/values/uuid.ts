import { randomUUID } from './crypto.ts';
import { hashString } from './equivalence.ts';
import { type Value, ValueObject } from './value.ts';

export const UUID_TEXT = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export const UUID_BYTES = 16;
const DASH = 0x2d;
const HEX_DIGITS = Array.from('0123456789abcdef', (digit) => digit.charCodeAt(0));
/** Where the two digits of each byte start in the text. */
const PLACES = [0, 2, 4, 6, 9, 11, 14, 16, 19, 21, 24, 26, 28, 30, 32, 34];

/** Works for a hexadecimal digit in either case. */
const digitValue = (code: number) => (code & 0xf) + (code >> 6) * 9;

/** One of the bytes that a UUID's text stands for. */
export function uuidByte(text: string, position: number): number {
  const at = PLACES[position];
  return (digitValue(text.charCodeAt(at)) << 4) | digitValue(text.charCodeAt(at + 1));
}

export class Uuid extends ValueObject {
  private constructor(readonly text: string) {
    super();
  }

  static parse(text: string): Uuid | undefined {
    return UUID_TEXT.test(text) ? new Uuid(text.toLowerCase()) : undefined;
  }

  static fromBytes(next: () => number): Uuid {
    const codes = new Array<number>(36).fill(DASH);
    for (const at of PLACES) {
      const byte = next();
      codes[at] = HEX_DIGITS[byte >> 4];
      codes[at + 1] = HEX_DIGITS[byte & 0xf];
    }
    return new Uuid(String.fromCharCode(...codes));
  }

  static random(): Uuid {
    return new Uuid(randomUUID());
  }

  get typeName(): string {
    return 'UUID';
  }

  override equals(other: Value): boolean {
    return other instanceof Uuid && other.text === this.text;
  }

  override hash(): number {
    return hashString(this.text);
  }

  toString(): string {
    return this.text;
  }
}
