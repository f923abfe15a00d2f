import { tick } from '../../../values/interrupt.ts';
import type { Value } from '../../../values/value.ts';
import { ValueIterator } from '../../iterator.ts';

/** The structure API answers with iterators, where a script might expect lists. */
class StructureIterator extends ValueIterator {
  constructor(private readonly items: Iterator<Value>) {
    super();
  }

  get typeName(): string {
    return 'Iterator';
  }

  toString(): string {
    return 'iterator';
  }

  protected fetch(): Value | undefined {
    tick();
    return this.items.next().value;
  }
}

export function iteratorOver(items: Iterable<Value>): ValueIterator {
  return new StructureIterator(items[Symbol.iterator]());
}
