/** `Computer.compute()`, which describes a graph computer, and `graph.compute()`, which is one. */
import { JavaClass, StrategySpec } from '../../bytecode/classes.ts';
import { computerName, VERTEX_PROGRAM } from '../../bytecode/strategy-settings.ts';
import { runJob } from '../../engine/computer/job.ts';
import { MapReduce } from '../../engine/computer/map-reduce.ts';
import { type Program, VertexProgram } from '../../engine/computer/programs.ts';
import { computerSettings, PERSISTS, RESULT_GRAPHS } from '../../engine/computer/settings.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { illegalState } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { aChild, aConstant, aGraph } from '../gremlin/arguments.ts';
import { enumClass, memberFor, tokensOf } from '../gremlin/tables.ts';
import { type Argument, given, instance, integer, text } from '../library/arguments.ts';
import { type CallSite, type ClassDefinition, type Method, methodTable } from '../methods.ts';
import { qualifiedName } from '../runtime/packages.ts';
import { ComputerFeatures } from './features.ts';
import { ComputerResult, Future } from './results.ts';

/** Each setting in the form in which a server takes it too. */
export const COMPUTER_SETTINGS: Record<string, (value: Argument) => Value> = {
  graphComputer: (value) =>
    qualifiedName(instance(JavaClass, 'the class of a graph computer', value).simpleName),
  workers: integer,
  vertices: aChild,
  edges: aChild,
  persist: (value) => aConstant('Persist', value).name,
  result: (value) => aConstant('ResultGraph', value).name,
};

const entriesOf = ([key, value]: Value[]): Iterable<readonly [Value, Value]> =>
  key instanceof ValueMap ? key : [[text(key), given(value)]];

/** It never changes: each setting gives a new one. Bytecode carries it as the strategy that it stands for. */
export class Computer extends StrategySpec {
  constructor(settings?: ValueMap) {
    super(VERTEX_PROGRAM, settings);
  }

  override get typeName(): string {
    return 'Computer';
  }

  override toString(): string {
    return computerName(this);
  }

  with(entries: Iterable<readonly [Value, Value]>): Computer {
    return new Computer(ValueMap.of([...this.settings, ...entries]));
  }
}

function computerOfClass(type: Argument): Computer {
  return new Computer().with(
    type === undefined ? [] : [['graphComputer', COMPUTER_SETTINGS.graphComputer(type)]],
  );
}

export class GraphComputer extends ValueObject {
  program: Program | undefined = undefined;
  readonly mapReduces: MapReduce[] = [];
  private wasSubmitted = false;

  constructor(
    private readonly graph: TinkerGraph,
    readonly settings: ValueMap,
  ) {
    super();
    computerSettings(settings);
  }

  get typeName(): string {
    return 'TinkerGraphComputer';
  }

  toString(): string {
    return 'tinkergraphcomputer';
  }

  set(entries: Iterable<readonly [Value, Value]>): this {
    for (const [key, value] of entries) this.settings.set(key, value);
    return this;
  }

  /** The work is done before this returns, so Ctrl-C stops it like any other statement. */
  submit({ host }: CallSite): Future {
    if (this.wasSubmitted)
      throw illegalState('This computer has already had a vertex program submitted to it');
    if (!this.program && this.mapReduces.length === 0)
      throw illegalState('The computer has no vertex program or map reducers to execute');

    const start = performance.now();
    const outcome = runJob(this, this.graph, host);
    this.wasSubmitted = true;
    return new Future(new ComputerResult(outcome, performance.now() - start));
  }
}

export function computeOn(graph: TinkerGraph, [type]: Value[]): GraphComputer {
  return new GraphComputer(graph, computerOfClass(type).settings);
}

export const computerMethods = methodTable((value) => value instanceof Computer, {
  ...memberFor(
    Object.entries(COMPUTER_SETTINGS),
    (key, read): Method<Computer> =>
      (self, [value]) =>
        self.with([[key, read(value)]]),
  ),
  configure: (self, args) => self.with(entriesOf(args)),
  getWorkers: (self) => self.settings.get('workers') ?? -1,
  apply: (self, [graph]) => new GraphComputer(aGraph(graph), ValueMap.of(self.settings)),
});

export const graphComputerMethods = methodTable((value) => value instanceof GraphComputer, {
  ...memberFor(
    Object.entries({ ...COMPUTER_SETTINGS, vertexProperties: aChild }),
    (key, read): Method<GraphComputer> =>
      (self, [value]) =>
        self.set([[key, read(value)]]),
  ),
  configure: (self, args) => self.set(entriesOf(args)),
  program(self, [program]) {
    self.program = instance(VertexProgram, 'a vertex program', program).program;
    return self;
  },
  mapReduce(self, [mapReduce]) {
    self.mapReduces.push(instance(MapReduce, 'a map-reduce', mapReduce));
    return self;
  },
  features: () => new ComputerFeatures(),
  submit: (self, _, site) => self.submit(site),
});

export const computerClasses: ClassDefinition[] = [
  { name: 'Computer', methods: { compute: ([type]) => computerOfClass(type) } },
  { name: 'GraphComputer' },
  { name: 'TinkerGraphComputer' },
  { name: 'SparkGraphComputer' },
  enumClass('Persist', tokensOf('Persist', PERSISTS)),
  enumClass('ResultGraph', tokensOf('ResultGraph', RESULT_GRAPHS)),
];
