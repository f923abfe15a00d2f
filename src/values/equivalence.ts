/** Equivalence decides what `dedup()`, `group()`, sets and map keys take to be the same: 1 and 1L differ. */
import { tick } from './interrupt.ts';
import { hashLong } from './long.ts';
import type { Value } from './value.ts';

export function equivalent(a: Value, b: Value): boolean {
  if (a === b) return true;
  if (typeof a !== 'object') return typeof a === 'number' && Object.is(a, b);
  if (a === null) return false;
  if (!Array.isArray(a)) return a.equals(b);
  return Array.isArray(b) && equivalentLists(a, b);
}

export function equivalentLists(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length !== b.length) return false;

  tick(a.length);
  for (let i = 0; i < a.length; i++) {
    if (!equivalent(a[i], b[i])) return false;
  }
  return true;
}

export function hashString(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) hash = (Math.imul(hash, 31) + text.charCodeAt(i)) | 0;
  return hash;
}

export function combineHashes(first: number, second: number): number {
  return (Math.imul(first, 0x01000193) + second) | 0;
}

export function hashList(items: readonly Value[]): number {
  tick(items.length);

  let hash = 1;
  for (const item of items) hash = combineHashes(hash, hashOf(item));
  return hash;
}

/** A 32-bit integer that is the same for equivalent values. */
export function hashOf(value: Value): number {
  switch (typeof value) {
    case 'string':
      return hashString(value);
    case 'number':
      return (value | 0) === value ? value : (value | 0) ^ ((value % 1) * 0x7fffffff);
    case 'bigint':
      return hashLong(value);
    case 'boolean':
      return value ? 1231 : 1237;
    default:
      if (value === null) return 0;
      return Array.isArray(value) ? hashList(value) : value.hash();
  }
}
