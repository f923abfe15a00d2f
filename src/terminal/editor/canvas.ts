import { stripVTControlCharacters } from 'node:util';
import { widthOf } from '../../render/cells.ts';
import type { Frame } from './layout.ts';

const up = (rows: number) => (rows > 0 ? `\x1b[${rows}A` : '');
const toColumn = (column: number) => `\x1b[${column + 1}G`;
/** Erasing the whole screen from its top corner makes some terminals file it in their history; this does not. */
const ERASE_DOWN = '\r \x1b[J\r\x1b[K';

/** The rows at the end of the output that the editor draws again after each key. */
export class Canvas {
  private shown: Frame | undefined = undefined;

  constructor(private readonly output: NodeJS.WriteStream) {}

  draw(frame: Frame): void {
    const { rows, cursorRow, cursorColumn } = frame;
    this.output.write(
      this.eraser() + rows.join('\r\n') + up(rows.length - 1 - cursorRow) + toColumn(cursorColumn),
    );
    this.shown = frame;
  }

  /** Leaves these lines for good, with the cursor below them. */
  finish(lines: readonly string[]): void {
    this.output.write(`${this.eraser()}${lines.join('\r\n')}\r\n`);
    this.shown = undefined;
  }

  erase(): void {
    this.output.write(this.eraser());
    this.shown = undefined;
  }

  /** A terminal that has narrowed has folded the rows that no longer fit, so there may be more to climb. */
  private eraser(): string {
    if (!this.shown) return '';

    const { rows, cursorRow, cursorColumn } = this.shown;
    const columns = this.output.columns || Number.POSITIVE_INFINITY;
    const heightOf = (row: string) =>
      Math.max(1, Math.ceil(widthOf(stripVTControlCharacters(row)) / columns));
    const above = rows.slice(0, cursorRow).reduce((sum, row) => sum + heightOf(row), 0);
    return up(above + Math.floor(cursorColumn / columns)) + ERASE_DOWN;
  }
}
