import { type MessagePort, receiveMessageOnPort } from 'node:worker_threads';
import type { Output, Screen } from '../shell/output.ts';
import type { User } from '../shell/user.ts';
import type { Answer, Question } from '../terminal/events.ts';
import { Cell, type WorkerMessage, type WorkerSetup } from './messages.ts';

/** Output runs only this far ahead of the terminal, so that it stops promptly after Ctrl-C. */
const MOST_UNWRITTEN = 64;
const PIECE = /.{1,8192}/gsu;
const PROGRESS_MILLISECONDS = 50;

/** The prompt as the worker sees it. The main thread does all of the work. */
export class TerminalLink implements Output, User {
  private progressSentAt = 0;

  constructor(
    private readonly port: MessagePort,
    private readonly setup: WorkerSetup,
    readonly screen: Screen | undefined,
    readonly errorScreen: Screen | undefined,
  ) {}

  write(text: string, isError = false): void {
    const { cells } = this.setup;

    for (const [position, piece] of (text.match(PIECE) ?? []).entries()) {
      const isCutShort = position > 0 && Atomics.load(cells, Cell.interrupt) !== 0;

      while (Atomics.wait(cells, Cell.unwritten, MOST_UNWRITTEN) !== 'not-equal');
      Atomics.add(cells, Cell.unwritten, 1);
      this.send({ kind: 'write', text: isCutShort ? '…\n' : piece, isError });
      if (isCutShort) return;
    }
  }

  writeError(text: string): void {
    this.write(text, true);
  }

  flush(): void {}

  confirm(text: string): boolean {
    return this.ask({ kind: 'confirm', text }) === true;
  }

  askSecret(text: string): string | undefined {
    const answer = this.ask({ kind: 'secret', text });
    return typeof answer === 'string' ? answer : undefined;
  }

  page(text: string): void {
    this.ask({ kind: 'page', text });
  }

  history(): readonly string[] {
    const entries = this.ask({ kind: 'history' });
    return typeof entries === 'object' ? entries : [];
  }

  edit(text: string): void {
    this.send({ kind: 'edit', text });
  }

  offer(text: string): void {
    this.send({ kind: 'offer', text });
  }

  browse(path: string): void {
    this.send({ kind: 'browse', path });
  }

  clearHistory(): void {
    this.send({ kind: 'clear history' });
  }

  clearScreen(): void {
    this.send({ kind: 'clear screen' });
  }

  showProgress(task: string, share: number): void {
    if (performance.now() - this.progressSentAt < PROGRESS_MILLISECONDS) return;

    this.progressSentAt = performance.now();
    this.send({ kind: 'progress', task, share });
  }

  private send(message: WorkerMessage): void {
    this.port.postMessage(message);
  }

  private ask(question: Question): Answer | undefined {
    const { cells, answers } = this.setup;
    Atomics.store(cells, Cell.answered, 0);
    this.send({ kind: 'question', question });

    Atomics.wait(cells, Cell.answered, 0);
    return receiveMessageOnPort(answers)?.message;
  }
}
