/** The constructors of Java's collections, and the helper classes around them. */

import { equivalent } from '../../values/equivalence.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { isNumeric } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { listText } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import type { ClassDefinition, StaticMethod } from '../methods.ts';
import { sortOrder } from '../runtime/comparison.ts';
import { generated, isSequence } from '../runtime/sequences.ts';
import { filledMap, filledSet, SortedMap, SortedSet } from '../runtime/sorted.ts';
import { listOfClass } from '../runtime/types.ts';
import { type Argument, amount, comparator, given, instance, items, map, sortedBy } from './arguments.ts';
import { comparing } from './closures.ts';
import { charged } from './limits.ts';
import { refill } from './lists.ts';
import { shuffled } from './random.ts';
import { extreme } from './sequences.ts';

/** A constructor takes things to copy, or else a capacity or a comparator. */
const isContent = (value: Argument) => value !== undefined && !isNumeric(value) && !(value instanceof Lambda);
const firstItems = ([value]: Value[]) => (isContent(value) ? [...items(value)] : []);
const firstEntries = ([value]: Value[]) => (isContent(value) ? map(value) : []);
const orderIn = ([value]: Value[]) => comparator(value instanceof Lambda ? value : undefined);

const list = (value: Argument): Value[] => charged(instance(Array<Value>, 'a list', value));
const asList: StaticMethod = (args) =>
  args.length === 1 && Array.isArray(args[0]) ? [...list(args[0])] : args;
const same: StaticMethod = ([collection]) => given(collection);
const reverseOrder: StaticMethod = ([by]) => comparing((a, b) => comparator(by)(b, a));
const byKey: StaticMethod = ([key]) => comparing(comparator(key));

const sort: StaticMethod = action(([target, by]) => refill(list(target), sortedBy(list(target), by)));

const named = (names: string, construct: (args: Value[], name: string) => Value): ClassDefinition[] =>
  names.split(' ').map((name) => ({ name, construct: (args) => construct(args, name) }));

export const collectionClasses: ClassDefinition[] = [
  ...named('ArrayList', firstItems),
  ...named('LinkedList ArrayDeque Stack', (args, name) => listOfClass(firstItems(args), name)),
  ...named('HashSet LinkedHashSet', (args) => new ValueSet(firstItems(args))),
  ...named('TreeSet', (args) => filledSet(new SortedSet(orderIn(args)), firstItems(args))),
  ...named('HashMap LinkedHashMap ConcurrentHashMap Properties', (args) => ValueMap.of(firstEntries(args))),
  ...named('TreeMap', (args) => filledMap(new SortedMap(orderIn(args)), firstEntries(args))),
  ...named('MapEntry SimpleEntry', ([key, value]) => new MapEntry(key, given(value))),
  { name: 'Entry' },
  { name: 'List', methods: { of: (args) => args, copyOf: firstItems } },
  {
    name: 'Set',
    methods: { of: (args) => new ValueSet(args), copyOf: (args) => new ValueSet(firstItems(args)) },
  },
  {
    name: 'Map',
    methods: {
      of: (args) =>
        ValueMap.of(args.flatMap((key, i) => (i % 2 === 0 ? [[key, given(args[i + 1])] as const] : []))),
      entry: ([key, value]) => new MapEntry(key, given(value)),
      copyOf: (args) => ValueMap.of(firstEntries(args)),
    },
  },
  {
    name: 'Arrays',
    methods: {
      asList,
      toString: ([array]: Value[]) => listText(items(array)),
      sort,
      fill: action(([array, item]) => list(array).fill(given(item))),
    },
  },
  {
    name: 'Collections',
    methods: {
      emptyList: () => [],
      emptySet: () => new ValueSet(),
      emptyMap: () => new ValueMap(),
      singleton: ([item = null]) => new ValueSet([item]),
      singletonList: ([item = null]) => [item],
      singletonMap: ([key, value]) => ValueMap.of([[key, given(value)]]),
      nCopies: ([count, item = null]) => generated(amount(count), () => item),
      unmodifiableList: same,
      unmodifiableSet: same,
      unmodifiableMap: same,
      synchronizedList: same,
      sort,
      reverse: action(([target]) => list(target).reverse()),
      shuffle: action(([target, random]) => shuffled(list(target), random)),
      max: ([all, by]) => extreme(items(all), by, 1),
      min: ([all, by]) => extreme(items(all), by, -1),
      frequency: ([all, item = null]) => items(all).filter((each) => equivalent(each, item)).length,
      reverseOrder,
    },
  },
  {
    name: 'Comparator',
    methods: {
      naturalOrder: () => comparing(sortOrder),
      reverseOrder,
      comparing: byKey,
      comparingInt: byKey,
      comparingLong: byKey,
      comparingDouble: byKey,
    },
  },
  {
    name: 'IteratorUtils',
    methods: {
      list: ([all]) => [...items(all)],
      asList: ([all = null]) => (isSequence(all) ? [...items(all)] : [all]),
      set: ([all]) => new ValueSet(items(all)),
      count: ([all]) => BigInt(items(all).length),
    },
  },
];
