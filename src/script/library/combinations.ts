/** The methods whose results grow exponentially. Each works out its size before it starts. */
import { ValueSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import { methodTable } from '../methods.ts';
import { isSequence, viewOf } from '../runtime/sequences.ts';
import { mapper } from './arguments.ts';
import { charged, checkListLength, NEW_ITEM, SHARED_ITEM } from './limits.ts';
import { oneOrMany } from './reshaping.ts';

const checkRows = (count: number, width: number) => checkListLength(count, NEW_ITEM + width * SHARED_ITEM);

/** One option from each choice. The first choice varies fastest. */
function combinations(choices: readonly (readonly Value[])[]): Value[][] {
  if (choices.length === 0 || choices.some((options) => options.length === 0)) return [];

  const count = choices.reduce((product, options) => product * options.length, 1);
  checkRows(count, choices.length);

  return Array.from({ length: count }, (_, number) => {
    let rest = number;
    const row = choices.map((options) => {
      const option = options[rest % options.length];
      rest = Math.floor(rest / options.length);
      return option;
    });
    return charged(row);
  });
}

function addOrderings(found: ValueSet, start: Value[], rest: readonly Value[]): void {
  if (rest.length === 0) found.add(charged(start));
  for (const [position, item] of rest.entries())
    addOrderings(found, [...start, item], rest.toSpliced(position, 1));
}

function permutations(all: readonly Value[]): ValueSet {
  const count = all.reduce<number>((product, _, position) => product * (position + 1), 1);
  checkRows(count, all.length);

  const found = new ValueSet();
  addOrderings(found, [], all);
  return found;
}

function subsequences(all: readonly Value[]): ValueSet {
  checkRows(2 ** all.length, all.length);

  const found = new ValueSet();
  for (const item of all) {
    for (const start of [...found, []]) found.add(charged([...(start as Value[]), item]));
  }
  return found;
}

export const combiningMethods = methodTable(isSequence, {
  combinations: (self, [apply]) => combinations(viewOf(self).map(oneOrMany)).map(mapper(apply)),
  permutations: (self) => permutations(viewOf(self)),
  subsequences: (self) => subsequences(viewOf(self)),
});
