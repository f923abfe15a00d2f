import { methodTable } from '../methods.ts';
import { callForEffect } from '../runtime/closure.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { Range } from '../runtime/range.ts';
import { generated } from '../runtime/sequences.ts';
import { closure, integer } from './arguments.ts';

const lowest = (range: Range) => range.at(range.direction > 0 ? 0 : range.size - 1);
const highest = (range: Range) => range.at(range.direction > 0 ? range.size - 1 : 0);

function everyNth(range: Range, step: number) {
  if (step === 0) throw new WrongArgument('a step other than zero', step);

  const first = step > 0 ? 0 : range.size - 1;
  return generated(Math.ceil(range.size / Math.abs(step)), (i) => range.at(first + i * step));
}

export const rangeMethods = methodTable((value) => value instanceof Range, {
  getFrom: lowest,
  getTo: highest,
  getFromInt: lowest,
  getToInt: highest,
  isReverse: (self) => self.direction < 0,
  containsWithinBounds: (self, [item = null]) => self.surrounds(item),
  by: (self, [step]) => everyNth(self, integer(step)),
  step(self, [step, action]) {
    const chosen = everyNth(self, integer(step));
    if (action === undefined) return chosen;

    for (const item of chosen) callForEffect(closure(action), [item]);
    return null;
  },
});
