import { combineHashes, equivalent, hashOf } from '../../values/equivalence.ts';
import { MOST_WAITING, OutOfMemory } from '../../values/memory.ts';
import { Traverser } from './traverser.ts';

/** With up to this many waiting, looking at each is quicker than hashing. */
const SCAN_LIMIT = 8;
/** The places of traversers that have left are given back once there are this many. */
const TIDY_AFTER = 4096;

function hashTraverser({ value, trail }: Traverser): number {
  const hash = hashOf(value);
  return Math.imul(trail === null ? hash : combineHashes(hash, trail.hash()), 0x9e3779b1);
}

function areTwins(a: Traverser, b: Traverser): boolean {
  if (!equivalent(a.value, b.value)) return false;
  return a.trail === b.trail || (a.trail !== null && b.trail !== null && a.trail.sameAs(b.trail));
}

/** First in, first out; a traverser equal to one that is still waiting joins it instead, adding to its bulk. */
export class TraverserQueue {
  private items: Traverser[] = [];
  private bulks: number[] = [];
  private head = 0;
  private tail = 0;

  /** Open addressing: a position in `items` plus one. */
  private buckets: Int32Array | undefined = undefined;
  private shift = 0;

  /** @param addsBulk false under `withBulk(false)`, where merged traversers count as one */
  constructor(private readonly addsBulk: boolean) {}

  get size(): number {
    return this.tail - this.head;
  }

  add(traverser: Traverser): void {
    const twin = traverser.trail === null || traverser.trail.canMerge ? this.findOrReserve(traverser) : -1;
    if (twin < 0) this.append(traverser);
    else this.merge(twin, traverser);
  }

  /** Adds it without looking for a twin. */
  append(traverser: Traverser): void {
    if (this.size >= MOST_WAITING)
      throw new OutOfMemory(
        `more than ${MOST_WAITING.toLocaleString('en')} traversers are waiting at one step`,
      );

    this.items[this.tail] = traverser;
    this.bulks[this.tail++] = traverser.bulk;
  }

  take(): Traverser | null {
    if (this.head === this.tail) return null;

    const traverser = this.items[this.head].withBulk(this.bulks[this.head++]);
    if (this.head === this.tail) this.clear();
    else if (this.head >= TIDY_AFTER && this.head > this.size) this.tidy();
    return traverser;
  }

  takeAll(): Traverser[] {
    const all: Traverser[] = [];
    for (let at = this.head; at < this.tail; at++) all.push(this.items[at].withBulk(this.bulks[at]));
    this.clear();
    return all;
  }

  /** A branch's queue is emptied after each traverser, so short arrays are kept for the next. */
  clear(): void {
    if (this.tail > SCAN_LIMIT) [this.items, this.bulks] = [[], []];
    this.head = 0;
    this.tail = 0;
    this.buckets = undefined;
  }

  private tidy(): void {
    this.items = this.items.slice(this.head, this.tail);
    this.bulks = this.bulks.slice(this.head, this.tail);
    this.tail -= this.head;
    this.head = 0;
    this.buckets = undefined;
  }

  private merge(position: number, traverser: Traverser): void {
    if (this.addsBulk) this.bulks[position] += traverser.bulk;

    const { value, bulk, trail } = this.items[position];
    if (trail?.rules.mergeSacks && trail.sack !== undefined && trail.sack !== null) {
      this.items[position] = new Traverser(
        value,
        bulk,
        trail.withSack(trail.rules.mergeSacks(trail.sack, traverser.sack)),
      );
    }
  }

  /** The position of a waiting twin. If there is none it is -1, and the index expects the traverser next. */
  private findOrReserve(traverser: Traverser): number {
    const { items, head, tail } = this;
    if (this.buckets === undefined && this.size <= SCAN_LIMIT) {
      for (let at = head; at < tail; at++) {
        if (areTwins(items[at], traverser)) return at;
      }
      return -1;
    }

    const buckets = this.buckets && tail * 2 < this.buckets.length ? this.buckets : this.reindex();
    let cell = hashTraverser(traverser) >>> this.shift;
    for (; buckets[cell] !== 0; cell = (cell + 1) & (buckets.length - 1)) {
      const at = buckets[cell] - 1;
      if (at >= head && areTwins(items[at], traverser)) return at;
    }
    buckets[cell] = tail + 1;
    return -1;
  }

  private reindex(): Int32Array {
    const bits = 34 - Math.clz32(this.tail);
    const buckets = new Int32Array(1 << bits);
    this.shift = 32 - bits;
    this.buckets = buckets;

    for (let at = this.head; at < this.tail; at++) {
      let cell = hashTraverser(this.items[at]) >>> this.shift;
      while (buckets[cell] !== 0) cell = (cell + 1) & (buckets.length - 1);
      buckets[cell] = at + 1;
    }
    return buckets;
  }
}
