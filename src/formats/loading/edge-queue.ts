import { NO_INTS, withRoom } from '../../graph/arrays.ts';
import { Column } from '../../graph/column.ts';
import { Names } from '../../graph/names.ts';
import { KeyTable } from '../../values/key-table.ts';
import { isIntegral, toDouble } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import type { EdgeRecord } from './records.ts';

const NUMBERED = /^\D*(\d{1,15})$/;

/** The number in an id such as 7 or 'e7', or NaN. */
function numberIn(id: Value | undefined): number {
  if (typeof id === 'string') return Number(NUMBERED.exec(id)?.[1]);
  return isIntegral(id) ? toDouble(id) : Number.NaN;
}

/** Edges that wait for their vertices. There may be millions, so they lie in columns rather than in objects. */
export class EdgeQueue {
  size = 0;

  private readonly ids = new Column();
  private readonly froms = new Column();
  private readonly tos = new Column();
  private readonly labelNames = new Names();
  private labels = NO_INTS;
  private readonly places = new Column();

  /** Where each edge's properties end in `keys` and `values`. */
  private propertyEnds = NO_INTS;
  private readonly keyNames = new KeyTable();
  private keys = NO_INTS;
  private readonly values = new Column();

  /** @param place the line or byte at which the file has the edge */
  push(edge: EdgeRecord, place: number): void {
    const index = this.size++;
    this.labels = withRoom(this.labels, this.size);
    this.propertyEnds = withRoom(this.propertyEnds, this.size);

    this.ids.set(index, edge.id ?? null);
    this.froms.set(index, edge.from);
    this.tos.set(index, edge.to);
    this.labels[index] = this.labelNames.intern(edge.label);
    this.places.set(index, place);

    let end = this.propertyStart(index);
    this.keys = withRoom(this.keys, end + edge.keys.length);
    for (let i = 0; i < edge.keys.length; i++, end++) {
      this.keys[end] = this.keyNames.intern(edge.keys[i]);
      this.values.set(end, edge.values[i]);
    }
    this.propertyEnds[index] = end;
  }

  at(index: number): EdgeRecord {
    const keys: string[] = [];
    const values: Value[] = [];
    for (let i = this.propertyStart(index); i < this.propertyEnds[index]; i++) {
      keys.push(this.keyNames.keys[this.keys[i]] as string);
      values.push(this.values.get(i) ?? null);
    }

    return {
      id: this.ids.get(index) ?? undefined,
      label: this.labelNames.all[this.labels[index]],
      from: this.froms.get(index) ?? null,
      to: this.tos.get(index) ?? null,
      keys,
      values,
    };
  }

  placeAt(index: number): number {
    return Number(this.places.get(index));
  }

  inArrivalOrder(): Uint32Array {
    return new Uint32Array(this.size).map((_, index) => index);
  }

  /** The indexes by the number in each id, which is the order they were added in. Unnumbered ids tell none. */
  inIdOrder(): Uint32Array {
    const { size } = this;
    const order = this.inArrivalOrder();
    const numbers = new Float64Array(size).map((_, index) => numberIn(this.ids.get(index)));
    if (numbers.some(Number.isNaN)) return order;

    if (numbers.some((number) => number < 0 || (number + 1) * size > Number.MAX_SAFE_INTEGER)) {
      return order.sort((a, b) => numbers[a] - numbers[b]);
    }

    // With the index packed into the number, the sort needs no comparator, and is many times quicker.
    const packed = numbers.map((number, index) => number * size + index).sort();
    return order.map((index) => packed[index] % size);
  }

  private propertyStart(index: number): number {
    return index === 0 ? 0 : this.propertyEnds[index - 1];
  }
}
