/** What a BulkSet can do beyond a collection. */
import { ValueMap } from '../../../values/map.ts';
import { long } from '../../../values/numbers.ts';
import { BulkSet } from '../../../values/set.ts';
import type { Value } from '../../../values/value.ts';
import { closure, given, integer } from '../../library/arguments.ts';
import { type ClassDefinition, methodTable } from '../../methods.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';
import { spread } from '../arguments.ts';
import { action } from '../tables.ts';

const countsOf = (set: BulkSet) =>
  set.distinct().map((item): [Value, Value] => [item, long(set.countOf(item))]);

/** Says whether the item was new. */
function add(set: BulkSet, [added, bulk = 1]: Value[]): boolean {
  const item = given(added);
  const count = integer(bulk);
  if (count < 1) throw new WrongArgument('a count of at least 1', bulk);

  const isNew = !set.has(item);
  set.add(item, count);
  return isNew;
}

export const bulkSetMethods = methodTable((value) => value instanceof BulkSet, {
  get: (self, [item]) => long(self.countOf(given(item))),
  contains: (self, [item]) => self.has(given(item)),
  size: (self) => self.size,
  longSize: (self) => long(self.size),
  uniqueSize: (self) => self.distinct().length,
  asBulk: (self) => ValueMap.of(countsOf(self)),
  add,
  addAll(self, args) {
    const items = [...spread(args)];
    for (const item of items) self.add(item);
    return items.length > 0;
  },
  leftShift(self, [item]) {
    self.add(given(item));
    return self;
  },
  forEach: action((self, [consumer]) => {
    const visit = closure(consumer);
    for (const args of visit.arity === 2 ? countsOf(self) : Array.from(self, (item) => [item]))
      visit.call(args);
  }),
});

export const bulkSetClass: ClassDefinition = { name: 'BulkSet', construct: () => new BulkSet() };
