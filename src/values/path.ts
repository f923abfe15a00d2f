import { equivalentLists, hashList } from './equivalence.ts';
import { listText } from './text.ts';
import { type Value, ValueObject } from './value.ts';

/** The objects a traverser has visited, each with the labels it was given there. */
export class Path extends ValueObject implements Iterable<Value> {
  constructor(
    readonly objects: Value[],
    readonly labels: readonly (readonly string[])[],
  ) {
    super();
  }

  get typeName(): string {
    return 'Path';
  }

  get size(): number {
    return this.objects.length;
  }

  /** Every object with this label, oldest first. */
  labelled(label: string): Value[] {
    return this.objects.filter((_, position) => this.labels[position].includes(label));
  }

  slice(start: number, end: number): Path {
    return new Path(this.objects.slice(start, end), this.labels.slice(start, end));
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.objects.values();
  }

  override equals(other: Value): boolean {
    if (!(other instanceof Path) || !equivalentLists(this.objects, other.objects)) return false;

    return this.labels.every((labels, position) => {
      const others = other.labels[position];
      return labels.length === others.length && labels.every((label) => others.includes(label));
    });
  }

  override hash(): number {
    return hashList(this.objects);
  }

  toString(): string {
    return `path${listText(this.objects)}`;
  }
}
