import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IdIndex } from '../../src/graph/id-index.ts';

const number = fc.constantFrom(0, 1, 7, 10, 70_000, 2_000_000_000, -1);
const prefix = fc.constantFrom('', '0', 'e', 'e1', 'user', 'a', 'b', 'c', 'd', 'f', 'g', 'h');
const id = fc.oneof(
  number,
  number.map(BigInt),
  fc.tuple(prefix, number).map((parts) => parts.join('')),
);

test('ids that look alike stay apart, however they are stored', () => {
  fc.assert(
    fc.property(fc.array(id, { maxLength: 80, size: 'max' }), id, (ids, probe) => {
      const index = new IdIndex();
      for (const [slot, each] of ids.entries()) index.set(each, slot);
      for (const each of [...ids, probe]) expect(index.get(each)).toBe(ids.lastIndexOf(each));
    }),
    { seed: 1, numRuns: 100 },
  );
});
