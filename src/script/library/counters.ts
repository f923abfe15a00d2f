/** AtomicInteger and AtomicLong, which Java habit uses to count inside a closure. */
import { castNumber, type Numeric } from '../../values/numbers.ts';
import { ValueObject } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { add } from '../runtime/math.ts';
import { type Argument, number } from './arguments.ts';

class Counter extends ValueObject {
  value: Numeric = 0;

  constructor(private readonly type: 'Integer' | 'Long') {
    super();
  }

  get typeName(): string {
    return `Atomic${this.type}`;
  }

  /** Gives the value it had before. */
  exchange(next: Argument): Numeric {
    const old = this.value;
    this.value = castNumber(number(next), this.type);
    return old;
  }

  toString(): string {
    return String(this.value);
  }
}

const getAndAdd = (counter: Counter, change: Argument) =>
  counter.exchange(add(counter.value, number(change)));

function addAndGet(counter: Counter, change: Argument): Numeric {
  getAndAdd(counter, change);
  return counter.value;
}

export const counterMethods = methodTable((value) => value instanceof Counter, {
  get: (self) => self.value,
  intValue: (self) => castNumber(self.value, 'Integer'),
  longValue: (self) => castNumber(self.value, 'Long'),
  getAndSet: (self, [next]) => self.exchange(next),
  getAndAdd: (self, [change]) => getAndAdd(self, change),
  getAndIncrement: (self) => getAndAdd(self, 1),
  getAndDecrement: (self) => getAndAdd(self, -1),
  addAndGet: (self, [change]) => addAndGet(self, change),
  incrementAndGet: (self) => addAndGet(self, 1),
  decrementAndGet: (self) => addAndGet(self, -1),
  set: action((self, [next]) => self.exchange(next)),
});

export const counterClasses = (['Integer', 'Long'] as const).map(
  (type): ClassDefinition => ({
    name: `Atomic${type}`,
    construct([first = 0]) {
      const counter = new Counter(type);
      counter.exchange(first);
      return counter;
    },
  }),
);
