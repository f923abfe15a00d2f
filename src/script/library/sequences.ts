/** Looping, searching and summing up, on anything with items: lists, sets, ranges, paths and iterators. */

import { ValueMap } from '../../values/map.ts';
import { checkItemCount } from '../../values/memory.ts';
import { isNumeric } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { describe } from '../../values/text.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { ValueIterator } from '../iterator.ts';
import { type Method, methodTable } from '../methods.ts';
import { hasItem, isCase } from '../runtime/cases.ts';
import { callForEffect } from '../runtime/closure.ts';
import { areEqual } from '../runtime/comparison.ts';
import { failure } from '../runtime/exceptions.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { add, divide } from '../runtime/math.ts';
import { Range } from '../runtime/range.ts';
import {
  ItemIterator,
  isSequence,
  itemsOf,
  listOf,
  type Sequence,
  viewOf,
  visitItems,
} from '../runtime/sequences.ts';
import { filledSet } from '../runtime/sorted.ts';
import { RemovingIterator } from '../runtime/views.ts';
import {
  type Argument,
  closure,
  comparator,
  given,
  integer,
  items,
  mapper,
  number,
  predicate,
  text,
} from './arguments.ts';
import { charged, concatenated } from './limits.ts';
import { joined } from './long-text.ts';
import { itemsAt } from './subscripts.ts';

function each(self: Value, [visit]: Value[]): Value {
  const lambda = closure(visit);
  visitItems(self, (item) => void callForEffect(lambda, [item]));
  return self;
}

function eachWithIndex(self: Value, [visit]: Value[]): Value {
  const lambda = closure(visit);
  let index = 0;
  visitItems(self, (item) => void callForEffect(lambda, [item, index++]));
  return self;
}

const findFirst = (self: Value, test: (item: Value) => boolean) =>
  visitItems(self, (item) => (test(item) ? item : undefined));

/** With no first value, the first item is it. */
function inject(self: Value, args: Value[]): Value {
  const combine = closure(args.at(-1));
  let result = args.length > 1 ? args[0] : undefined;
  visitItems(self, (item) => {
    result = result === undefined ? item : combine.call([result, item]);
  });

  if (result === undefined)
    throw failure('NoSuchElementException', 'inject() needs a first value when there are no items');
  return result;
}

function plus(a: Value, b: Value): Value {
  if (isNumeric(a) && isNumeric(b)) return add(a, b);
  if (Array.isArray(a)) return charged(concatenated(a, isSequence(b) ? viewOf(b) : [b]));
  if (a instanceof ValueMap && b instanceof ValueMap) return charged(ValueMap.of([...a, ...b]));
  if (typeof a === 'string' || typeof b === 'string') return groovyText(a) + groovyText(b);
  throw failure('MissingMethodException', `cannot add ${describe(b)} to ${describe(a)}`);
}

function sum(self: Value, args: Value[]): Value {
  const last = args.at(-1);
  const terms = viewOf(self).map(mapper(last instanceof Lambda ? last : undefined));
  if (args.length > 0 && !(args[0] instanceof Lambda)) terms.unshift(args[0]);
  return terms.length === 0 ? null : terms.reduce(plus);
}

/** The item that wins against all others; among equals, the first. */
export function extreme(candidates: readonly Value[], by: Argument, direction: 1 | -1): Value {
  const compare = comparator(by);
  const present = by === undefined ? candidates.filter((item) => item !== null) : candidates;
  return present.length === 0
    ? null
    : present.reduce((best, item) => (compare(item, best) * direction > 0 ? item : best));
}

function end(self: Value, which: 'first' | 'last'): Value {
  const item = which === 'first' ? findFirst(self, () => true) : viewOf(self).at(-1);
  if (item === undefined)
    throw failure('NoSuchElementException', `there is no ${which} item, as there are none`);
  return item;
}

/** Where the test holds, from an optional position on. */
function indexesWhere(self: Value, args: Value[]): number[] {
  const test = predicate(args.at(-1));
  const start = args.length > 1 ? integer(args[0]) : 0;
  return viewOf(self).flatMap((item, index) => (index >= start && test(item) ? [index] : []));
}

function containsAll(self: Sequence, args: Value[]): boolean {
  const wanted = args.length === 1 && isSequence(args[0]) ? items(args[0]) : args;
  const members = self instanceof ValueSet || self instanceof Range ? self : new ValueSet(viewOf(self));
  return wanted.every((item) => members.has(item));
}

function findResult(self: Value, args: Value[]): Value {
  const apply = mapper(args.at(-1));
  return visitItems(self, (item) => apply(item) ?? undefined) ?? (args.length > 1 ? args[0] : null);
}

/** Groovy gives these to every object, which counts as its own only item; a string's are its characters. */
export const loopingMethods: Record<string, Method<Value>> = {
  each,
  eachWithIndex,
  inject,
  findResult,
  iterator(self) {
    if (Array.isArray(self) || self instanceof ValueSet) return new RemovingIterator(self);
    return self instanceof ValueIterator ? self : new ItemIterator(itemsOf(self));
  },
  find: (self, [test]) => findFirst(self, predicate(test)) ?? null,
  any: (self, [test]) => findFirst(self, predicate(test)) !== undefined,
  every(self, [test]) {
    const holds = predicate(test);
    return findFirst(self, (item) => !holds(item)) === undefined;
  },
  findAll: (self, [test]) => viewOf(self).filter(predicate(test)),
  grep: (self, [filter]) =>
    viewOf(self).filter(filter === undefined ? predicate(filter) : (item) => isCase(filter, item)),
  collect(self, args) {
    const apply = mapper(args.at(-1));
    const results = args.length > 1 && Array.isArray(args[0]) ? args[0] : [];
    visitItems(self, (item) => void checkItemCount(results.push(apply(item))));
    return args[0] instanceof ValueSet ? filledSet(args[0], results) : results;
  },
  findIndexOf: (self, args) => indexesWhere(self, args)[0] ?? -1,
  findLastIndexOf: (self, args) => indexesWhere(self, args).at(-1) ?? -1,
  findIndexValues: (self, args) => indexesWhere(self, args).map(BigInt),
};

export const sequenceMethods = methodTable(isSequence, {
  ...loopingMethods,
  forEach: action(each),
  reverseEach: (self, args) => each(listOf(self).reverse(), args) && self,

  size: (self) => (self instanceof Collection ? self.size : viewOf(self).length),
  isEmpty: (self) => findFirst(self, () => true) === undefined,
  first: (self) => end(self, 'first'),
  head: (self) => end(self, 'first'),
  last: (self) => end(self, 'last'),
  getAt: (self, [index]) => itemsAt(Array.isArray(self) ? self : items(self), index),
  contains: (self, [item = null]) => hasItem(self instanceof ValueSet ? self : charged(self), item),
  containsAll,
  count(self, [sought]) {
    const test =
      sought instanceof Lambda ? predicate(sought) : (item: Value) => areEqual(item, given(sought));
    return viewOf(self).filter(test).length;
  },

  sum,
  average(self, [by]) {
    const terms = viewOf(self).map(mapper(by)).map(number);
    return terms.length === 0 ? null : divide(terms.reduce(add), terms.length);
  },
  max: (self, [by]) => extreme(viewOf(self), by, 1),
  min: (self, [by]) => extreme(viewOf(self), by, -1),
  join: (self, [separator = '']) => joined(viewOf(self), groovyText, text(separator)),
  toListString: (self) => groovyText(listOf(self)),
});
