/** Java's streams, for those who write Java at the prompt. */

import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { double, long, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { Optional } from '../gremlin/results/optional.ts';
import { type ClassDefinition, type Method, methodTable, type StaticMethod } from '../methods.ts';
import { add } from '../runtime/math.ts';
import { Range } from '../runtime/range.ts';
import { ItemIterator, isSequence, listOf } from '../runtime/sequences.ts';
import {
  amount,
  closure,
  instance,
  integer,
  items,
  mapper,
  number,
  predicate,
  sortedBy,
  text,
} from './arguments.ts';
import { drop, take } from './iterators.ts';
import { flatMapped } from './limits.ts';
import { joined } from './long-text.ts';
import { grouped } from './reshaping.ts';
import { extreme } from './sequences.ts';

class Stream extends ItemIterator {
  override get typeName(): string {
    return 'Stream';
  }

  /** A stream may be longer than any list. */
  override toList(): Value[] {
    return flatMapped(this, (item) => [item]);
  }

  override toString(): string {
    return 'stream';
  }
}

class Collector extends ValueObject {
  constructor(readonly collect: (all: Value[]) => Value) {
    super();
  }

  get typeName(): string {
    return 'Collector';
  }

  toString(): string {
    return 'collector';
  }
}

function* expand(source: Iterable<Value>, resultsFor: (item: Value) => Iterable<Value>): Iterable<Value> {
  for (const item of source) yield* resultsFor(item);
}

const map: Method<Stream> = (self, [apply]) =>
  new Stream(expand(self, (item) => [closure(apply).call([item])]));
const filter = (source: Stream, holds: (item: Value) => boolean) =>
  new Stream(expand(source, (item) => (holds(item) ? [item] : [])));
const anyMatch = (source: Stream, holds: (item: Value) => boolean) => filter(source, holds).hasNext();
const total = (all: Value[]) => all.map(number).reduce(add, 0);

export const streamMethods = methodTable((value) => value instanceof Stream, {
  map,
  mapToInt: map,
  mapToLong: map,
  mapToDouble: map,
  mapToObj: map,
  boxed: (self) => self,
  flatMap: (self, [apply]) => new Stream(expand(self, (item) => items(closure(apply).call([item])))),
  filter: (self, [test]) => filter(self, predicate(closure(test))),
  distinct: (self) => new Stream(new ValueSet(self)),
  sorted: (self, [by]) => new Stream(sortedBy(self.toList(), by)),
  limit: (self, [count]) => new Stream(take(self, amount(count))),
  skip: (self, [count]) => new Stream(drop(self, amount(count))),

  collect: (self, [collector]) => instance(Collector, 'one of Collectors', collector).collect(self.toList()),
  count(self) {
    let count = 0;
    for (; self.poll() !== undefined; count++) tick();
    return long(count);
  },
  sum: (self) => total(self.toList()),
  average(self) {
    const all = self.toList();
    return new Optional(all.length === 0 ? null : double(toDouble(total(all)) / all.length));
  },
  max: (self, [by]) => new Optional(extreme(self.toList(), by, 1)),
  min: (self, [by]) => new Optional(extreme(self.toList(), by, -1)),
  reduce(self, args) {
    const combine = (a: Value, b: Value) => closure(args.at(-1)).call([a, b]);
    if (args.length > 1) return self.toList().reduce(combine, args[0]);
    return new Optional(self.hasNext() ? self.toList().reduce(combine) : null);
  },
  findFirst: (self) => new Optional(self.poll()),
  findAny: (self) => new Optional(self.poll()),
  anyMatch: (self, [test]) => anyMatch(self, predicate(test)),
  noneMatch: (self, [test]) => !anyMatch(self, predicate(test)),
  allMatch: (self, [test]) => !anyMatch(self, (item) => !closure(test).test([item])),
});

export const streamSourceMethods = methodTable(isSequence, {
  stream: (self) => new Stream(self),
  parallelStream: (self) => new Stream(self),
  toStream: (self) => new Stream(self),
});

const collector =
  (collect: (all: Value[], args: Value[]) => Value): StaticMethod =>
  (args) =>
    new Collector((all) => collect(all, args));

const of: StaticMethod = (args) => new Stream(args);

export const streamClasses: ClassDefinition[] = [
  { name: 'Stream', methods: { of } },
  {
    name: 'IntStream',
    methods: {
      of,
      range: ([from, to]) => new Stream(integer(from) < integer(to) ? new Range(from, '..<', to) : []),
      rangeClosed: ([from, to]) => new Stream(integer(from) <= integer(to) ? new Range(from, '..', to) : []),
    },
  },
  {
    name: 'Collectors',
    methods: {
      toList: collector(listOf),
      toSet: collector((all) => new ValueSet(all)),
      counting: collector((all) => long(all.length)),
      joining: collector(
        (all, [separator = '', start = '', end = '']) =>
          text(start) + joined(all, textOf, text(separator)) + text(end),
      ),
      toMap: collector((all, [key, value]) =>
        ValueMap.of(all.map((item) => [closure(key).call([item]), closure(value).call([item])])),
      ),
      groupingBy: collector((all, [key, then]) =>
        ValueMap.of(
          grouped(all, mapper(closure(key))).map(([name, group]) => [
            name,
            then instanceof Collector ? then.collect(group) : group,
          ]),
        ),
      ),
    },
  },
];
