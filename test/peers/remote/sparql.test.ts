import { afterAll, beforeAll, expect, test } from 'vitest';
import { ANSWERS, comparable } from '../../bytecode/sparql-answers.ts';
import { startPeer } from './peers.ts';
import { gremsh } from './program.ts';

const BREAK = '==>next';

let peer: Awaited<ReturnType<typeof startPeer>>;
beforeAll(async () => {
  peer = await startPeer('tinkerpop');
});
afterAll(() => peer?.kill());

test('Gremlin Server, which knows no SPARQL, gives the same answers to the compiled queries', async () => {
  const script = ANSWERS.map(([query]) => `g.sparql('${query}')`).join("\n'next'\n");
  const { lines, errors } = await gremsh([peer.url, '--keep-going'], script);
  const answers = lines
    .join('\n')
    .split(BREAK)
    .map((part) => part.match(/(?<=^==>).*/gm) ?? []);

  expect(errors).toBe('');
  expect(ANSWERS.map(([query], i) => [query, ...comparable(query, answers[i])])).toEqual(
    ANSWERS.map(([query, ...expected]) => [query, ...comparable(query, expected)]),
  );
});
