/** The ways to make a strategy: `X.instance()`, `new X(key: value)`, `X.create(conf)` and `X.build()`. */
import { StrategySpec } from '../../../bytecode/classes.ts';
import { configureStrategy, STRATEGY_SETTINGS } from '../../../bytecode/strategy-settings.ts';
import { illegalState } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { unfolded } from '../../../values/members.ts';
import { isIntegral } from '../../../values/numbers.ts';
import { ValueSet } from '../../../values/set.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import {
  type CallSite,
  type ClassDefinition,
  type Method,
  methodTable,
  type StaticMethod,
} from '../../methods.ts';
import {
  expectBoolean,
  expectClosure,
  expecting,
  expectMap,
  expectString,
  expectStrings,
  expectValue,
} from '../expect.ts';
import { Configuration } from '../structure/configuration.ts';
import { memberFor } from '../tables.ts';
import { Traversal } from '../traversal.ts';
import { toArgument } from './instructions.ts';
import { listenersOf } from './listeners.ts';

/** A strategy is of no use without one of these settings. */
const NEEDED_SETTINGS: Record<string, string[]> = {
  PartitionStrategy: ['partitionKey'],
  SeedStrategy: ['seed'],
  SubgraphStrategy: ['vertices', 'edges', 'vertexProperties'],
};

function createStrategy(name: string, given: ValueMap, site: CallSite): StrategySpec {
  const settings = ValueMap.of(Array.from(given, ([key, value]) => [key, toArgument(value)]));
  const strategy = configureStrategy(name, settings);

  const needed = NEEDED_SETTINGS[name];
  if (needed && !needed.some((key) => settings.has(key)))
    throw illegalState(`${name} needs the setting ${needed.join(' or ')}`);

  if (name === 'EventStrategy') settings.set('listeners', listenersOf(settings, site));
  return strategy;
}

class StrategyBuilder extends ValueObject {
  readonly settings = new ValueMap();

  constructor(readonly strategy: string) {
    super();
  }

  get typeName(): string {
    return `${this.strategy}.Builder`;
  }

  toString(): string {
    return `${this.strategy}.build()`;
  }

  set(key: Value, value: Value): this {
    // Builders share one table of methods, so this is where a call on the wrong one fails.
    configureStrategy(this.strategy, new ValueMap().set(key, value));
    this.settings.set(key, value);
    return this;
  }

  append(key: string, values: readonly Value[]): this {
    return this.set(key, [...unfolded(this.settings.get(key) ?? []), ...values]);
  }
}

type Reader = (value: Value | undefined, site: CallSite) => Value;

const expectTraversal = expecting('a traversal', (value) => value instanceof Traversal);
const trueUnlessGiven: Reader = (value = true, site) => expectBoolean(value, site);

/** The builders' methods that are named after the one setting that they give. */
const PLAIN_SETTINGS: Record<string, Reader> = {
  checkAdjacentVertices: expectBoolean,
  computer: expectValue,
  detach: expectValue,
  edges: expectTraversal,
  eventQueue: expectValue,
  haltedTraverserFactory: expectValue,
  idMaker: expectClosure,
  idPropertyKey: expectString,
  includeMetaProperties: expectBoolean,
  logWarning: trueUnlessGiven,
  partitionKey: expectString,
  seed: expecting('a whole number', (value) => isIntegral(value)),
  throwException: trueUnlessGiven,
  vertexProperties: expectTraversal,
  vertices: expectTraversal,
  workers: expectValue,
  writePartition: expectString,
};

const setOption: Method<StrategyBuilder> = (self, [key, value = true], site) =>
  self.set(expectString(key, site), value);

export const builderMethods = methodTable((value) => value instanceof StrategyBuilder, {
  ...memberFor(
    Object.entries(PLAIN_SETTINGS),
    (key, read): Method<StrategyBuilder> =>
      (self, [value], site) =>
        self.set(key, read(value, site)),
  ),
  addListener: (self, [listener], site) => self.append('listeners', [expectValue(listener, site)]),
  addReadPartition: (self, args, site) => self.append('readPartitions', expectStrings(args, site)),
  algorithm: (self, [algorithm], site) => self.set('matchAlgorithm', expectValue(algorithm, site)),
  configure: setOption,
  productiveKeys: (self, args, site) => self.set('productiveKeys', expectStrings(args, site)),
  readPartitions: (self, args, site) => self.append('readPartitions', expectStrings(args, site)),
  reservedKeys: (self, args, site) => self.set('keys', new ValueSet(expectStrings(args, site))),
  with: setOption,
  create: (self, _, site) => createStrategy(self.strategy, self.settings, site),
});

const setting =
  (key: string): Method<StrategySpec> =>
  (self) =>
    self.settings.get(key) ?? null;

export const strategyMethods = methodTable((value) => value instanceof StrategySpec, {
  getConfiguration: (self) => new Configuration(ValueMap.of(self.settings)),
  getOptions: (self) => ValueMap.of(self.settings),
  getEdgeCriterion: setting('edges'),
  getIdMaker: setting('idMaker'),
  getIdPropertyKey: setting('idPropertyKey'),
  getPartitionKey: setting('partitionKey'),
  getReadPartitions: setting('readPartitions'),
  getSeed: setting('seed'),
  getVertexCriterion: setting('vertices'),
  getVertexPropertyCriterion: setting('vertexProperties'),
  getWritePartition: setting('writePartition'),
});

function settingsFrom(name: string, given: Value | undefined, site: CallSite): ValueMap {
  if (given === undefined) return new ValueMap();
  if (given instanceof Configuration) return given.entries;
  return name === 'SeedStrategy' && isIntegral(given)
    ? new ValueMap().set('seed', given)
    : expectMap(given, site);
}

const haltedAs =
  (factory: string): StaticMethod =>
  () =>
    new StrategySpec('HaltedTraverserStrategy', new ValueMap().set('haltedTraverserFactory', factory));

const HALTED_TRAVERSER_METHODS = {
  detached: haltedAs('org.apache.tinkerpop.gremlin.structure.util.detached.DetachedFactory'),
  reference: haltedAs('org.apache.tinkerpop.gremlin.structure.util.reference.ReferenceFactory'),
};

export const strategyClasses = Array.from(STRATEGY_SETTINGS.keys(), (name): ClassDefinition => {
  const create: StaticMethod = ([given], site) => createStrategy(name, settingsFrom(name, given, site), site);
  const extras = name === 'HaltedTraverserStrategy' && HALTED_TRAVERSER_METHODS;

  return {
    name,
    construct: create,
    methods: { instance: create, create, build: () => new StrategyBuilder(name), ...extras },
  };
});
