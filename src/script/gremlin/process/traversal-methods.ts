import { illegalState, QueryError } from '../../../values/errors.ts';
import { tick } from '../../../values/interrupt.ts';
import { BulkSet, ValueSet } from '../../../values/set.ts';
import type { Value } from '../../../values/value.ts';
import { type CallSite, methodTable } from '../../methods.ts';
import { expectClosure, expectInteger, wrongArgument } from '../expect.ts';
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

function fill(traversal: Traversal, [collection]: Value[], site: CallSite): Value {
  if (Array.isArray(collection)) {
    for (const value of traversal.toList()) collection.push(value);
  } else if (collection instanceof ValueSet || collection instanceof BulkSet) {
    for (const value of traversal.toList()) collection.add(value);
  } else {
    throw wrongArgument('a list or a set', collection, site);
  }
  return collection;
}

function forEachRemaining(traversal: Traversal, args: Value[], site: CallSite): void {
  // A class may come first, to spare Java a cast.
  const consumer = expectClosure(args.at(-1), site);
  for (const value of traversal) {
    tick();
    consumer.call([value]);
  }
}

export const traversalMethods = methodTable(
  (value) => value instanceof Traversal,
  {
    ...stepMethods,

    hasNext: (self) => self.hasNext(),
    next: (self, args, site) =>
      args.length === 0 ? nextResult(self) : nextBatch(self, expectInteger(args[0], site)),
    tryNext: (self) => new Optional(self.poll()),
    nextTraverser: (self) => new ResultTraverser(nextResult(self), self.sideEffects),
    toList: (self) => self.toList(),
    toSet: (self) => new ValueSet(self.toList()),
    toBulkSet: (self, _, site) => fill(self, [new BulkSet()], site),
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
    isLocked: (self) => self.hasStarted,
    getBytecode: (self) => self.bytecode,
    getSideEffects: (self) => new SideEffectsView(self),
    getGraph: (self) => new Optional(self.source?.target.graph),
    getTraversalSource: (self) => new Optional(self.source),
  },
  (_, name) => traversalHint(name),
);
