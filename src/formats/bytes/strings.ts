const LONGEST_SHORT = 32;
const CACHE_SLOTS = 1 << 12;

const cache = new Array<string>(CACHE_SLOTS).fill('');

/** An array of each length, to spread into `fromCharCode`: that is several times quicker than Buffer's decoder. */
const codesByLength = Array.from({ length: LONGEST_SHORT + 1 }, (_, length) =>
  new Array<number>(length).fill(0),
);

/** Whether the bytes spell this ASCII text. */
export function spells(bytes: Buffer, start: number, end: number, text: string): boolean {
  if (text.length !== end - start) return false;

  for (let i = 0; i < text.length; i++) {
    if (bytes[start + i] !== text.charCodeAt(i)) return false;
  }
  return true;
}

/** Decodes UTF-8 into a string of its own, which keeps no chunk of the file alive. */
export function freshTextAt(bytes: Buffer, start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_SHORT) return bytes.toString('utf8', start, end);

  const codes = codesByLength[length];
  for (let i = 0; i < length; i++) {
    const byte = bytes[start + i];
    if (byte >= 0x80) return bytes.toString('utf8', start, end);
    codes[i] = byte;
  }
  return String.fromCharCode.apply(null, codes);
}

/** The same for text that comes again and again (names, labels, cities), which is made once and shared. */
export function textAt(bytes: Buffer, start: number, end: number): string {
  if (end - start > LONGEST_SHORT) return bytes.toString('utf8', start, end);

  let hash = 0;
  let allBits = 0;
  for (let i = start; i < end; i++) {
    hash = (Math.imul(hash, 31) + bytes[i]) | 0;
    allBits |= bytes[i];
  }
  if (allBits >= 0x80) return bytes.toString('utf8', start, end);

  const slot = hash & (CACHE_SLOTS - 1);
  if (!spells(bytes, start, end, cache[slot])) cache[slot] = freshTextAt(bytes, start, end);
  return cache[slot];
}

/** The value of up to 15 digits with perhaps a point among them, which a double holds exactly; otherwise NaN. */
export function simpleNumberAt(bytes: Buffer, start: number, end: number): number {
  if (end === start || end - start > 15) return Number.NaN;

  let digits = 0;
  let scale = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - 0x30;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (bytes[i] === 0x2e && scale === 0 && i > start) {
      scale = 1;
    } else {
      return Number.NaN;
    }
  }
  return scale === 0 ? digits : digits / scale;
}
