import { expect, test } from 'vitest';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { lines, read, refusal, written } from './support.ts';

/** The vertex 1 of the label 'ab', with one property 'cd' whose value is given in hex. */
function vertexWith(value) {
  const header = '67696f'.padEnd(32, '0');
  const hex = `${header} 0180 00 00 0202 0161e2 00 00 01 02 0163e4 02 0900 ${value} 0f0101093a158a11709b9996`;
  return { 'g.kryo': Buffer.from(hex.replaceAll(' ', ''), 'hex') };
}

test.each([
  ['03 01 85 c3a9 e282ac eda0bd edb880', "'é€😀'"],
  ['09 ffffffffffffffffff', 'Long(-9223372036854775808)'],
  ['25 01 03ff6a 04', 'BigDecimal(-1.50)'],
  ['0c 01 02 0202 00', '[1,null]'],
])('%s is %s, read and written', (hex, value) => {
  const files = vertexWith(hex);

  expect(lines(read(files))).toEqual([`1 ab cd=${value}`]);
  expect(written(read(files), 'gryo')).toEqual(files['g.kryo']);
});

test.each([
  ['03 03', "'ab'"],
  ['0c 01 02 0c01010202 0c06', '[[1],[1]]'],
  ['1f 01 03 02 03', '[Long(1),Long(-2)]'],
  ['34 01 00 01 0202', '{1}'],
])('%s, a reference or a class that is only read, is %s', (hex, value) => {
  expect(lines(read(vertexWith(hex)))).toEqual([`1 ab cd=${value}`]);
});

test.each([
  ['0c 01 ffffffff07', 'a length field says 2147483647 members'],
  ['1b 01 ffffffff07', 'a length field says 2147483646 bytes'],
  ['03 01 ffffffff07', 'characters, longer than the limit of 64 MB'],
  ['0c 01 01 0c05', 'a reference leads to no earlier value'],
  ['ff7f', "cannot read a value of Gryo's class number 16381"],
  ['0c0101'.repeat(5000), 'nested deeper than the limit'],
])('fault %#', (hex, message) => {
  expect(refusal(vertexWith(hex))).toMatch(new RegExp(`^g.kryo, byte \\d+: .*${message}`));
});

test('references cannot make a few bytes stand for billions of values', () => {
  const levels = 40;
  const references = Array.from(
    { length: levels },
    (_, i) => `0c${(5 + levels - i).toString(16).padStart(2, '0')}`,
  );
  expect(refusal(vertexWith(`${'0c0102'.repeat(levels)}0c0100${references.join('')}`))).toContain(
    'references repeat more',
  );
});

test('an empty graph is an empty file', () => {
  expect(lines(read({ 'g.kryo': written(new TinkerGraph(), 'gryo') }))).toEqual([]);
});
