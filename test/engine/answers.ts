import { expect, test } from 'vitest';
import { consoleOn } from '../support/console.ts';

/** Runs statements and gives their results on one line, parted by spaces. */
export function answersOn(sample?: string) {
  const run = consoleOn(sample);
  return (text: string) =>
    run(text)
      .map((line) => line.replace(/^==>/, ''))
      .join(' ');
}

/** A test for each statement and its results, on a sample that they leave unchanged. */
export function testAnswers(sample: string, rows: [string, string][]) {
  const answers = answersOn(sample);
  test.each(rows)('%s', (text, expected) => expect(answers(text)).toBe(expected));
}

/** The same for statements that fail, with the first line of their error. */
export function testErrors(sample: string, rows: [string, string][]) {
  const run = consoleOn(sample);
  test.each(rows)('%s', (text, message) =>
    expect(run(text).find((line) => line.startsWith('error'))).toBe(`error: ${message}`),
  );
}
