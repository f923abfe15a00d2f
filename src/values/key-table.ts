import { equivalent, hashOf } from './equivalence.ts';
import { checkItemCount } from './memory.ts';
import type { Value } from './value.ts';

/** Up to this many keys, looking at each is quicker than hashing. */
const SCAN_LIMIT = 12;

const spread = (hash: number) => Math.imul(hash, 0x9e3779b1);

/**
 * Distinct values, numbered in the order they came. It is the lookup behind maps, sets and `dedup()`.
 * JavaScript's Map would compare lists by identity, and stops at about 16 million entries.
 */
export class KeyTable {
  /** Removed keys leave `undefined` until `compact()`. */
  keys: (Value | undefined)[];
  removed = 0;

  /** Open addressing, two cells a bucket: the key's position plus one, and its hash. */
  private buckets: Int32Array | undefined = undefined;
  private shift = 0;

  /** @param keys must be distinct */
  constructor(keys: Value[] = []) {
    this.keys = keys;
  }

  get size(): number {
    return this.keys.length - this.removed;
  }

  /** The key's position, or -1. */
  find(key: Value): number {
    if (this.keys.length <= SCAN_LIMIT) return this.scan(key);

    const buckets = this.buckets ?? this.rehash();
    return buckets[this.probe(buckets, key, hashOf(key))] - 1;
  }

  /** The key's position; a new key gets the next one. */
  intern(key: Value): number {
    const { keys } = this;
    if (keys.length <= SCAN_LIMIT) {
      const found = this.scan(key);
      return found >= 0 ? found : keys.push(key) - 1;
    }

    const buckets = this.buckets && keys.length * 4 < this.buckets.length ? this.buckets : this.rehash();
    const hash = hashOf(key);
    const cell = this.probe(buckets, key, hash);
    if (buckets[cell] === 0) {
      buckets[cell] = keys.push(key);
      buckets[cell + 1] = hash;
    }
    return buckets[cell] - 1;
  }

  /** Adds the key, and says whether it was new. */
  add(key: Value): boolean {
    const next = this.keys.length;
    return this.intern(key) === next;
  }

  copy(): KeyTable {
    const copy = new KeyTable(this.compact().slice());
    copy.buckets = this.buckets?.slice();
    copy.shift = this.shift;
    return copy;
  }

  removeAt(position: number): void {
    this.keys[position] = undefined;
    this.removed++;
  }

  /** Closes the gaps left by removals, which renumbers the keys. */
  compact(): Value[] {
    if (this.removed > 0) {
      this.keys = this.keys.filter((key) => key !== undefined);
      this.removed = 0;
      this.buckets = undefined;
    }
    return this.keys as Value[];
  }

  private scan(key: Value): number {
    const { keys } = this;
    if (typeof key === 'string') return keys.indexOf(key);

    for (let position = 0; position < keys.length; position++) {
      const candidate = keys[position];
      if (candidate !== undefined && equivalent(key, candidate)) return position;
    }
    return -1;
  }

  /** The cell that holds the key, or the free one where it belongs. */
  private probe(buckets: Int32Array, key: Value, hash: number): number {
    const mask = buckets.length - 1;

    for (let cell = (spread(hash) >>> this.shift) << 1; ; cell = (cell + 2) & mask) {
      if (buckets[cell] === 0) return cell;
      if (buckets[cell + 1] !== hash) continue;

      const candidate = this.keys[buckets[cell] - 1];
      if (candidate !== undefined && equivalent(key, candidate)) return cell;
    }
  }

  private rehash(): Int32Array {
    checkItemCount(this.keys.length * 2);

    const old = this.buckets;
    const bits = 33 - Math.clz32(this.keys.length);
    const buckets = new Int32Array(2 << bits);
    const shift = 32 - bits;

    const place = (position: number, hash: number) => {
      let cell = (spread(hash) >>> shift) << 1;
      while (buckets[cell] !== 0) cell = (cell + 2) & (buckets.length - 1);
      buckets[cell] = position;
      buckets[cell + 1] = hash;
    };

    if (old) {
      for (let cell = 0; cell < old.length; cell += 2) {
        if (old[cell] !== 0) place(old[cell], old[cell + 1]);
      }
    } else {
      for (const [position, key] of this.keys.entries()) {
        if (key !== undefined) place(position + 1, hashOf(key));
      }
    }

    // Hashing can be stopped, so the table takes the buckets only once they are full.
    this.shift = shift;
    this.buckets = buckets;
    return buckets;
  }
}
