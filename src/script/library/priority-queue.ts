import { listText } from '../../values/text.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { type ClassDefinition, type Method, methodTable } from '../methods.ts';
import { isSequence } from '../runtime/sequences.ts';
import type { Comparator } from '../runtime/sorted.ts';
import { comparator, given, items } from './arguments.ts';
import { checkListLength } from './limits.ts';

/** A binary heap, with the least item at its root. */
class PriorityQueue extends Collection {
  readonly heap: Value[] = [];

  constructor(private readonly compare: Comparator) {
    super();
  }

  get typeName(): string {
    return 'PriorityQueue';
  }

  get size(): number {
    return this.heap.length;
  }

  add(item: Value): true {
    const { heap } = this;
    checkListLength(heap.length + 1);

    let at = heap.length;
    for (; at > 0 && this.compare(item, heap[(at - 1) >> 1]) < 0; at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1];

    heap[at] = item;
    return true;
  }

  poll(): Value {
    const { heap } = this;
    const [least = null] = heap;
    const last = heap.pop() ?? null;
    if (heap.length === 0) return least;

    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) < 0) child++;
      if (this.compare(last, heap[child]) <= 0) break;

      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return least;
  }

  [Symbol.iterator](): Iterator<Value> {
    return this.heap.values();
  }

  toString(): string {
    return listText(this.heap);
  }
}

const add: Method<PriorityQueue> = (self, [item]) => self.add(given(item));
const addAll = (queue: PriorityQueue, added: readonly Value[]) =>
  added.filter((item) => queue.add(item)).length > 0;

export const priorityQueueMethods = methodTable((value) => value instanceof PriorityQueue, {
  add,
  offer: add,
  leftShift: (self, args, site) => add(self, args, site) && self,
  addAll: (self, [added]) => addAll(self, items(added)),
  poll: (self) => self.poll(),
  peek: (self) => self.heap[0] ?? null,
  isEmpty: (self) => self.size === 0,
  clear: action((self) => self.heap.splice(0)),
});

export const priorityQueueClass: ClassDefinition = {
  name: 'PriorityQueue',
  construct(args) {
    const queue = new PriorityQueue(comparator(args.find((arg) => arg instanceof Lambda)));
    if (isSequence(args[0])) addAll(queue, items(args[0]));
    return queue;
  },
};
