import { illegalState, QueryError } from '../../../values/errors.ts';
import { tick } from '../../../values/interrupt.ts';
import { BulkSet, ValueSet } from '../../../values/set.ts';
import type { Value } from '../../../values/value.ts';
import { closure, integer } from '../../library/arguments.ts';
import { methodTable } from '../../methods.ts';
import { callForEffect } from '../../runtime/closure.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';
import { Optional } from '../results/optional.ts';
import { ResultTraverser } from '../results/traverser-methods.ts';
import { action } from '../tables.ts';
import { Traversal } from '../traversal.ts';
import { traversalHint } from './hints.ts';
import { SideEffectsView } from './side-effect-methods.ts';
import { stepMethods } from './steps.ts';

function nextResult(traversal: Traversal): Value {
  const value = traversal.poll();
  if (value !== undefined) return value;

  throw new QueryError('next() found no result', {
    hint: 'tryNext() and toList() allow for there being none',
    exception: 'NoSuchElementException',
  });
}

function nextBatch(traversal: Traversal, size: number): Value[] {
  const batch: Value[] = [];
  while (batch.length < size && traversal.hasNext()) {
    tick();
    batch.push(nextResult(traversal));
  }
  return batch;
}

function fill(traversal: Traversal, [collection]: Value[]): Value {
  if (Array.isArray(collection)) {
    for (const value of traversal.toList()) collection.push(value);
  } else if (collection instanceof ValueSet || collection instanceof BulkSet) {
    for (const value of traversal.toList()) collection.add(value);
  } else {
    throw new WrongArgument('a list or a set', collection);
  }
  return collection;
}

function forEachRemaining(traversal: Traversal, args: Value[]): void {
  // A class may come first, to spare Java a cast.
  const consumer = closure(args.at(-1));
  for (const value of traversal) {
    tick();
    callForEffect(consumer, [value]);
  }
}

export const traversalMethods = methodTable(
  (value) => value instanceof Traversal,
  {
    ...stepMethods,

    hasNext: (self) => self.hasNext(),
    next: (self, args) => (args.length === 0 ? nextResult(self) : nextBatch(self, integer(args[0]))),
    tryNext: (self) => new Optional(self.poll()),
    nextTraverser: (self) => new ResultTraverser(nextResult(self), self.sideEffects),
    toList: (self) => self.toList(),
    toSet: (self) => new ValueSet(self.toList()),
    toBulkSet: (self) => fill(self, [new BulkSet()]),
    fill,
    forEachRemaining: action(forEachRemaining),
    iterate: (self) => self.iterate(),
    explain: (self) => self.target.explain(self.bytecode),
    promise() {
      throw illegalState('promise() is not supported: traversals run one at a time', 'call toList() instead');
    },
    close: () => null,

    asAdmin: (self) => self,
    clone: (self) => self.clone(),
    applyStrategies: action((self) => self.results),
    isLocked: (self) => self.hasStarted,
    getBytecode: (self) => self.bytecode,
    getSideEffects: (self) => new SideEffectsView(self),
    getGraph: (self) => new Optional(self.source?.target.graph),
    getTraversalSource: (self) => new Optional(self.source),
  },
  traversalHint,
);
