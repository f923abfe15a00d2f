/** What a BulkSet can do beyond a collection. */
import { ValueMap } from '../../../values/map.ts';
import { long } from '../../../values/numbers.ts';
import { BulkSet } from '../../../values/set.ts';
import type { Value } from '../../../values/value.ts';
import { type CallSite, type ClassDefinition, methodTable } from '../../methods.ts';
import { expectClosure, expectInteger, expectValue, spread, wrongArgument } from '../expect.ts';
import { action } from '../tables.ts';

const countsOf = (set: BulkSet) =>
  set.distinct().map((item): [Value, Value] => [item, long(set.countOf(item))]);

/** Says whether the item was new. */
function add(set: BulkSet, [given, bulk = 1]: Value[], site: CallSite): boolean {
  const item = expectValue(given, site);
  const count = expectInteger(bulk, site);
  if (count < 1) throw wrongArgument('a count of at least 1', bulk, site);

  const isNew = !set.has(item);
  set.add(item, count);
  return isNew;
}

export const bulkSetMethods = methodTable((value) => value instanceof BulkSet, {
  get: (self, [item], site) => long(self.countOf(expectValue(item, site))),
  contains: (self, [item], site) => self.has(expectValue(item, site)),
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
  leftShift(self, [item], site) {
    self.add(expectValue(item, site));
    return self;
  },
  forEach: action((self, [consumer], site) => {
    const visit = expectClosure(consumer, site);
    for (const args of visit.arity === 2 ? countsOf(self) : Array.from(self, (item) => [item]))
      visit.call(args);
  }),
});

export const bulkSetClass: ClassDefinition = { name: 'BulkSet', construct: () => new BulkSet() };
