import { totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { ShellOptions } from '../shell/shell.ts';
import type { Reply, Request, WorkerSetup } from './messages.ts';

const MEGABYTE = 2 ** 20;
const HEAP_SHARE = 0.5;
/** Each step of a chain is a frame or two while it pulls from the one before. */
const STACK_MEGABYTES = 256;

/** The main thread's handle on the worker. */
export class ShellThread {
  private readonly interruptFlag = new Int32Array(new SharedArrayBuffer(4));
  private readonly worker: Worker;
  private answer: (reply: Reply) => void = () => {};

  constructor(options: ShellOptions) {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
    this.worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: { options, interruptFlag: this.interruptFlag } satisfies WorkerSetup,
      resourceLimits: {
        maxOldGenerationSizeMb: (memory * HEAP_SHARE) / MEGABYTE,
        stackSizeMb: STACK_MEGABYTES,
      },
    });

    this.worker.on('message', (reply: Reply) => this.answer(reply));
    this.worker.on('exit', (status) => process.exit(status));
    this.worker.on('error', (error) => {
      process.stderr.write(`error: ${error.message}\n`);
      process.exit(1);
    });
  }

  send(request: Request): Promise<Reply> {
    Atomics.store(this.interruptFlag, 0, 0);
    this.worker.postMessage(request);
    return new Promise((resolve) => {
      this.answer = resolve;
    });
  }

  interrupt(): void {
    Atomics.store(this.interruptFlag, 0, 1);
  }
}
