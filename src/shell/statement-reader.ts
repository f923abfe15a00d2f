import { LineTracker } from '../../grammar/line-tracker.ts';
import { parse } from '../../grammar/parser.ts';
import type { Source } from '../../grammar/span.ts';
import type { Language } from '../../grammar/tree.ts';

export interface ReaderOptions {
  /** Holds a complete statement until the next line shows that it does not go on. Turn it off at a live prompt. */
  readonly lookAhead?: boolean;
  readonly language?: Language;
}

const PASTED_PROMPT = /^\s*(?:gremlin>|\.+\d+>) ?/;
const PASTED_RESULT = /^\s*==>.*/;
const COMMAND = /^\s*:[^\s:]/;

/** Up to this many lines, open brackets are parsed to see whether they can still be closed. */
const LINES_TO_PARSE = 20;

/** Gathers lines until they make a whole statement or a command. */
export class StatementReader {
  private readonly lookAhead: boolean;
  private readonly language: Language;

  private lines: string[] = [];
  private firstLine = 1;
  private linesRead = 0;
  private tracker: LineTracker;
  private state: 'open' | 'complete' | 'closed' = 'open';

  constructor(
    private readonly file?: string,
    { lookAhead = true, language = 'groovy' }: ReaderOptions = {},
  ) {
    this.lookAhead = lookAhead;
    this.language = language;
    this.tracker = new LineTracker(language);
  }

  get pendingLines(): number {
    return this.lines.length;
  }

  /** The statement that this line completes, or that it shows to have been complete. */
  push(typed: string): Source | undefined {
    const line = this.tracker.isInText ? typed : typed.replace(PASTED_PROMPT, '').replace(PASTED_RESULT, '');
    this.linesRead++;

    // A comment may stand between the lines of a chain.
    const goesOn =
      this.state === 'complete' &&
      !COMMAND.test(line) &&
      (/^\s*\/\//.test(line) || this.tracker.isContinuedBy(line));
    const held = goesOn ? undefined : this.takeComplete();

    this.add(line);
    return held ?? (this.lookAhead && this.state !== 'closed' ? undefined : this.takeComplete());
  }

  /** The statement that is being held, if it is complete. Call it when no more input is ready. */
  takeComplete(): Source | undefined {
    return this.state === 'open' ? undefined : this.finish();
  }

  /** Whatever has been gathered, whole or not. */
  finish(): Source | undefined {
    const { lines, file, firstLine } = this;
    this.lines = [];
    this.state = 'open';
    this.tracker = new LineTracker(this.language);
    return lines.length === 0 ? undefined : { text: lines.join('\n'), file, firstLine };
  }

  private add(line: string): void {
    const isFirst = this.lines.length === 0;
    if (isFirst) this.firstLine = this.file ? this.linesRead : 1;
    this.lines.push(line);

    if (isFirst && COMMAND.test(line)) {
      this.state = 'closed';
      return;
    }

    this.tracker.add(line);
    if (!this.tracker.isComplete) this.state = this.isBeyondRepair() ? 'closed' : 'open';
    else if (this.tracker.hasCode) this.state = 'complete';
    else this.lines = [];
  }

  /** Keeps a forgotten bracket from swallowing the rest of the input. */
  private isBeyondRepair(): boolean {
    if (this.lines.length > LINES_TO_PARSE || !this.tracker.isInBrackets) return false;

    const result = parse({ text: this.lines.join('\n'), firstLine: 1 }, this.language);
    return result.kind === 'error' && !result.incomplete;
  }
}
