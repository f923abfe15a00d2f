import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { type Method, methodTable } from '../methods.ts';
import { NativeClosure } from '../runtime/closure.ts';
import type { Comparator } from '../runtime/sorted.ts';
import { closure, comparator, integer } from './arguments.ts';

const call: Method<Lambda> = (self, args) => self.call(args);

function curried(lambda: Lambda, fixed: Value[], at: number): Lambda {
  const arity = Math.max(0, lambda.arity - fixed.length);
  return new NativeClosure(arity, (args) => lambda.call([...args.slice(0, at), ...fixed, ...args.slice(at)]));
}

function piped(first: Lambda, second: Lambda): Lambda {
  return new NativeClosure(first.arity, (args) => {
    tick();
    return second.call([first.call(args)]);
  });
}

/** A comparator as scripts hold it. */
export const comparing = (compare: Comparator) =>
  new NativeClosure(2, ([a = null, b = null]) => Math.sign(compare(a, b)) | 0);

function memoize(lambda: Lambda): Lambda {
  const results = new ValueMap();
  return new NativeClosure(lambda.arity, (args) => {
    if (!results.has(args)) results.set([...args], lambda.call(args));
    return results.get(args) ?? null;
  });
}

export const closureMethods = methodTable((value) => value instanceof Lambda, {
  // A closure stands in for each of Java's functional interfaces.
  call,
  apply: call,
  accept: call,
  get: call,
  run: call,
  compare: call,
  test: (self, args) => self.test(args),

  curry: (self, args) => curried(self, args, 0),
  rcurry: (self, args) => curried(self, args, self.arity - args.length),
  ncurry: (self, [at, ...args]) => curried(self, args, integer(at)),
  rightShift: (self, [next]) => piped(self, closure(next)),
  andThen: (self, [next]) => piped(self, closure(next)),
  leftShift: (self, [first = null]) => (first instanceof Lambda ? piped(first, self) : self.call([first])),
  compose: (self, [first]) => piped(closure(first), self),
  reversed: (self) => comparing((a, b) => comparator(self)(b, a)),
  thenComparing: (self, [next]) => comparing((a, b) => comparator(self)(a, b) || comparator(next)(a, b)),
  memoize,
  clone: (self) => self,
  getMaximumNumberOfParameters: (self) => self.arity,
});
