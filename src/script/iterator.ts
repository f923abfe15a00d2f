import { tick } from '../values/interrupt.ts';
import { checkItemCount } from '../values/memory.ts';
import { type Value, ValueObject } from '../values/value.ts';
import type { CallSite } from './methods.ts';

/** Something that gives its values once, on demand: a traversal, or `graph.vertices()`. */
export abstract class ValueIterator extends ValueObject implements Iterable<Value> {
  private ahead: Value | undefined = undefined;

  /** The next value from the source, or `undefined` after the last. */
  protected abstract fetch(): Value | undefined;

  hasNext(): boolean {
    if (this.ahead === undefined) this.ahead = this.fetch();
    return this.ahead !== undefined;
  }

  /** The next value, or `undefined` after the last. */
  poll(): Value | undefined {
    return this.ahead === undefined ? this.fetch() : this.takeAhead();
  }

  toList(): Value[] {
    const list: Value[] = [];
    for (let value = this.poll(); value !== undefined; value = this.poll()) {
      tick();
      checkItemCount(list.push(value));
    }
    return list;
  }

  /** Called when a statement makes this iterator and throws it away. */
  onDiscarded(_site: CallSite): void {}

  *[Symbol.iterator](): Iterator<Value> {
    for (let value = this.poll(); value !== undefined; value = this.poll()) yield value;
  }

  /** The value that `hasNext()` fetched, if there is one. */
  protected takeAhead(): Value | undefined {
    const { ahead } = this;
    this.ahead = undefined;
    return ahead;
  }
}
