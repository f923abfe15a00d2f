/** What changes a list, and what needs positions. Queues and stacks are lists too. */

import { equivalent } from '../../values/equivalence.ts';
import { tick } from '../../values/interrupt.ts';
import { checkItemCount } from '../../values/memory.ts';
import { ValueSet } from '../../values/set.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { type Method, methodTable } from '../methods.ts';
import { cast } from '../runtime/conversions.ts';
import { failure } from '../runtime/exceptions.ts';
import { isInt } from '../runtime/math.ts';
import { Range } from '../runtime/range.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import { classNameOf } from '../runtime/types.ts';
import {
  type Argument,
  afterFlag,
  closure,
  given,
  items,
  mapper,
  position,
  predicate,
  sortedBy,
} from './arguments.ts';
import { charged, checkListLength } from './limits.ts';
import { shuffled } from './random.ts';
import { withoutDuplicates } from './reshaping.ts';
import { fromStart, outOfBounds, spanOf } from './subscripts.ts';

export function refill(list: Value[], contents: readonly Value[]): Value[] {
  list.length = contents.length;
  for (let i = 0; i < contents.length; i++) list[i] = contents[i];
  return list;
}

function replaceSpan(list: Value[], start: number, end: number, added: readonly Value[]): void {
  checkListLength(list.length - (end - start) + added.length);

  const copy = charged([...added]);
  const after = charged(list.slice(end));
  list.length = start;
  for (const item of copy) list.push(item);
  for (const item of after) list.push(item);
}

function padTo(list: Value[], length: number): void {
  checkItemCount(length);
  while (list.length < length) {
    tick();
    list.push(null);
  }
}

function putAt(list: Value[], [index, value = null]: Value[]): Value {
  if (index instanceof Range) {
    const { start, end } = spanOf(index, list.length);
    padTo(list, start);
    replaceSpan(list, start, end, isSequence(value) ? viewOf(value) : [value]);
    return null;
  }

  const at = fromStart(index, list.length);
  const className = classNameOf(list);
  const isArray = className.endsWith('[]');
  if (isArray && at >= list.length) throw outOfBounds(at, list.length);

  padTo(list, at);
  list[at] = isArray ? cast(value, className.slice(0, -2)) : value;
  return null;
}

/** The items that `removeAll` and `retainAll` are about: those of a collection, or that pass a test. */
export function selection(chosen: Argument): (item: Value) => boolean {
  if (chosen instanceof Lambda) return predicate(chosen);

  const members = new ValueSet(items(chosen));
  return (item) => members.has(item);
}

function keep(list: Value[], test: (item: Value) => boolean): boolean {
  const { length } = list;
  return refill(list, list.filter(test)).length < length;
}

function removeAll(list: Value[], [chosen]: Value[]): boolean {
  const isChosen = selection(chosen);
  return keep(list, (item) => !isChosen(item));
}

function removeElement(list: Value[], [item = null]: Value[]): boolean {
  const index = list.findIndex((each) => equivalent(each, item));
  return index >= 0 && list.splice(index, 1).length > 0;
}

const removeAt: Method<Value[]> = (list, [index]) => list.splice(position(index, list.length), 1)[0];

function present(item: Value | undefined): Value {
  if (item === undefined) throw failure('NoSuchElementException', 'the list is empty');
  return item;
}

/** These change the list itself, unless their first argument is false. */
const inPlace =
  (rearrange: (list: Value[], by: Argument) => Value[]): Method<Value[]> =>
  (list, args) => {
    const result = rearrange(list, afterFlag(args));
    return args[0] === false ? result : refill(list, result);
  };

const isStack = (list: Value[]) => classNameOf(list) === 'Stack';

const append: Method<Value[]> = (list, [item]) => {
  checkItemCount(list.length + 1);
  return list.push(given(item)) > 0;
};

const prepend: Method<Value[]> = (list, [item]) => {
  checkItemCount(list.length + 1);
  return list.unshift(given(item)) > 0;
};

export const listMethods = methodTable((value) => Array.isArray(value), {
  size: (self) => self.length,
  isEmpty: (self) => self.length === 0,
  putAt,
  set(self, [index, item]) {
    const at = position(index, self.length);
    return self.splice(at, 1, given(item))[0];
  },
  add(self, args, site) {
    if (args.length < 2) return append(self, args, site);

    checkItemCount(self.length + 1);
    tick(self.length);
    self.splice(position(args[0], self.length + 1, self.length), 0, args[1]);
    return null;
  },
  leftShift: (self, args, site) => append(self, args, site) && self,
  addAll(self, args) {
    const isPlaced = args.length === 2 && isSequence(args[1]);
    const at = isPlaced ? position(args[0], self.length + 1, self.length) : self.length;
    const added = isPlaced || isSequence(args[0]) ? items(args.at(-1)) : args;
    replaceSpan(self, at, at, added);
    return added.length > 0;
  },
  remove(self, args, site) {
    if (args.length === 0) return present(self.shift());
    return isInt(args[0]) ? removeAt(self, args, site) : removeElement(self, args);
  },
  removeAt,
  removeElement,
  removeAll,
  removeIf: removeAll,
  retainAll: (self, [chosen]) => keep(self, selection(chosen)),
  replaceAll: action((self, [apply]) => refill(self, self.map(mapper(closure(apply))))),
  clear: action((self) => refill(self, [])),

  sort: inPlace(sortedBy),
  unique: inPlace(withoutDuplicates),
  reverse: (self, [mutates]) => (mutates === true ? self.reverse() : self.toReversed()),
  shuffle: action((self, [random]) => shuffled(self, random)),
  swap(self, args) {
    const [i, j] = [position(args[0], self.length), position(args[1], self.length)];
    [self[i], self[j]] = [self[j], self[i]];
    return self;
  },

  // A Stack grows at its end, while Groovy's lists and Java's deques push at the front.
  push: (self, args, site) =>
    isStack(self) ? append(self, args, site) && args[0] : prepend(self, args, site),
  pop: (self) => present(isStack(self) ? self.pop() : self.shift()),
  peek: (self) => (isStack(self) ? present(self.at(-1)) : (self[0] ?? null)),
  empty: (self) => self.length === 0,
  offer: append,
  offerLast: append,
  offerFirst: prepend,
  addLast: action(append),
  addFirst: action(prepend),
  poll: (self) => self.shift() ?? null,
  pollFirst: (self) => self.shift() ?? null,
  pollLast: (self) => self.pop() ?? null,
  removeFirst: (self) => present(self.shift()),
  removeLast: (self) => present(self.pop()),
  peekFirst: (self) => self[0] ?? null,
  peekLast: (self) => self.at(-1) ?? null,
});

export const positionMethods = methodTable((value) => Array.isArray(value) || value instanceof Range, {
  get(self, [index]) {
    return Array.isArray(self) ? self[position(index, self.length)] : self.at(position(index, self.size));
  },
  indexOf: (self, [item = null]) => viewOf(self).findIndex((each) => equivalent(each, item)),
  lastIndexOf: (self, [item = null]) => viewOf(self).findLastIndex((each) => equivalent(each, item)),
  subList(self, [from, to]) {
    const all = viewOf(self);
    const end = position(to, all.length + 1, all.length);
    return all.slice(position(from, end + 1, end), end);
  },
});
