import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { FileError } from '../values/errors.ts';
import { checkInterrupt } from '../values/interrupt.ts';

const POLL_MILLISECONDS = 10;
const PATIENCE_SECONDS = 60;

const FETCHER = `
  const { url, port } = require('node:worker_threads').workerData;
  fetch(url, { signal: AbortSignal.timeout(${PATIENCE_SECONDS * 1000}) })
    .then((response) => (response.ok ? response.arrayBuffer() : 'the server answered ' + response.status))
    .catch((error) => (error.cause ?? error).message)
    .then((outcome) => port.postMessage(outcome));`;

/** The shell cannot await, so a thread of its own fetches while this one waits. */
export function download(url: string): Buffer {
  const { port1: answers, port2: port } = new MessageChannel();
  const fetcher = new Worker(FETCHER, { eval: true, workerData: { url, port }, transferList: [port] });
  const neverSignalled = new Int32Array(new SharedArrayBuffer(4));

  try {
    for (;;) {
      const outcome: ArrayBuffer | string | undefined = receiveMessageOnPort(answers)?.message;
      if (typeof outcome === 'string') throw new FileError(`cannot load ${url}: ${outcome}`);
      if (outcome) return Buffer.from(outcome);

      checkInterrupt();
      Atomics.wait(neverSignalled, 0, 0, POLL_MILLISECONDS);
    }
  } finally {
    answers.close();
    void fetcher.terminate();
  }
}
