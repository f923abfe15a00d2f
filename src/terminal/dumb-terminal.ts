import { createInterface } from 'node:readline';
import { ReadStream } from 'node:tty';
import { inert } from '../render/cells.ts';
import type { PromptState } from '../shell/prompt-state.ts';
import { isReady } from '../shell/typed-input.ts';
import { continuation, type Terminal } from './terminal.ts';

const linesFrom = (input: ReadStream) => createInterface({ input, terminal: false })[Symbol.asyncIterator]();

/** For `TERM=dumb`: the system edits each line, and no escape sequence is ever written. */
export class DumbTerminal implements Terminal {
  private lines = linesFrom(process.stdin);
  private onInterrupt: () => void;

  constructor(private readonly interruptShell: () => void) {
    this.onInterrupt = interruptShell;
    process.on('SIGINT', () => this.onInterrupt());
  }

  async read({ text: prompt, language }: PromptState, draft: string): Promise<string | undefined> {
    let typed = draft === '' ? [] : [draft];
    if (draft !== '') this.write(`${inert(draft)}\n(Enter runs this, and Ctrl-C drops it)\n`);

    this.onInterrupt = () => {
      typed = [];
      this.write(`\n${prompt} `);
    };
    try {
      do {
        const line = await this.readLine(
          `${typed.length === 0 ? prompt : continuation(prompt, typed.length)} `,
        );
        if (line === undefined) return undefined;
        typed.push(line);
      } while (!isReady(typed.join('\n'), language));
      return typed.join('\n').trimEnd();
    } finally {
      this.onInterrupt = this.interruptShell;
    }
  }

  async confirm(question: string): Promise<boolean> {
    return /^y/i.test((await this.readLine(`${inert(question)} [y/N] `)) ?? '');
  }

  write(text: string, isError = false): void {
    (isError ? process.stderr : process.stdout).write(text);
  }

  during<Result>(work: Promise<Result>): Promise<Result> {
    return work;
  }

  showProgress(): void {}

  clearScreen(): void {}

  lend<Result>(use: () => Result): Result {
    return use();
  }

  private async readLine(prompt: string): Promise<string | undefined> {
    this.write(prompt);
    const { value, done } = await this.lines.next();
    if (!done) return value;

    // Ctrl-D ends the stream but not the terminal, which may yet have a question to answer.
    this.lines = linesFrom(new ReadStream(0));
    this.write('\n');
    return undefined;
  }
}
