import { equivalent } from '../../values/equivalence.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import type { Lambda, Value } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { type Method, methodTable } from '../methods.ts';
import { callForEffect } from '../runtime/closure.ts';
import { areEqual } from '../runtime/comparison.ts';
import { failure } from '../runtime/exceptions.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { entriesOf, isSequence, LiveEntry } from '../runtime/sequences.ts';
import { DefaultingMap, filledMap, SortedMap, valueIn } from '../runtime/sorted.ts';
import { isTrue } from '../runtime/truth.ts';
import { MapView } from '../runtime/views.ts';
import { type Argument, amount, closure, given, items, map, naturalOrder, sortedBy } from './arguments.ts';
import { flatMapped } from './limits.ts';
import { collectEntries, grouped } from './reshaping.ts';
import { extreme } from './sequences.ts';

/** A closure takes an entry, or if it has a parameter to spare, the key and the value. */
const partsFor = (lambda: Lambda, entry: MapEntry, others = 0): Value[] =>
  lambda.arity === others + 2 ? [entry.key, entry.value] : [entry];

function mapper(value: Argument): (entry: MapEntry) => Value {
  if (value === undefined) return (entry) => entry;

  const lambda = closure(value);
  return (entry) => lambda.call(partsFor(lambda, entry));
}

function predicate(value: Argument): (entry: MapEntry) => boolean {
  const apply = mapper(closure(value));
  return (entry) => isTrue(apply(entry));
}

/** The entries in the same kind of map as `model`. */
function like(model: ValueMap, entries: readonly MapEntry[]): ValueMap {
  if (model instanceof DefaultingMap) return collectEntries(entries, new DefaultingMap(model.makeDefault));
  return collectEntries(
    entries,
    model instanceof SortedMap ? new SortedMap(model.comparator) : new ValueMap(),
  );
}

const filtered = (self: ValueMap, test: (entry: MapEntry) => boolean) =>
  like(self, self.entries().filter(test));

function each(self: ValueMap, entries: MapEntry[], visit: Argument): ValueMap {
  const lambda = closure(visit);
  for (const entry of entries) callForEffect(lambda, partsFor(lambda, entry));
  return self;
}

function put(self: ValueMap, key: Value, value: Value): Value {
  const old = self.get(key) ?? null;
  self.set(key, value);
  return old;
}

/** Java's `compute` family takes null to mean that the key should go. */
function settle(self: ValueMap, key: Value, value: Value): Value {
  if (value === null) self.delete(key);
  else self.set(key, value);
  return value;
}

const putAll = (self: ValueMap, other: Argument) =>
  collectEntries(isSequence(other) ? items(other) : [other instanceof MapEntry ? other : map(other)], self);

function removeWhere(self: ValueMap, test: Argument, outcome: boolean): boolean {
  const holds = predicate(test);
  return self.entries().filter((entry) => holds(entry) === outcome && self.delete(entry.key)).length > 0;
}

function groupBy(self: ValueMap, [first, ...rest]: readonly Value[]): ValueMap {
  const groups = grouped(self.entries(), mapper(closure(first)));
  return ValueMap.of(
    groups.map(([key, group]) => [
      key,
      rest.length > 0 ? groupBy(like(self, group), rest) : like(self, group),
    ]),
  );
}

function entryOf(other: ValueMap): (entry: MapEntry) => boolean {
  return ({ key, value }) => other.has(key) && areEqual(value, other.get(key) ?? null);
}

const copy: Method<ValueMap> = (self) => like(self, self.entries());

export const mapMethods = methodTable((value) => value instanceof ValueMap, {
  size: (self) => self.size,
  isEmpty: (self) => self.size === 0,
  containsKey: (self, [key = null]) => self.has(key),
  containsValue: (self, [value = null]) => self.values().some((each) => equivalent(each, value)),
  keySet: (self) => new MapView(self, self.keys(), 'keys'),
  values: (self) => [...self.values()],
  entrySet: (self) => new MapView(self, entriesOf(self), 'entries'),
  getAt: (self, [key = null]) => valueIn(self, key),
  getOrDefault: (self, [key = null, fallback]) => (self.has(key) ? valueIn(self, key) : given(fallback)),
  get(self, [key = null, fallback]) {
    if (fallback !== undefined && !self.has(key)) self.set(key, fallback);
    return valueIn(self, key);
  },

  put: (self, [key, value]) => put(self, key, given(value)),
  putAt(self, [key, value]) {
    self.set(key, given(value));
    return value;
  },
  putAll: action((self, [other]) => putAll(self, other)),
  leftShift: (self, [other]) => putAll(self, other),
  putIfAbsent: (self, [key = null, value]) => self.get(key) ?? put(self, key, given(value)),
  replace: (self, [key = null, value]) => (self.has(key) ? put(self, key, given(value)) : null),
  compute: (self, [key = null, make]) => settle(self, key, closure(make).call([key, self.get(key) ?? null])),
  computeIfAbsent: (self, [key = null, make]) =>
    self.get(key) ?? settle(self, key, closure(make).call([key])),
  computeIfPresent(self, [key = null, make]) {
    const old = self.get(key) ?? null;
    return old === null ? null : settle(self, key, closure(make).call([key, old]));
  },
  merge(self, [key = null, value = null, combine]) {
    const old = self.get(key) ?? null;
    return settle(self, key, old === null ? value : closure(combine).call([old, value]));
  },
  replaceAll(self, [make]) {
    for (const [key, value] of self) self.set(key, closure(make).call([key, value]));
    return null;
  },
  remove(self, [key = null, only]) {
    const old = self.get(key) ?? null;
    if (only !== undefined) return equivalent(old, only) && self.delete(key);
    return self.delete(key) ? old : null;
  },
  removeAll: (self, [test]) => removeWhere(self, test, true),
  retainAll: (self, [test]) => removeWhere(self, test, false),
  clear: action((self) => self.clear()),

  each: (self, [visit]) => each(self, entriesOf(self), visit),
  forEach: action((self, [visit]) => each(self, entriesOf(self), visit)),
  reverseEach: (self, [visit]) => each(self, entriesOf(self).reverse(), visit),
  eachWithIndex(self, [visit]) {
    const lambda = closure(visit);
    for (const [i, entry] of entriesOf(self).entries())
      callForEffect(lambda, [...partsFor(lambda, entry, 1), i]);
    return self;
  },
  inject(self, [first, combine]) {
    const lambda = closure(combine);
    return self
      .entries()
      .reduce((result, entry) => lambda.call([result, ...partsFor(lambda, entry, 1)]), first);
  },
  any: (self, [test]) => self.entries().some(predicate(test)),
  every: (self, [test]) => self.entries().every(predicate(test)),
  count: (self, [test]) => self.entries().filter(predicate(test)).length,
  find: (self, [test]) => entriesOf(self).find(predicate(test)) ?? null,
  findAll: (self, [test]) => filtered(self, predicate(test)),
  findResult(self, args) {
    const apply = mapper(args.at(-1));
    for (const entry of self.entries()) {
      const result = apply(entry);
      if (result !== null) return result;
    }
    return args.length > 1 ? args[0] : null;
  },
  findResults: (self, [apply]) =>
    self
      .entries()
      .map(mapper(apply))
      .filter((result) => result !== null),
  max: (self, [by]) => extreme(self.entries(), closure(by), 1),
  min: (self, [by]) => extreme(self.entries(), closure(by), -1),

  collect: (self, [apply]) => self.entries().map(mapper(apply)),
  collectMany: (self, [apply]) => flatMapped(self.entries().map(mapper(apply)), items),
  collectEntries: (self, args) =>
    collectEntries(self.entries().map(mapper(args.at(-1))), args.length > 1 ? map(args[0]) : undefined),
  groupBy,
  groupEntriesBy: (self, [by]) => ValueMap.of(grouped(self.entries(), mapper(by))),
  countBy: (self, [by]) =>
    ValueMap.of(grouped(self.entries(), mapper(by)).map(([key, group]) => [key, group.length])),
  sort: (self, [by]) =>
    by === undefined ? filledMap(new SortedMap(), self) : collectEntries(sortedBy(self.entries(), by)),
  toSorted: (self, [by]) =>
    collectEntries(
      by === undefined
        ? self.entries().sort((a, b) => naturalOrder(a.value, b.value))
        : sortedBy(self.entries(), by),
    ),
  take: (self, [count]) => like(self, self.entries().slice(0, amount(count))),
  drop: (self, [count]) => like(self, self.entries().slice(amount(count))),
  subMap(self, args) {
    const keys = (isSequence(args[0]) ? items(args[0]) : args).filter((key) => self.has(key));
    return ValueMap.of(keys.map((key) => [key, valueIn(self, key)]));
  },
  plus: (self, [other]) => putAll(like(self, self.entries()), other),
  minus(self, [other]) {
    const isRemoved = entryOf(map(other));
    return filtered(self, (entry) => !isRemoved(entry));
  },
  intersect: (self, [other]) => filtered(self, entryOf(map(other))),
  withDefault: (self, [make]) => filledMap(new DefaultingMap(closure(make)), self),
  clone: copy,
  asImmutable: copy,
  asUnmodifiable: (self) => self,
  asSynchronized: (self) => self,
  toMapString: groovyText,

  // Properties is a map too.
  getProperty: (self, [key = null, fallback = null]) => self.get(key) ?? fallback,
  setProperty: (self, [key, value]) => put(self, key, given(value)),
});

function endEntry(self: SortedMap, position: number): MapEntry {
  const entry = self.entries().at(position);
  if (!entry) throw failure('NoSuchElementException', 'the map is empty');
  return entry;
}

export const sortedMapMethods = methodTable((value) => value instanceof SortedMap, {
  firstKey: (self) => endEntry(self, 0).key,
  lastKey: (self) => endEntry(self, -1).key,
  firstEntry: (self) => self.entries().at(0) ?? null,
  lastEntry: (self) => self.entries().at(-1) ?? null,
  headMap: (self, [end = null]) => filtered(self, ({ key }) => self.comparator(key, end) < 0),
  tailMap: (self, [start = null]) => filtered(self, ({ key }) => self.comparator(key, start) >= 0),
  descendingMap: (self) => collectEntries(self.entries().reverse()),
});

export const entryMethods = methodTable((value) => value instanceof MapEntry, {
  getKey: (self) => self.key,
  getValue: (self) => self.value,
  setValue(self, [value]) {
    if (!(self instanceof LiveEntry))
      throw failure('UnsupportedOperationException', 'this entry belongs to no map');

    const old = self.value;
    self.setValue(given(value));
    return old;
  },
});
