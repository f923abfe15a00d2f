/** The methods that make a new collection or map from a sequence, and leave the sequence alone. */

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
  afterFlag,
  amount,
  closure,
  comparator,
  integer,
  items,
  mapper,
  predicate,
  sortedBy,
} from './arguments.ts';
import { charged, checkListLength, concatenated, deeper, flatMapped } from './limits.ts';
import { shuffled } from './random.ts';
import { loopingMethods } from './sequences.ts';

/** The items in the same kind of thing as `model`. */
function like(model: Value, results: Value[]): Value {
  if (model instanceof SortedSet) return filledSet(new SortedSet(model.comparator), results);
  if (model instanceof ValueSet) return new ValueSet(results);
  return model instanceof ValueIterator ? new ItemIterator(results) : results;
}

export const filtered = (self: Value, test: (item: Value) => boolean) =>
  like(self, viewOf(self).filter(test));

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

export const oneOrMany = (value: Argument = null) => (isSequence(value) ? viewOf(value) : [value]);
const isNested = (value: Value) => Array.isArray(value) || value instanceof Collection;
const oneOrList = (value: Value) => (Array.isArray(value) ? value : [value]);

function flatten(all: readonly Value[], apply: (item: Value) => Value, depth = 0): Value[] {
  return flatMapped(all, (item) =>
    isNested(item) ? flatten(viewOf(item), apply, deeper(depth)) : oneOrList(apply(item)),
  );
}

function collectNested(all: Value, apply: (item: Value) => Value, depth = 0): Value[] {
  return items(all).map((item) => (isNested(item) ? collectNested(item, apply, deeper(depth)) : apply(item)));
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
    if (part instanceof ValueMap) filledMap(into, charged(part));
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

  const chunks = generated(Math.ceil(all.length / step), (i) =>
    charged(all.slice(i * step, i * step + size)),
  );
  return args.at(-1) === false ? chunks.filter((_, i) => i * step + size <= all.length) : chunks;
}

/** A size of -1 takes all the rest. */
function chop(self: Value, sizes: Value[]): Value {
  const rest = listOf(self);
  return sizes.map((size) => charged(rest).splice(0, integer(size) < 0 ? rest.length : integer(size)));
}

function transpose(self: Value): Value {
  const rows = viewOf(self).map(items);
  const width = rows.reduce((least, row) => Math.min(least, row.length), rows[0]?.length ?? 0);
  return generated(width, (column) => charged(rows.map((row) => row[column])));
}

/** With a position first, the items are inserted there. */
function plus(self: Value, [first = null, inserted]: Value[]): Value {
  const all = viewOf(self);
  if (inserted === undefined) return like(self, concatenated(all, isNested(first) ? viewOf(first) : [first]));
  return concatenated(all.slice(0, integer(first)), items(inserted), all.slice(integer(first)));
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
  collectMany: (self, [apply]) => flatMapped(viewOf(self).map(mapper(closure(apply))), items),
  collectNested: (self, [apply]) => collectNested(self, mapper(apply)),
  collectEntries(self, args) {
    const [into, apply] = args[0] instanceof ValueMap ? [args[0], args[1]] : [undefined, args[0]];
    return collectEntries(viewOf(self).map(mapper(apply)), into);
  },
  groupBy: (self, args) => groupBy(viewOf(self), Array.isArray(args[0]) ? args[0] : args),
  countBy: (self, [by]) =>
    ValueMap.of(grouped(viewOf(self), mapper(closure(by))).map(([key, group]) => [key, group.length])),
  split(self, [test]) {
    const holds = predicate(closure(test));
    const parts: Value[][] = [[], []];
    for (const item of viewOf(self)) parts[holds(item) ? 0 : 1].push(item);
    return parts;
  },
  flatten: (self, [apply]) => like(self, flatten(viewOf(self), mapper(apply))),
  collate,
  chop,
  transpose,

  sort: (self, args) => inOrder(self, sortedBy(viewOf(self), afterFlag(args))),
  toSorted: (self, [by]) => inOrder(self, sortedBy(viewOf(self), by)),
  unique: (self, args) => like(self, withoutDuplicates(viewOf(self), afterFlag(args))),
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

  withIndex(self, [start = 0]) {
    const all = viewOf(self);
    return inOrder(
      self,
      generated(all.length, (i) => [all[i], i + integer(start)]),
    );
  },
  indexed: (self, [start = 0]) => ValueMap.of(viewOf(self).map((item, i) => [i + integer(start), item])),
  getIndices: (self) => new Range(0, '..<', viewOf(self).length),

  plus,
  minus(self, [other]) {
    const isRemoved = memberOf(oneOrMany(other));
    return filtered(self, (item) => !isRemoved(item));
  },
  multiply(self, [times]) {
    const all = viewOf(self);
    checkListLength(all.length * amount(times));
    return generated(all.length * amount(times), (position) => all[position % all.length]);
  },
  intersect: (self, [other]) => filtered(self, memberOf(items(other))),
  disjoint: (self, [other]) => !viewOf(self).some(memberOf(items(other))),
});
