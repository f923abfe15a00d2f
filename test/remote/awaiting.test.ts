import { expect, onTestFinished, test, vi } from 'vitest';
import { Bytecode } from '../../src/bytecode/bytecode.ts';
import { AsyncConnection, AsyncTransaction } from '../../src/remote/async-target.ts';
import { standIn } from './support.ts';

const steps = (...names) =>
  new Bytecode(
    [],
    names.map((name) => ({ name, args: [] })),
  );

/** The test fails if the connection ever puts the thread to sleep. */
function connectTo(url, settings = {}) {
  const wait = vi.spyOn(Atomics, 'wait');
  const connection = new AsyncConnection({ url, ...settings });

  onTestFinished(async () => {
    await connection.close();
    const calls = wait.mock.calls.length;
    wait.mockRestore();
    expect(calls).toBe(0);
  });
  return connection;
}

test('a pause before a retry is awaited', async () => {
  const peer = await standIn({ sample: 'modern' });
  const connection = connectTo(peer.url);
  await connection.opened();

  await peer.play({ code: 429, message: 'Rate limiting' });
  expect(await connection.toList(steps('V', 'count'))).toEqual([6n]);
});

test('an answer that breaks off fails its loop, and closing ends a request in progress', async () => {
  const peer = await standIn({ sample: 'modern' });
  const connection = connectTo(peer.url);
  await connection.opened();

  await peer.play({ first: [1], drops: true }, { hangs: true });
  const results = connection.stream(steps('V'));
  expect((await results.next()).value).toBe(1);
  await expect(results.next()).rejects.toMatchObject({ failure: 'lost' });

  await peer.sent();
  const hanging = expect(connection.toList(steps('V'))).rejects.toThrow('closed before');
  while ((await peer.sent()).length === 0);
  await connection.close();
  await hanging;
});

test("Neptune's plans are awaited", async () => {
  const peer = await standIn({ kind: 'neptune', sample: 'modern' });
  const connection = connectTo(peer.url, { vendor: 'neptune' });

  expect(String(await connection.explain(steps('V')))).toMatch(/^Neptune explain/);
  expect(String(await connection.toList(steps('V', 'profile')))).toMatch(/^Neptune profile/);
});

test("so is the start of TinkerPop 4's transactions", async () => {
  const connection = connectTo((await standIn({ kind: 'tinkerpop4' })).url);

  for (const outcome of ['commit', 'rollback']) {
    const transaction = new AsyncTransaction(connection);
    await transaction.discard(steps('addV'));
    await transaction.end(outcome);
  }
  expect(await connection.toList(steps('V', 'count'))).toEqual([1n]);
});
