import { type Signature, SOURCE_OPTIONS, START_STEPS, STEPS } from '../../bytecode/signatures.ts';
import { QueryError } from '../../values/errors.ts';
import { isIntegral, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import { type CallSite, methodTable, type StaticMethod } from '../methods.ts';
import { instruction, Traversal, TraversalSource } from './traversal.ts';

function forEach<Method>(
  signatures: Iterable<[string, Signature]>,
  make: (name: string, signature: Signature) => Method,
) {
  return Object.fromEntries(Array.from(signatures, ([name, signature]) => [name, make(name, signature)]));
}

function next(traversal: Traversal, [count]: Value[]): Value {
  if (isIntegral(count)) {
    const batch: Value[] = [];
    while (batch.length < toDouble(count) && traversal.hasNext()) batch.push(traversal.poll() ?? null);
    return batch;
  }

  const value = traversal.poll();
  if (value === undefined)
    throw new QueryError('next() found no result', { exception: 'NoSuchElementException' });
  return value;
}

export const traversalMethods = methodTable((value) => value instanceof Traversal, {
  ...forEach(
    STEPS,
    (name, signature) =>
      (self: Traversal, args: Value[], { span }: CallSite) =>
        self.addStep(instruction(name, signature, args, span)),
  ),
  next,
  hasNext: (self) => self.hasNext(),
  toList: (self) => self.toList(),
  toSet: (self) => new ValueSet(self.toList()),
  iterate: (self) => self.iterate(),
  explain: (self) => self.target.explain(self.bytecode),
});

export const sourceMethods = methodTable((value) => value instanceof TraversalSource, {
  ...forEach(
    [...STEPS].filter(([name]) => START_STEPS.has(name)),
    (name, signature) =>
      (self: TraversalSource, args: Value[], { span }: CallSite) =>
        new Traversal(self).addStep(instruction(name, signature, args, span)),
  ),
  ...forEach(
    SOURCE_OPTIONS,
    (name, signature) =>
      (self: TraversalSource, args: Value[], { span }: CallSite) =>
        new TraversalSource(self.target, [...self.options, instruction(name, signature, args, span)]),
  ),
});

/** The methods of `__`, which are also functions. */
export const anonymousSteps = forEach(
  STEPS,
  (name, signature): StaticMethod =>
    (args, { span }) =>
      new Traversal().addStep(instruction(name, signature, args, span)),
);
