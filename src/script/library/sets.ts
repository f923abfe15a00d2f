import { ValueSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { methodTable } from '../methods.ts';
import { isSequence } from '../runtime/sequences.ts';
import { SortedSet } from '../runtime/sorted.ts';
import { given, items } from './arguments.ts';
import { selection } from './lists.ts';
import { filtered } from './reshaping.ts';

function removeWhere(set: ValueSet, test: (item: Value) => boolean): boolean {
  const removed = set.items().filter(test);
  for (const item of removed) set.delete(item);
  return removed.length > 0;
}

export const setMethods = methodTable((value) => value instanceof ValueSet, {
  add: (self, [item]) => self.add(given(item)),
  leftShift(self, [item]) {
    self.add(given(item));
    return self;
  },
  addAll: (self, args) =>
    (isSequence(args[0]) ? items(args[0]) : args).filter((item) => self.add(item)).length > 0,
  remove: (self, [item = null]) => self.delete(item),
  removeElement: (self, [item = null]) => self.delete(item),
  removeAll: (self, [chosen]) => removeWhere(self, selection(chosen)),
  removeIf: (self, [chosen]) => removeWhere(self, selection(chosen)),
  retainAll(self, [chosen]) {
    const isKept = selection(chosen);
    return removeWhere(self, (item) => !isKept(item));
  },
  clear: action((self) => self.clear()),
});

function poll(set: SortedSet, position: number): Value {
  const item = set.items().at(position) ?? null;
  set.delete(item);
  return item;
}

export const sortedSetMethods = methodTable((value) => value instanceof SortedSet, {
  headSet: (self, [end = null]) => filtered(self, (item) => self.comparator(item, end) < 0),
  tailSet: (self, [start = null]) => filtered(self, (item) => self.comparator(item, start) >= 0),
  floor: (self, [limit = null]) => self.items().findLast((item) => self.comparator(item, limit) <= 0) ?? null,
  ceiling: (self, [limit = null]) => self.items().find((item) => self.comparator(item, limit) >= 0) ?? null,
  pollFirst: (self) => poll(self, 0),
  pollLast: (self) => poll(self, -1),
});
