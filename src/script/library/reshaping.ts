/** The methods that make a new collection or map from a sequence, and leave the sequence alone. */

import { tick } from '../../values/interrupt.ts';
import { KeyTable } from '../../values/key-table.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { ValueSet } from '../../values/set.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { ValueIterator } from '../iterator.ts';
import { methodTable } from '../methods.ts';
import { equalityKey } from '../runtime/comparison.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { Range } from '../runtime/range.ts';
import { generated, ItemIterator, isSequence, listOf, viewOf } from '../runtime/sequences.ts';
import { filledMap, filledSet, SortedSet } from '../runtime/sorted.ts';
import { listOfClass } from '../runtime/types.ts';
import {
  type Argument,
  amount,
  closure,
  comparator,
  integer,
  items,
  map,
  mapper,
  predicate,
  sortedBy,
} from './arguments.ts';
import { shuffled } from './random.ts';
import { loopingMethods } from './sequences.ts';

/** The items in the same kind of thing as `model`. */
export function like(model: Value, results: Value[]): Value {
  if (model instanceof SortedSet) return filledSet(new SortedSet(model.comparator), results);
  if (model instanceof ValueSet) return new ValueSet(results);
  return model instanceof ValueIterator ? new ItemIterator(results) : results;
}

const inOrder = (model: Value, results: Value[]) =>
  model instanceof ValueIterator ? new ItemIterator(results) : results;

export function withoutDuplicates(all: readonly Value[], by: Argument): Value[] {
  if (by instanceof Lambda && by.arity === 2) {
    const compare = comparator(by);
    const kept: Value[] = [];
    for (const item of all) if (!kept.some((other) => compare(other, item) === 0)) kept.push(item);
    return kept;
  }

  const keyOf = mapper(by);
  const seen = new ValueSet();
  return all.filter((item) => seen.add(equalityKey(keyOf(item))));
}

function memberOf(others: readonly Value[]): (item: Value) => boolean {
  const keys = new ValueSet(others.map(equalityKey));
  return (item) => keys.has(equalityKey(item));
}

const oneOrMany = (value: Argument = null) => (isSequence(value) ? viewOf(value) : [value]);
const isNested = (value: Value) => Array.isArray(value) || value instanceof Collection;

function flatten(all: readonly Value[], apply: (item: Value) => Value): Value[] {
  return all.flatMap((item) => (isNested(item) ? flatten(viewOf(item), apply) : apply(item)));
}

function collectNested(all: Value, apply: (item: Value) => Value): Value[] {
  return viewOf(all).map((item) => (isNested(item) ? collectNested(item, apply) : apply(item)));
}

export function grouped<Item extends Value>(
  all: readonly Item[],
  keyOf: (item: Item) => Value,
): [Value, Item[]][] {
  const groups: [Value, Item[]][] = [];
  const keys = new KeyTable();
  for (const item of all) {
    const key = keyOf(item);
    const position = keys.intern(key);
    groups[position] ??= [key, []];
    groups[position][1].push(item);
  }
  return groups;
}

/** Each further closure groups within the groups of the one before. */
function groupBy(all: readonly Value[], [first, ...rest]: readonly Value[]): ValueMap {
  const groups = grouped(all, mapper(closure(first)));
  return ValueMap.of(groups.map(([key, group]) => [key, rest.length > 0 ? groupBy(group, rest) : group]));
}

/** A map from pairs, entries or small maps. */
export function collectEntries(parts: readonly Value[], into = new ValueMap()): ValueMap {
  for (const part of parts) {
    if (part instanceof ValueMap) filledMap(into, part);
    else if (part instanceof MapEntry) into.set(part.key, part.value);
    else if (Array.isArray(part)) into.set(part[0] ?? null, part[1] ?? null);
    else if (part !== null) throw new WrongArgument('a pair or a map for each item', part);
  }
  return into;
}

function collate(self: Value, args: Value[]): Value {
  const all = listOf(self);
  const size = integer(args[0]);
  const step = args.length > 1 && typeof args[1] !== 'boolean' ? integer(args[1]) : size;
  if (size <= 0) return [all];
  if (step <= 0) throw new WrongArgument('a step above zero', step);

  const chunks = Array.from({ length: Math.ceil(all.length / step) }, (_, i) =>
    all.slice(i * step, i * step + size),
  );
  return args.at(-1) === false ? chunks.filter(({ length }) => length === size) : chunks;
}

/** A size of -1 takes all the rest. */
function chop(self: Value, sizes: Value[]): Value {
  const rest = listOf(self);
  return sizes.map((size) => rest.splice(0, integer(size) < 0 ? rest.length : integer(size)));
}

function transpose(self: Value): Value {
  const rows = viewOf(self).map(items);
  const width = rows.reduce((least, row) => Math.min(least, row.length), rows[0]?.length ?? 0);
  return Array.from({ length: width }, (_, column) => rows.map((row) => row[column]));
}

function combinations(self: Value): Value[][] {
  const choices = viewOf(self).map(oneOrMany);
  if (choices.length === 0) return [];

  const extend = (sofar: Value[][], options: readonly Value[]) =>
    options.flatMap((option) => {
      tick(sofar.length);
      return sofar.map((start) => [...start, option]);
    });
  return choices.reduce(extend, [[]]);
}

function permutations(all: readonly Value[]): Value[][] {
  tick();
  if (all.length <= 1) return [[...all]];
  return all.flatMap((item, i) => permutations(all.toSpliced(i, 1)).map((rest) => [item, ...rest]));
}

function subsequences(all: readonly Value[]): Value[][] {
  let found: Value[][] = [];
  for (const item of all) {
    tick(found.length);
    found = found.concat(
      found.map((start) => [...start, item]),
      [[item]],
    );
  }
  return found;
}

function leadingCount(all: readonly Value[], test: Argument): number {
  const holds = predicate(closure(test));
  const firstMiss = all.findIndex((item) => !holds(item));
  return firstMiss < 0 ? all.length : firstMiss;
}

export const reshapingMethods = methodTable(isSequence, {
  toList: listOf,
  asList: (self) => (Array.isArray(self) ? self : listOf(self)),
  toArray: (self) => listOfClass(listOf(self), 'Object[]'),
  toSet: (self) => new ValueSet(self),
  clone: (self) => like(self, listOf(self)),
  asImmutable: (self) => like(self, listOf(self)),
  asUnmodifiable: (self) => self,
  asSynchronized: (self) => self,

  findAll(self, args, site) {
    const found = loopingMethods.findAll(self, args, site);
    return self instanceof ValueSet ? like(self, listOf(found)) : found;
  },
  findResults: (self, [apply]) =>
    viewOf(self)
      .map(mapper(apply))
      .filter((result) => result !== null),
  collectMany: (self, [apply]) =>
    viewOf(self)
      .map(mapper(closure(apply)))
      .flatMap(items),
  collectNested: (self, [apply]) => collectNested(self, mapper(apply)),
  collectEntries(self, args) {
    const into = args[0] instanceof ValueMap ? map(args.shift()) : undefined;
    return collectEntries(viewOf(self).map(mapper(args[0])), into);
  },
  groupBy: (self, args) => groupBy(viewOf(self), Array.isArray(args[0]) ? args[0] : args),
  countBy: (self, [by]) =>
    ValueMap.of(grouped(viewOf(self), mapper(closure(by))).map(([key, group]) => [key, group.length])),
  split(self, [test]) {
    const holds = predicate(closure(test));
    const parts: Value[][] = [[], []];
    for (const item of self) parts[holds(item) ? 0 : 1].push(item);
    return parts;
  },
  flatten: (self, [apply]) => like(self, flatten(viewOf(self), mapper(apply))),
  collate,
  chop,
  transpose,
  combinations: (self, [apply]) => combinations(self).map(mapper(apply)),
  permutations: (self) => new ValueSet(permutations(viewOf(self))),
  subsequences: (self) => new ValueSet(subsequences(viewOf(self))),

  sort: (self, args) =>
    inOrder(
      self,
      sortedBy(
        viewOf(self),
        args.find((arg) => typeof arg !== 'boolean'),
      ),
    ),
  toSorted: (self, [by]) => inOrder(self, sortedBy(viewOf(self), by)),
  unique: (self, args) =>
    like(
      self,
      withoutDuplicates(
        viewOf(self),
        args.find((arg) => typeof arg !== 'boolean'),
      ),
    ),
  toUnique: (self, [by]) => like(self, withoutDuplicates(viewOf(self), by)),
  reverse: (self) => inOrder(self, listOf(self).reverse()),
  asReversed: (self) => listOf(self).reverse(),
  shuffled: (self, [random]) => shuffled(listOf(self), random),

  take: (self, [count]) => like(self, viewOf(self).slice(0, amount(count))),
  drop: (self, [count]) => like(self, viewOf(self).slice(amount(count))),
  takeRight: (self, [count]) => like(self, amount(count) === 0 ? [] : viewOf(self).slice(-amount(count))),
  dropRight: (self, [count]) => like(self, viewOf(self).slice(0, -amount(count) || undefined)),
  takeWhile(self, [test]) {
    const all = viewOf(self);
    return like(self, all.slice(0, leadingCount(all, test)));
  },
  dropWhile(self, [test]) {
    const all = viewOf(self);
    return like(self, all.slice(leadingCount(all, test)));
  },
  tail: (self) => like(self, viewOf(self).slice(1)),
  init: (self) => like(self, viewOf(self).slice(0, -1)),

  withIndex: (self, [start = 0]) =>
    inOrder(
      self,
      viewOf(self).map((item, i) => [item, i + integer(start)]),
    ),
  indexed: (self, [start = 0]) => ValueMap.of(viewOf(self).map((item, i) => [i + integer(start), item])),
  getIndices: (self) => new Range(0, '..<', viewOf(self).length),

  plus(self, args) {
    if (args.length > 1)
      return viewOf(self)
        .slice(0, integer(args[0]))
        .concat(items(args[1]), viewOf(self).slice(integer(args[0])));
    return like(self, viewOf(self).concat(isNested(args[0]) ? viewOf(args[0]) : [args[0] ?? null]));
  },
  minus(self, [other]) {
    const isRemoved = memberOf(oneOrMany(other));
    return like(
      self,
      viewOf(self).filter((item) => !isRemoved(item)),
    );
  },
  multiply(self, [times]) {
    const all = viewOf(self);
    return generated(all.length * amount(times), (position) => all[position % all.length]);
  },
  intersect: (self, [other]) => like(self, viewOf(self).filter(memberOf(items(other)))),
  disjoint: (self, [other]) => !viewOf(self).some(memberOf(items(other))),
});
