/** What `submit()` gives. */
import type { Outcome } from '../../engine/computer/job.ts';
import { KeyValue } from '../../engine/computer/map-reduce.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { illegalState, QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { long } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { didYouMean } from '../../values/suggest.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { text } from '../library/arguments.ts';
import { methodTable } from '../methods.ts';

class Memory extends ValueObject {
  constructor(
    readonly entries: ValueMap,
    readonly iteration: number,
    readonly milliseconds: number,
  ) {
    super();
  }

  get typeName(): string {
    return 'Memory';
  }

  toString(): string {
    return `memory[size:${this.entries.size}]`;
  }

  require(key: string): Value {
    const value = this.entries.get(key);
    if (value !== undefined) return value;

    throw new QueryError(`The memory does not have a value for provided key: ${key}`, {
      hint: didYouMean(key, this.entries.keys().map(textOf)),
    });
  }
}

export class ComputerResult extends ValueObject {
  readonly graph: TinkerGraph;
  readonly memory: Memory;

  constructor({ graph, entries, iteration }: Outcome, milliseconds: number) {
    super();
    this.graph = graph;
    this.memory = new Memory(entries, iteration, Math.round(milliseconds));
  }

  get typeName(): string {
    return 'ComputerResult';
  }

  toString(): string {
    return `result[${this.graph},${this.memory}]`;
  }
}

/** One that is done from the start. */
export class Future extends ValueObject {
  constructor(readonly result: ComputerResult) {
    super();
  }

  get typeName(): string {
    return 'Future';
  }

  toString(): string {
    return `future[${this.result}]`;
  }
}

function refuseChange(): never {
  throw illegalState('Graph computer memory is currently immutable');
}

export const resultTables = [
  methodTable((value) => value instanceof Future, {
    get: (self) => self.result,
    isDone: () => true,
    isCancelled: () => false,
    cancel: () => false,
  }),

  methodTable((value) => value instanceof ComputerResult, {
    graph: (self) => self.graph,
    memory: (self) => self.memory,
    close: () => null,
  }),

  methodTable((value) => value instanceof Memory, {
    get: (self, [key]) => self.require(text(key)),
    getAt: (self, [key]) => self.require(text(key)),
    exists: (self, [key]) => self.entries.has(text(key)),
    keys: (self) => new ValueSet(self.entries.keys()),
    asMap: (self) => ValueMap.of(self.entries),
    getIteration: (self) => self.iteration,
    isInitialIteration: (self) => self.iteration === 0,
    getRuntime: (self) => long(self.milliseconds),
    set: refuseChange,
    add: refuseChange,
  }),

  methodTable((value) => value instanceof KeyValue, {
    getKey: (self) => self.key,
    getValue: (self) => self.value,
  }),
];
