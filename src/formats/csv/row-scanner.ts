import { tick } from '../../values/interrupt.ts';
import type { Chunks } from '../bytes/input.ts';
import { textAt } from '../bytes/strings.ts';
import { ByteWindow } from '../bytes/window.ts';
import { Malformed } from '../faults.ts';

const TAB = 0x09;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const END_OF_FILE_MARK = 0x1a;
const SPACE = 0x20;
const QUOTE = 0x22;

/** The window ended before the row did. */
const UNFINISHED = -1;

/** Splits RFC 4180 text into rows, with any line ending. Space around a cell is dropped, unless it is in quotes. */
export class RowScanner extends ByteWindow {
  /** The line on which the latest row began. */
  line = 0;
  cells: string[] = [];
  /** The positions of the latest row's cells that were in quotes. */
  quotedCells: number[] = [];

  private readonly delimiter: number;
  private nextLine = 1;
  private linesInRow = 0;
  private hasEnded = false;

  constructor(text: Chunks, delimiter: string) {
    super(text);
    this.delimiter = delimiter.charCodeAt(0);
  }

  /** Moves to the next row that is not blank, and says whether there is one. */
  next(): boolean {
    for (;;) {
      tick();
      this.line = this.nextLine;
      if (!this.require(1) || this.bytes[this.position] === END_OF_FILE_MARK) return false;

      while (!this.scanRow()) this.hasEnded = !this.extend();
      this.nextLine += this.linesInRow;
      if (this.cells.some((cell) => cell !== '')) return true;
    }
  }

  private scanRow(): boolean {
    const { bytes } = this;
    this.cells = [];
    this.quotedCells = [];
    this.linesInRow = 1;

    for (let at = this.position; ; at++) {
      at = this.afterSpace(at);
      at = bytes[at] === QUOTE ? this.scanQuoted(at + 1) : this.scanBare(at);

      // One byte more is needed to tell "\r" from "\r\n".
      const needed = bytes[at] === RETURN ? at + 1 : at;
      if (at === UNFINISHED || (needed >= bytes.length && !this.hasEnded)) return false;
      if (bytes[at] === this.delimiter) continue;

      if (at < bytes.length && bytes[at] !== NEWLINE && bytes[at] !== RETURN) {
        throw new Malformed(
          'there is text after a closing quote',
          'a quote inside quotes is written twice: "5"" disk"',
        );
      }
      this.position = Math.min(
        bytes.length,
        at + (bytes[at] === RETURN && bytes[at + 1] === NEWLINE ? 2 : 1),
      );
      return true;
    }
  }

  private scanBare(start: number): number {
    const { bytes, delimiter } = this;
    let end = start;
    for (; end < bytes.length; end++) {
      const byte = bytes[end];
      if (byte === delimiter || byte === NEWLINE || byte === RETURN) break;
      if (byte === 0) throw new Malformed('the text has a zero byte, so the file is damaged or is not CSV');
    }

    this.cells.push(textAt(bytes, start, end).trim());
    return end;
  }

  private scanQuoted(start: number): number {
    const { bytes } = this;
    let isPlain = true;

    for (let end = start; end < bytes.length; end++) {
      if (bytes[end] === NEWLINE) this.linesInRow++;
      if (bytes[end] !== QUOTE) continue;

      if (bytes[end + 1] === QUOTE) {
        isPlain = false;
        end++;
        continue;
      }

      const text = textAt(bytes, start, end);
      this.quotedCells.push(this.cells.push(isPlain ? text : text.replaceAll('""', '"')) - 1);
      return this.afterSpace(end + 1);
    }

    if (this.hasEnded) throw new Malformed('a quote is opened and never closed');
    return UNFINISHED;
  }

  private afterSpace(start: number): number {
    const { bytes } = this;
    let end = start;
    while (
      end < bytes.length &&
      (bytes[end] === SPACE || bytes[end] === TAB) &&
      bytes[end] !== this.delimiter
    )
      end++;
    return end;
  }
}
