import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import { SLICE_MILLIS, sleep } from '../values/interrupt.ts';

/** How long a job that was told to stop gets to clear up. */
const GRACE_MILLIS = 2000;

type Outcome<Result> = { readonly result: Result } | { readonly failure: string };

const threadFor = (job: string) => `
  const { input, port } = require('node:worker_threads').workerData;
  const stopping = new AbortController();
  port.on('message', () => stopping.abort());
  (async () => ({ result: await (${job})(input, stopping.signal) }))()
    .catch((error) => ({ failure: (error.cause ?? error).message }))
    .then((outcome) => port.postMessage(outcome));`;

/**
 * The shell cannot await, so a thread of its own does that while this one waits.
 * @param job the source of an async function of the input and an AbortSignal, which Ctrl-C aborts
 */
export function inBackground<Result>(job: string, input: unknown): Outcome<Result> {
  const { port1: answers, port2: port } = new MessageChannel();
  const thread = new Worker(threadFor(job), {
    eval: true,
    execArgv: [],
    workerData: { input, port },
    transferList: [port],
  });

  try {
    for (;;) {
      const mail = receiveMessageOnPort(answers);
      if (mail) return mail.message;
      sleep(SLICE_MILLIS / 2);
    }
  } catch (error) {
    answers.postMessage('stop');
    const until = Date.now() + GRACE_MILLIS;
    while (Date.now() < until && !receiveMessageOnPort(answers)) sleep(SLICE_MILLIS, () => {});
    throw error;
  } finally {
    answers.close();
    void thread.terminate();
  }
}
