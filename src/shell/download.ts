import { FileError } from '../values/errors.ts';
import { inBackground } from './background.ts';

const PATIENCE_SECONDS = 60;

const FETCH = `async (url, signal) => {
  const patience = new AbortController();
  signal.onabort = () => patience.abort();
  setTimeout(() => patience.abort(new Error('it took over ${PATIENCE_SECONDS} s')), ${PATIENCE_SECONDS * 1000});

  const response = await fetch(url, { signal: patience.signal });
  if (!response.ok) throw new Error('the server answered ' + response.status);
  return response.arrayBuffer();
}`;

export function download(url: string): Buffer {
  const outcome = inBackground<ArrayBuffer>(FETCH, url);
  if ('failure' in outcome) throw new FileError(`cannot load ${url}: ${outcome.failure}`);
  return Buffer.from(outcome.result);
}
