import { expect, test } from 'vitest';
import { consoleOn } from './support/console.ts';

test('a query goes from text to results', () => {
  expect(consoleOn('modern')("g.V().has('name','marko').out('knows').values('name')")).toEqual([
    '==>vadas',
    '==>josh',
  ]);
});
