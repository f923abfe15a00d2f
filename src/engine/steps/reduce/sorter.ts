import { Order, Token, type TokenOf } from '../../../bytecode/tokens.ts';
import { compareNumbers } from '../../../values/arithmetic.ts';
import { order } from '../../../values/compare.ts';
import { QueryError } from '../../../values/errors.ts';
import { tick } from '../../../values/interrupt.ts';
import { JavaRandom } from '../../../values/java-random.ts';
import { isNumeric, toDouble } from '../../../values/numbers.ts';
import { describe } from '../../../values/text.ts';
import { Lambda, type Value } from '../../../values/value.ts';

export type SortOrder = TokenOf<'Order'> | Lambda;

type Comparator = (a: Value, b: Value) => number;

/** Tokens sort among strings by their names, so that `order(local).by(keys)` suits an element's map. */
const sortable = (value: Value) => (typeof value === 'object' && value instanceof Token ? value.name : value);

function ascending(a: Value, b: Value): number {
  if (typeof a === 'number' && typeof b === 'number' && (a < b || a > b)) return a - b;
  if (typeof a === 'bigint' && typeof b === 'bigint') return compareNumbers(a, b);
  return order(sortable(a), sortable(b));
}

function comparatorFor(sortOrder: SortOrder): Comparator {
  if (sortOrder === Order.asc) return ascending;
  if (sortOrder === Order.desc) return (a, b) => ascending(b, a);
  if (!(sortOrder instanceof Lambda)) return () => 0;

  return (a, b) => {
    const result = sortOrder.call([a, b]);
    if (isNumeric(result)) return toDouble(result);
    throw new QueryError(`a comparator must give a number, but gave ${describe(result)}`, {
      hint: 'compare with a <=> b',
    });
  };
}

export interface Keyed<Item> {
  readonly item: Item;
  readonly keys: readonly Value[];
}

/** Sorts by several keys in turn, keeping ties in the order they came. A final `shuffle` overrides the rest. */
export class Sorter<Item> {
  private readonly comparators: Comparator[];
  private readonly random: JavaRandom | undefined;

  constructor(
    private readonly keyReaders: readonly ((item: Item) => Value | undefined)[],
    orders: readonly SortOrder[],
    seed: bigint | undefined,
  ) {
    this.comparators = orders.map(comparatorFor);
    this.random = orders.at(-1) === Order.shuffle ? new JavaRandom(seed) : undefined;
  }

  /** Nothing for an item that lacks one of the keys. */
  keyed(item: Item): Keyed<Item> | undefined {
    const keys: Value[] = [];
    for (const read of this.keyReaders) {
      const key = read(item);
      if (key === undefined) return undefined;
      keys.push(key);
    }
    return { item, keys };
  }

  /** Whether the first key alone rules an item out, so that the others need not be read. */
  isBehind(item: Item, rival: Keyed<Item>): boolean {
    const key = this.keyReaders[0](item);
    return key === undefined || this.comparators[0](key, rival.keys[0]) > 0;
  }

  readonly compare = (a: Keyed<Item>, b: Keyed<Item>): number => {
    tick();
    for (let at = 0; at < this.comparators.length; at++) {
      const result = this.comparators[at](a.keys[at], b.keys[at]);
      if (result !== 0) return result;
    }
    return 0;
  };

  sort(items: readonly Item[]): Item[] {
    const rows = items.map((item) => this.keyed(item)).filter((row) => row !== undefined);
    return (this.random?.shuffle(rows) ?? rows.sort(this.compare)).map(({ item }) => item);
  }
}
