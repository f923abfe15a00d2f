import { parse } from '../../grammar/parser.ts';
import type { Source } from '../../grammar/span.ts';

/** Gathers lines until they make a whole statement. */
export class StatementReader {
  private lines: string[] = [];
  private linesRead = 0;

  constructor(private readonly file?: string) {}

  get pendingLines(): number {
    return this.lines.length;
  }

  /** The statement that this line completes, if it does. */
  push(line: string): Source | undefined {
    this.linesRead++;
    if (this.lines.length === 0 && line.trim() === '') return undefined;

    this.lines.push(line);
    const parsed = parse({ text: this.lines.join('\n'), firstLine: 1 });
    return parsed.kind === 'error' && parsed.incomplete ? undefined : this.finish();
  }

  /** Whatever has been gathered, whole or not. */
  finish(): Source | undefined {
    const { lines, file } = this;
    this.lines = [];
    if (lines.length === 0) return undefined;
    return { text: lines.join('\n'), file, firstLine: file ? this.linesRead - lines.length + 1 : 1 };
  }
}
