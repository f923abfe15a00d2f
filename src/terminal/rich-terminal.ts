import { inert } from '../render/cells.ts';
import { themeOf } from '../render/theme.ts';
import { complete } from '../shell/completion/complete.ts';
import { ExitStatus } from '../shell/exit-status.ts';
import type { PromptState } from '../shell/prompt-state.ts';
import type { CatalogCopy } from './catalog-copy.ts';
import { Canvas } from './editor/canvas.ts';
import { Editor } from './editor/editor.ts';
import { finalLines, frameOf, type Stage } from './editor/scene.ts';
import { type Key, Keyboard } from './keyboard.ts';
import { enterRawMode, leaveRawMode, takeTerminal } from './raw-mode.ts';
import { terminalSize } from './size.ts';
import { StatusLine } from './status-line.ts';
import type { Terminal } from './terminal.ts';

export interface Helpers {
  history(): readonly string[];
  readonly catalog: CatalogCopy;
  edit(text: string): string;
  interrupt(): void;
}

function answerAfter({ name, text }: Key, answer: string): string {
  return name === 'backspace' ? answer.slice(0, -1) : answer + text.replace(/\W/g, '');
}

/** The editor, with its menus and colours, and the status line. */
export class RichTerminal implements Terminal {
  private readonly keyboard = new Keyboard(process.stdin);
  private readonly canvas = new Canvas(process.stdout);
  private readonly clipboard = { text: '' };
  private status: StatusLine | undefined = undefined;
  private isAtLineStart = true;
  private isAsking = false;

  constructor(private readonly helpers: Helpers) {
    takeTerminal();
    this.keyboard.intercept = (key) => this.actsAtOnce(key);
    process.on('SIGINT', () => this.actsAtOnce({ name: 'ctrl-c', text: '' }));
    process.stdout.on('resize', () => this.redraw());
  }

  async read(state: PromptState, draft: string): Promise<string | undefined> {
    const { keyboard, canvas, helpers } = this;
    const theme = themeOf(state.colours);
    const stage = (): Stage => {
      const [columns, rows] = terminalSize();
      return { state, theme, catalog: helpers.catalog.current, columns, rows };
    };

    let editor = this.newEditor(state);
    editor.buffer.set(draft);
    if (!this.isAtLineStart) this.write('\n', false);

    for (;;) {
      if (keyboard.isIdle) canvas.draw(frameOf(editor, stage()));
      const key = await keyboard.next();
      if (key.name === 'tab') await helpers.catalog.caughtUp();

      const outcome = key.name === 'resize' ? undefined : editor.press(key);
      if (!outcome) continue;

      const { text } = editor.buffer;
      if (outcome === 'run' || outcome === 'leave') {
        canvas.finish(finalLines(text.trimEnd(), stage()));
        return outcome === 'run' ? text.trimEnd() : undefined;
      }

      if (outcome === 'cancel') {
        canvas.finish([finalLines(text, stage()).join('\r\n') + theme.info('^C')]);
        editor = this.newEditor(state);
      }

      canvas.erase();
      if (outcome === 'open in editor') editor.buffer.set(helpers.edit(text));
      if (outcome === 'clear screen') this.clearScreen();
      if (outcome === 'suspend' && process.platform !== 'win32') this.lend(() => process.kill(0, 'SIGTSTP'));
    }
  }

  /** Keys typed before the question was seen do not answer it. */
  async confirm(question: string): Promise<boolean> {
    this.keyboard.discard();
    this.write(`${inert(question)} [y/N] `, false);
    this.isAsking = true;

    let answer = '';
    for (let key = await this.keyboard.next(); key.name !== 'enter'; key = await this.keyboard.next()) {
      const isRefusal = ['ctrl-c', 'ctrl-d', 'escape'].includes(key.name);
      const typed = isRefusal ? '' : answerAfter(key, answer);
      process.stdout.write(`${'\b \b'.repeat(answer.length)}${typed}`);
      answer = typed;
      if (isRefusal) break;
    }

    this.isAsking = false;
    this.write('\n', false);
    return /^y(es)?$/i.test(answer);
  }

  write(text: string, isError: boolean): void {
    this.status?.erase();
    // The server's log comes while the user types, and goes above the prompt.
    if (this.isReading) this.canvas.erase();

    (isError ? process.stderr : process.stdout).write(text);
    this.isAtLineStart = text.endsWith('\n');
    if (this.isReading && this.isAtLineStart) this.redraw();
  }

  async during<Result>(work: Promise<Result>, state: PromptState | undefined): Promise<Result> {
    this.status = new StatusLine(themeOf(state?.colours), () => this.isAtLineStart);
    try {
      return await work;
    } finally {
      this.status.stop();
      this.status = undefined;
    }
  }

  showProgress(task: string, share: number): void {
    if (this.status) this.status.progress = { task, share };
  }

  clearScreen(): void {
    process.stdout.write('\x1b[H\x1b[2J');
  }

  lend<Result>(use: () => Result): Result {
    this.status?.erase();
    leaveRawMode();
    try {
      return use();
    } finally {
      enterRawMode();
    }
  }

  private get isReading(): boolean {
    return this.status === undefined;
  }

  private redraw(): void {
    this.keyboard.press({ name: 'resize', text: '' });
  }

  private newEditor({ language, colours }: PromptState): Editor {
    return new Editor({
      language,
      history: this.helpers.history(),
      suggests: colours !== undefined,
      clipboard: this.clipboard,
      complete: (text, cursor) => complete(text, cursor, this.helpers.catalog.current),
      typedAhead: () => this.keyboard.typedAhead(),
    });
  }

  /** While a statement runs, other keys wait for the next prompt. Ctrl-C drops those as well. */
  private actsAtOnce({ name }: Key): boolean {
    if (!this.status || this.isAsking) return false;
    if (name === 'ctrl-\\') process.exit(ExitStatus.interrupted);
    if (name !== 'ctrl-c') return false;

    this.status.interruptedAt ??= performance.now();
    this.keyboard.discard();
    this.helpers.interrupt();
    return true;
  }
}
