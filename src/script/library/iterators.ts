/** What iterators and traversals do lazily, so that `g.V().take(2)` reads only two vertices. */

import type { Value } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { ValueIterator } from '../iterator.ts';
import { methodTable } from '../methods.ts';
import { failure } from '../runtime/exceptions.ts';
import { ItemIterator } from '../runtime/sequences.ts';
import { RemovingIterator } from '../runtime/views.ts';
import { amount, closure, predicate } from './arguments.ts';
import { loopingMethods } from './sequences.ts';

export function* take(source: ValueIterator, count: number): Iterable<Value> {
  for (let left = count; left > 0 && source.hasNext(); left--) yield source.poll() ?? null;
}

function* takeWhile(source: ValueIterator, holds: (item: Value) => boolean): Iterable<Value> {
  for (const item of source) {
    if (!holds(item)) return;
    yield item;
  }
}

export function* drop(source: ValueIterator, count: number): Iterable<Value> {
  for (let left = count; left > 0 && source.hasNext(); left--) source.poll();
  yield* source;
}

export const iteratorMethods = methodTable((value) => value instanceof ValueIterator, {
  hasNext: (self) => self.hasNext(),
  next(self) {
    const item = self.poll();
    if (item === undefined) throw failure('NoSuchElementException', 'next() found no more items');
    return item;
  },
  forEachRemaining: action(loopingMethods.each),
  take: (self, [count]) => new ItemIterator(take(self, amount(count))),
  takeWhile: (self, [test]) => new ItemIterator(takeWhile(self, predicate(closure(test)))),
  drop: (self, [count]) => new ItemIterator(drop(self, amount(count))),
  remove(self) {
    if (!(self instanceof RemovingIterator))
      throw failure('UnsupportedOperationException', 'this iterator cannot remove');
    self.remove();
    return null;
  },
  close: () => null,
});
