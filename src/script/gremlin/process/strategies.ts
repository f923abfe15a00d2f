/** The ways to make a strategy: `X.instance()`, `new X(key: value)`, `X.create(conf)` and `X.build()`. */
import { StrategySpec } from '../../../bytecode/classes.ts';
import { configureStrategy, STRATEGY_SETTINGS } from '../../../bytecode/strategy-settings.ts';
import { illegalState } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { unfolded } from '../../../values/members.ts';
import { isIntegral } from '../../../values/numbers.ts';
import { ValueSet } from '../../../values/set.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { COMPUTER_SETTINGS, Computer } from '../../computer/computers.ts';
import { closure, given, instance, integer, map, text } from '../../library/arguments.ts';
import { type ClassDefinition, type Method, methodTable, type StaticMethod } from '../../methods.ts';
import { aBoolean, expecting, texts } from '../arguments.ts';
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

function createStrategy(name: string, written: ValueMap): StrategySpec {
  const settings = ValueMap.of(Array.from(written, ([key, value]) => [key, toArgument(value)]));
  const strategy = configureStrategy(name, settings);

  const needed = NEEDED_SETTINGS[name];
  if (needed && !needed.some((key) => settings.has(key)))
    throw illegalState(`${name} needs the setting ${needed.join(' or ')}`);

  if (name === 'EventStrategy') settings.set('listeners', listenersOf(settings));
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

type Reader = (value: Value | undefined) => Value;

const aTraversal = expecting('a traversal', (value) => value instanceof Traversal);
const trueUnlessGiven: Reader = (value = true) => aBoolean(value);

/** The builders' methods that are named after the one setting that they give. */
const PLAIN_SETTINGS: Record<string, Reader> = {
  checkAdjacentVertices: aBoolean,
  detach: given,
  edges: aTraversal,
  graphComputer: COMPUTER_SETTINGS.graphComputer,
  persist: COMPUTER_SETTINGS.persist,
  result: COMPUTER_SETTINGS.result,
  workers: integer,
  eventQueue: given,
  haltedTraverserFactory: given,
  idMaker: closure,
  idPropertyKey: text,
  includeMetaProperties: aBoolean,
  logWarning: trueUnlessGiven,
  partitionKey: text,
  seed: expecting('a whole number', (value) => isIntegral(value)),
  throwException: trueUnlessGiven,
  vertexProperties: aTraversal,
  vertices: aTraversal,
  writePartition: text,
};

const setOption: Method<StrategyBuilder> = (self, [key, value = true]) => self.set(text(key), value);

export const builderMethods = methodTable((value) => value instanceof StrategyBuilder, {
  ...memberFor(
    Object.entries(PLAIN_SETTINGS),
    (key, read): Method<StrategyBuilder> =>
      (self, [value]) =>
        self.set(key, read(value)),
  ),
  addListener: (self, [listener]) => self.append('listeners', [given(listener)]),
  addReadPartition: (self, args) => self.append('readPartitions', texts(args)),
  algorithm: (self, [algorithm]) => self.set('matchAlgorithm', given(algorithm)),
  computer(self, [computer]) {
    for (const [key, value] of instance(Computer, 'a Computer', computer).settings) self.set(key, value);
    return self;
  },
  configure: setOption,
  productiveKeys: (self, args) => self.set('productiveKeys', texts(args)),
  readPartitions: (self, args) => self.append('readPartitions', texts(args)),
  reservedKeys: (self, args) => self.set('keys', new ValueSet(texts(args))),
  with: setOption,
  create: (self) => createStrategy(self.strategy, self.settings),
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

function settingsFrom(name: string, written: Value | undefined): ValueMap {
  if (written === undefined) return new ValueMap();
  if (written instanceof Computer) return written.settings;
  if (written instanceof Configuration) return written.entries;
  return name === 'SeedStrategy' && isIntegral(written) ? new ValueMap().set('seed', written) : map(written);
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
  const create: StaticMethod = ([written]) => createStrategy(name, settingsFrom(name, written));
  const extras = name === 'HaltedTraverserStrategy' && HALTED_TRAVERSER_METHODS;

  return {
    name,
    construct: create,
    methods: { instance: create, create, build: () => new StrategyBuilder(name), ...extras },
  };
});
