import { expect } from 'vitest';
import { consoleOn } from '../../support/console.ts';

/** A test that types each statement in turn. It expects the lines printed, without `==>`, or an error's text. */
export function typing(sample: string | undefined, ...exchanges: [string, ...(string | RegExp)[]][]) {
  return () => {
    const run = consoleOn(sample);

    for (const [statement, ...expected] of exchanges) {
      const printed = run(statement);
      if (expected[0] instanceof RegExp) {
        expect(printed.join('\n'), statement).toMatch(/^error/);
        expect(printed.join('\n'), statement).toMatch(expected[0]);
      } else {
        expect(
          printed.map((line) => line.replace(/^==>/, '')),
          statement,
        ).toEqual(expected);
      }
    }
  };
}

export const onModern = (...exchanges: Parameters<typeof typing>[1][]) => typing('modern', ...exchanges);
export const onEmpty = (...exchanges: Parameters<typeof typing>[1][]) => typing(undefined, ...exchanges);
