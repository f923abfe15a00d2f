import { reasonOf } from '../formats/file-errors.ts';
import { oneLine } from '../render/cells.ts';
import { historyPath } from '../shell/folders.ts';
import type { PromptState } from '../shell/prompt-state.ts';
import { CatalogCopy } from './catalog-copy.ts';
import { DumbTerminal } from './dumb-terminal.ts';
import type { Answer, Notice, Question } from './events.ts';
import { History } from './history.ts';
import { editText, openInBrowser, pageText } from './programs.ts';
import { RichTerminal } from './rich-terminal.ts';
import { readSecret } from './secret.ts';
import type { Terminal } from './terminal.ts';

/** The shell, in its own thread. Each call resolves to the next prompt, or to nothing when it is time to leave. */
export interface ShellHandle {
  start(): Promise<PromptState | undefined>;
  run(text: string): Promise<PromptState | undefined>;
  interrupt(): void;
}

/** Reads a statement, has the shell run it, and shows what the shell says meanwhile. */
export class Prompt {
  private readonly terminal: Terminal;
  private readonly history: History;
  private readonly catalog = new CatalogCopy();
  private draft = '';
  private hasWarnedOfHistory = false;

  constructor(private readonly shell: ShellHandle) {
    this.history = new History(historyPath(), (error) => this.warnOfHistory(error));
    this.terminal =
      process.env.TERM === 'dumb'
        ? new DumbTerminal(shell.interrupt)
        : new RichTerminal({
            history: () => this.history.entries,
            catalog: this.catalog,
            edit: (text) => this.edit(text),
            interrupt: shell.interrupt,
          });
  }

  async run(first: PromptState | undefined): Promise<void> {
    let state = await this.during(this.shell.start(), first);

    while (state) {
      const text = await this.terminal.read(state, this.draft);
      this.draft = '';
      if (text !== undefined) this.history.add(text);
      state = await this.during(this.shell.run(text ?? ':exit'), state);
    }
  }

  hear(notice: Notice): void {
    const { terminal } = this;

    switch (notice.kind) {
      case 'write':
        terminal.write(notice.text, notice.isError);
        break;
      case 'progress':
        terminal.showProgress(notice.task, notice.share);
        break;
      case 'browse':
        openInBrowser(notice.path);
        break;
      case 'clear screen':
        terminal.clearScreen();
        break;
      case 'clear history':
        this.history.clear();
        break;
      case 'edit':
        this.draft = this.edit(notice.text);
        break;
      case 'offer':
        this.draft = notice.text;
        break;
      case 'schema':
        this.catalog.current = { ...this.catalog.current, schema: notice.schema };
        break;
      case 'catalog':
        this.catalog.update(notice.catalog);
    }
  }

  async answer(question: Question): Promise<Answer> {
    if (question.kind === 'history') return this.history.entries;
    if (question.kind === 'secret') return this.terminal.lend(() => readSecret(question.text)) ?? false;
    if (question.kind === 'confirm') return this.terminal.confirm(question.text);

    if (!this.terminal.lend(() => pageText(question.text))) this.terminal.write(question.text, false);
    return true;
  }

  private during(work: Promise<PromptState | undefined>, state: PromptState | undefined) {
    this.catalog.expectUpdate();
    return this.terminal.during(work, state);
  }

  private edit(text: string): string {
    try {
      return this.terminal.lend(() => editText(text));
    } catch (error) {
      this.terminal.write(`error: ${oneLine(reasonOf(error))}\n`, true);
      return text;
    }
  }

  private warnOfHistory(error: unknown): void {
    if (this.hasWarnedOfHistory) return;

    this.hasWarnedOfHistory = true;
    process.stderr.write(
      `warning: cannot keep the history in ${historyPath()}: ${oneLine(reasonOf(error))}\n`,
    );
  }
}
