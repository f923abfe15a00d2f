import { totalmem } from 'node:os';
import { MessageChannel, Worker } from 'node:worker_threads';
import { ExitStatus } from '../shell/exit-status.ts';
import type { Answer, Notice, Question } from '../terminal/events.ts';
import { Cell, type Reply, type Request, type WorkerMessage, type WorkerSetup } from './messages.ts';

const MEGABYTE = 2 ** 20;
const HEAP_SHARE = 0.5;
/** Each step of a chain is a frame or two while it pulls from the one before. */
const STACK_MEGABYTES = 256;
/** Traversers die young, and a larger nursery copies the few survivors less often. */
const YOUNG_MEGABYTES = 96;

export interface Listener {
  hear(notice: Notice): void;
  answer(question: Question): Promise<Answer>;
}

/** The main thread's handle on the worker. */
export class ShellThread {
  /** The prompt, when there is one. */
  listener: Listener | undefined = undefined;

  private readonly cells = new Int32Array(new SharedArrayBuffer(4 * Object.keys(Cell).length));
  private readonly answers = new MessageChannel();
  private readonly worker: Worker;
  private deliver: (reply: Reply) => void = () => {};

  constructor() {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
    const heapMegabytes = Math.round((memory * HEAP_SHARE) / MEGABYTE);

    this.worker = new Worker(new URL('./start.cjs', import.meta.url), {
      workerData: { cells: this.cells, answers: this.answers.port2 } satisfies WorkerSetup,
      transferList: [this.answers.port2],
      resourceLimits: {
        maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
        maxOldGenerationSizeMb: heapMegabytes,
        stackSizeMb: STACK_MEGABYTES,
      },
      // The worker never uses these streams, and joining them to ours costs start-up time.
      stdout: true,
      stderr: true,
    });

    this.worker.on('message', (message: WorkerMessage) => this.receive(message));
    this.worker.on('exit', (status) => process.exit(status));
    this.worker.on('error', (error: NodeJS.ErrnoException) => {
      const isFull = error.code === 'ERR_WORKER_OUT_OF_MEMORY';
      const message = isFull ? `out of memory: gremsh may use ${heapMegabytes} MB here` : error.message;
      process.stderr.write(`${this.listener ? '\n' : ''}error: ${message}\n`);
      process.exit(ExitStatus.failed);
    });
  }

  send(request: Request): Promise<Reply> {
    if (request.kind === 'typed') Atomics.store(this.cells, Cell.interrupt, 0);
    this.worker.postMessage(request);

    return new Promise((resolve) => {
      this.deliver = resolve;
    });
  }

  interrupt(): void {
    Atomics.store(this.cells, Cell.interrupt, 1);
  }

  resize(columns: number, rows: number): void {
    Atomics.store(this.cells, Cell.columns, columns);
    Atomics.store(this.cells, Cell.rows, rows);
  }

  private async receive(message: WorkerMessage): Promise<void> {
    if (message.kind === 'reply') return this.deliver(message);

    if (message.kind === 'question') {
      this.answers.port1.postMessage(await this.listener?.answer(message.question));
      this.signal(Cell.answered, 1);
      return;
    }

    this.listener?.hear(message);
    if (message.kind === 'write') this.signal(Cell.unwritten, -1);
  }

  private signal(cell: number, change: number): void {
    Atomics.add(this.cells, cell, change);
    Atomics.notify(this.cells, cell);
  }
}
