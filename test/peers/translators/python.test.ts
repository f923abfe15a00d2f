import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PythonTranslator } from '../../../src/bytecode/translators/python.ts';
import { BigDecimal } from '../../../src/values/big-decimal.ts';
import { DateTime } from '../../../src/values/dates.ts';
import { isIntegral, numberType } from '../../../src/values/numbers.ts';
import { textOf } from '../../../src/values/text.ts';
import { numbers, strings } from '../../bytecode/random-values.ts';

/** Stand-ins for the driver's wrappers, which say the type that they would send. */
const PRELUDE = `
import datetime, decimal, json
def tagged(type): return lambda n: [type, str(n)]
SingleByte, short, long, bigint = map(tagged, ['Byte', 'Short', 'Long', 'BigInteger'])
def bigdecimal(n): return ['BigDecimal', str(decimal.Decimal(str(n)))]
`;

/** What an expression of `each` gives in Python, for each of the values. */
function inPython(values, expression = 'each') {
  const list = new PythonTranslator('modern').literal(values);
  const input = `${PRELUDE}\nprint(json.dumps([${expression} for each in ${list}]))`;
  return JSON.parse(execFileSync('python3', ['-'], { input, encoding: 'utf8' }));
}

const sample = (values) => fc.sample(values, { seed: 10, numRuns: 2000 });

test('Python reads each string back the same', () => {
  const texts = sample(strings);
  expect(inPython(texts)).toEqual(texts);
});

test('Python reads each number back, with its type where the driver has it', () => {
  const values = sample(numbers);
  const read = inPython(values, 'each if type(each) is list else [type(each).__name__, repr(each)]');

  values.forEach((value, i) => {
    const [type, digits] = read[i];
    if (value instanceof BigDecimal) expect([type, BigDecimal.parse(digits)]).toEqual(['BigDecimal', value]);
    else if (isIntegral(value))
      expect([type, digits]).toEqual([numberType(value).replace(/^Integer/, 'int'), textOf(value)]);
    else expect([type, Number(digits.replace('inf', 'Infinity'))]).toEqual(['float', Number(textOf(value))]);
  });
});

test('Python reads each date back, with its offset', () => {
  const dates = sample(
    fc
      .tuple(fc.integer({ min: -6e13, max: 2e14 }), fc.integer({ min: -720, max: 720 }))
      .map(([millis, minutes]) => new DateTime(millis, minutes * 60)),
  );
  expect(inPython(dates, 'each.isoformat()').map(DateTime.parse)).toEqual(dates);
});
