const LONGEST_CACHED = 32;
const CACHE_SLOTS = 1 << 12;

const cache = new Array<string>(CACHE_SLOTS).fill('');

/** An array of each length, to spread into `fromCharCode`: that is several times quicker than Buffer's decoder. */
const codesByLength = Array.from({ length: LONGEST_CACHED + 1 }, (_, length) =>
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

/**
 * Decodes UTF-8 into a string of its own, which keeps no chunk of the file alive. Short texts that come again and
 * again (names, labels, cities) are made once and shared.
 */
export function textAt(bytes: Buffer, start: number, end: number): string {
  const length = end - start;
  if (length > LONGEST_CACHED) return bytes.toString('utf8', start, end);

  let hash = length;
  let allBits = 0;
  for (let i = start; i < end; i++) {
    hash = (Math.imul(hash, 31) + bytes[i]) | 0;
    allBits |= bytes[i];
  }
  if (allBits >= 0x80) return bytes.toString('utf8', start, end);

  const slot = hash & (CACHE_SLOTS - 1);
  if (spells(bytes, start, end, cache[slot])) return cache[slot];

  const codes = codesByLength[length];
  for (let i = 0; i < length; i++) codes[i] = bytes[start + i];
  cache[slot] = String.fromCharCode.apply(null, codes);
  return cache[slot];
}
