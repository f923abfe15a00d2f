import { createInterface } from 'node:readline';
import { inert } from '../render/cells.ts';
import type { PromptState } from '../shell/prompt-state.ts';
import { isReady } from '../shell/typed-input.ts';
import { continuation, type Terminal } from './terminal.ts';

/** For `TERM=dumb`: the system edits each line, and no escape sequence is ever written. */
export class DumbTerminal implements Terminal {
  private readonly lines = createInterface({ input: process.stdin, terminal: false })[Symbol.asyncIterator]();
  private onInterrupt: () => void;
  private hasEnded = false;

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

  /** Once input has ended there is nobody to ask, and nothing to do but leave. */
  async confirm(question: string): Promise<boolean> {
    const wasOver = this.hasEnded;
    return /^y/i.test((await this.readLine(`${inert(question)} [y/N] `)) ?? '') || wasOver;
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
    this.hasEnded = done === true;
    if (done) this.write('\n');
    return done ? undefined : value;
  }
}
