import { stripVTControlCharacters } from 'node:util';
import { widest } from '../render/cells.ts';
import { type FormatName, isForReading } from '../render/format-names.ts';
import { type Look, PIPE } from '../render/look.ts';
import { PRINTERS } from '../render/printers/index.ts';
import type { Printer } from '../render/printers/printer.ts';
import { counted } from '../render/quantities.ts';
import { QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { unfolded } from '../values/members.ts';
import type { Value } from '../values/value.ts';
import { Cursor } from './cursor.ts';
import type { Shell } from './shell.ts';
import type { TextFile } from './text-file.ts';

const NO_LIMIT = Number.POSITIVE_INFINITY;

/** Where `:output` sends results. */
export interface Redirection {
  readonly file: TextFile;
  /** The format that the file's name asks for. */
  readonly format?: FormatName;
}

/** Prints what statements give, a page at a time, and remembers the last of it. */
export class Results {
  redirection: Redirection | undefined = undefined;
  last: Cursor | undefined = undefined;

  constructor(private readonly shell: Shell) {}

  get areForPrograms(): boolean {
    return !isForReading(this.format);
  }

  private get format(): FormatName {
    return this.redirection?.format ?? this.shell.preferences.get('format');
  }

  private get pageSize(): number {
    const { preferences, user } = this.shell;
    const size = preferences.get('max-iteration');
    const isLimited = !this.redirection && (user !== undefined || preferences.isChosen('max-iteration'));
    return isLimited && size >= 0 ? size : NO_LIMIT;
  }

  /** Returns how many results it printed. */
  show(value: Value): number {
    const isConsoleFormat = this.format === 'gremlin' && !this.redirection;
    if (value === null) return isConsoleFormat ? this.print(new Cursor(null, [null]), NO_LIMIT) : 0;

    return this.showPage(this.remember(value), this.pageSize);
  }

  showMore(count = this.pageSize): number {
    if (!this.last?.hasNext()) throw new QueryError('there are no more results');
    return this.showPage(this.last, count);
  }

  /** Makes a value the last result. In the console's own format a map is a result for each entry. */
  remember(value: Value): Cursor {
    const isOneResult = value instanceof ValueMap && this.format !== 'gremlin';
    this.last = new Cursor(value, isOneResult ? [value] : unfolded(value));
    return this.last;
  }

  /** Shows all of the last result, with nothing cut off. */
  pageLast(): void {
    const { last, shell } = this;
    if (!last) throw new QueryError('there is no result to show yet');

    const results = last.everything();
    this.bindLastResult(last);
    const text = this.rendered(new Cursor(results, results), NO_LIMIT);
    if (shell.user) shell.user.page(text);
    else shell.display.write(text);
  }

  private showPage(cursor: Cursor, limit: number): number {
    const { display, user } = this.shell;
    try {
      const count = this.print(cursor, limit);
      if (this.redirection)
        display.tell(`${counted(count, 'result')} written to ${this.redirection.file.path}`);

      if (count === limit && cursor.holdRest()) {
        const wayOn = user ? '; :more goes on, :more all to the end' : '';
        display.note(`... more results remain after ${counted(cursor.given, 'result')}${wayOn}`);
      }
      return count;
    } catch (error) {
      cursor.abandon();
      throw error;
    } finally {
      this.bindLastResult(cursor);
    }
  }

  private print(cursor: Cursor, limit: number): number {
    const { display, preferences, user } = this.shell;
    const givenBefore = cursor.given;

    if (this.redirection) {
      const { file } = this.redirection;
      try {
        pour(
          cursor,
          this.printer(PIPE, (text) => file.write(text)),
          limit,
        );
      } finally {
        file.flush();
      }
    } else if (user && preferences.get('pager')) {
      const text = this.rendered(cursor, limit);
      const lines = stripVTControlCharacters(text).split('\n');
      if (lines.length > display.rows || widest(lines) > display.look.columns) user.page(text);
      else display.write(text);
    } else {
      pour(
        cursor,
        this.printer(display.look, (text) => display.write(text)),
        limit,
      );
    }
    return cursor.given - givenBefore;
  }

  private rendered(cursor: Cursor, limit: number): string {
    const parts: string[] = [];
    const look = { ...this.shell.display.look, columns: NO_LIMIT };
    pour(
      cursor,
      this.printer(look, (text) => parts.push(text)),
      limit,
    );
    return parts.join('');
  }

  private printer(look: Look, write: (text: string) => void): Printer {
    const { preferences } = this.shell;
    const resultPrompt = preferences.get('result.prompt');
    return PRINTERS[this.format]({
      look,
      write,
      resultPrompt,
      nullText: preferences.get('result.indicator.null'),
    });
  }

  private bindLastResult({ value }: Cursor): void {
    const { variables } = this.shell.interpreter;
    if (value === undefined) variables.delete('_');
    else variables.set('_', value);
  }
}

function pour(cursor: Cursor, printer: Printer, limit: number): void {
  try {
    for (let count = 0; count < limit; count++) {
      const result = cursor.next();
      if (result === undefined) break;
      printer.add(result);
    }
  } finally {
    printer.end();
  }
}
