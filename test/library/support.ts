import { DriverRemoteConnection, serve, traversal } from 'gremsh';
import { onTestFinished } from 'vitest';

/** A connection that lasts for the test. */
export function connectTo(url: string, options = {}) {
  const g = traversal().withRemote(new DriverRemoteConnection(url, options));
  onTestFinished(() => g.close());
  return g;
}

/** A server in this thread that lasts for the test. */
export async function served(graph, options = {}) {
  const server = await serve(graph, options);
  onTestFinished(() => server.close());
  return server;
}

/** Ways to a graph's `g`. Awaiting a local result does no harm, so one test can try them all. */
export const PLACES = {
  local: async (graph) => graph.traversal(),
  websocket: async (graph) => connectTo((await served(graph)).url),
  http: async (graph) => connectTo((await served(graph)).url.replace('ws:', 'http:')),
};

/** What some work throws, or is rejected with. */
export async function failure(work: () => unknown) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw new Error('it did not fail');
}
