import { type Chunks, memoryInput } from '../bytes/input.ts';
import { counted } from '../counts.ts';
import { located, Malformed, quoted } from '../faults.ts';
import type { Source } from '../source.ts';
import { type Header, isHeader, parseHeader, readsAsNames } from './header.ts';
import { RowScanner } from './row-scanner.ts';

const DELIMITERS = [',', ';', '\t', '|'];
const FIRST_LINE = /^[^\r\n]*(\r\n|\r|\n|$)/;
const HEAD_BYTES = 1 << 18;
const MOST_TITLE_LINES = 20;

const HEADER_HINT =
  'the first row names the columns: id (or ~id) for vertices; from and to, or source and target, for edges';

export type Row = readonly (string | undefined)[];

/** Where a file's header is, and how its cells are separated. */
export interface Layout {
  readonly delimiter: string;
  /** The line of the header, below any title. */
  readonly line: number;
  readonly cells: readonly string[];
}

/** The cells of the row with which the text starts; none if that is blank or malformed. */
function firstCells(text: Buffer, delimiter: string): string[] {
  const scanner = new RowScanner(memoryInput('', [text]).chunks(), delimiter);
  try {
    return scanner.next() && scanner.line === 1 ? scanner.cells : [];
  } catch (error) {
    if (error instanceof Malformed) return [];
    throw error;
  }
}

/** @param head the start of the file's text */
export function findLayout(head: string): Layout | undefined {
  const above: Buffer[] = [];

  for (let rest = head; rest !== '' && above.length < MOST_TITLE_LINES; rest = rest.replace(FIRST_LINE, '')) {
    const text = Buffer.from(rest);
    const line = above.length + 1;
    const readings = DELIMITERS.map((delimiter) => ({ delimiter, line, cells: firstCells(text, delimiter) }));
    const [best] = readings
      .filter(({ cells }) => isHeader(cells))
      .sort((a, b) => b.cells.length - a.cells.length);

    if (best) {
      // Rows as full as the header are data, among which a cell merely happens to say "id".
      const isFull = (row: Buffer) =>
        firstCells(row, best.delimiter).filter(Boolean).length >= Math.max(best.cells.length, 3);
      return above.filter(isFull).length > 1 ? undefined : best;
    }
    above.push(text);
  }
  return undefined;
}

/** For a sheet that has no column of ids: the first row that is mostly filled, if it reads as names. */
function findSheetLayout(head: string): Layout | undefined {
  const starts: Buffer[] = [];
  for (let rest = head; rest !== '' && starts.length < MOST_TITLE_LINES; rest = rest.replace(FIRST_LINE, ''))
    starts.push(Buffer.from(rest));

  const layouts = DELIMITERS.flatMap((delimiter) => {
    const rows = starts.map((text) => firstCells(text, delimiter));
    const filled = rows.map((cells) => cells.filter(Boolean).length);
    const index = filled.findIndex((count) => 2 * count > Math.max(...filled));
    const hasData = index >= 0 && filled.slice(index + 1).some(Boolean);
    return hasData ? [{ delimiter, line: index + 1, cells: rows[index] }] : [];
  });

  const [best] = layouts.sort((a, b) => b.cells.length - a.cells.length);
  return best && readsAsNames(best.cells) ? best : undefined;
}

/** The text from a line on. The lines before it become empty, so that they keep their count and may hold anything. */
function* fromLine(text: Chunks, line: number): Chunks {
  let left = line - 1;
  let previous = 0;

  for (const chunk of text) {
    let start = 0;
    for (; start < chunk.length && (left > 0 || (previous === 0x0d && chunk[start] === 0x0a)); start++) {
      if (chunk[start] === 0x0d || (chunk[start] === 0x0a && previous !== 0x0d)) {
        left--;
        yield Buffer.from('\n');
      }
      previous = chunk[start];
    }

    if (start < chunk.length) previous = 0;
    yield chunk.subarray(start);
  }
}

/** The row of dashes that Markdown and SQL shells put under a header. */
const isRule = (cells: readonly string[]) => cells.every((cell) => /^(:?-[-+]+:?)?$/.test(cell));

/** A CSV file with its header understood. Its rows can be gone through any number of times. */
export class Table {
  readonly header: Header;

  constructor(
    private readonly source: Source,
    readonly layout: Layout,
  ) {
    this.header = parseHeader(layout.cells);
  }

  get name(): string {
    return this.source.name;
  }

  get isOfEdges(): boolean {
    return this.header.roles.from !== undefined;
  }

  /** A sheet of vertices that does not say what their ids are. */
  get lacksIds(): boolean {
    return !this.isOfEdges && this.header.roles.id === undefined;
  }

  /**
   * Visits each row of data, and gives whatever goes wrong the row's line. A cell is `undefined` where it is
   * blank, which `""` is not in a file that quotes only what it must.
   */
  forEachRow(visit: (cells: Row, line: number) => void): void {
    const text = this.source.text();
    const rows = new RowScanner(fromLine(text, this.layout.line), this.layout.delimiter);

    try {
      rows.next();
      const keepsEmptyStrings = this.header.isNeptune && !rows.quotedCells.includes(0);

      while (rows.next()) {
        const { cells, quotedCells } = rows;
        if (this.isHeaderAgain(cells) || (rows.line === this.layout.line + 1 && isRule(cells))) continue;
        this.checkWidth(cells);

        const isGiven = (cell: string, position: number) =>
          cell !== '' || (keepsEmptyStrings && quotedCells.includes(position));
        visit(
          cells.map((cell, position) => (isGiven(cell, position) ? cell : undefined)),
          rows.line,
        );
      }
    } catch (error) {
      throw located(error, `${this.name}, line ${rows.line}`);
    } finally {
      text.return();
    }
  }

  /** As when files have been joined end to end. */
  private isHeaderAgain(cells: readonly string[]): boolean {
    return cells.every((cell, position) => cell === this.header.cells[position]);
  }

  private checkWidth(cells: readonly string[]): void {
    const names = this.header.cells;
    const isShort = cells.length < names.length && names.slice(cells.length).some(Boolean);
    const isLong = cells.length > names.length && cells.slice(names.length).some(Boolean);

    if (isShort || isLong) {
      const hint = isLong
        ? `a cell that holds ${quoted(this.layout.delimiter)} must be in quotes`
        : undefined;
      throw new Malformed(
        `the row has ${counted(cells.length, 'cell')}, and the header ${names.length}`,
        hint,
      );
    }
  }
}

export function openTable(source: Source): Table {
  const head = source.head(HEAD_BYTES);
  const layout = findLayout(head) ?? findSheetLayout(head);

  try {
    if (layout) return new Table(source, layout);
    throw new Malformed(
      `expected a CSV header, found ${quoted(head.trimStart().split(/[\r\n]/, 1)[0])}`,
      HEADER_HINT,
    );
  } catch (error) {
    throw located(error, `${source.name}, line ${layout?.line ?? 1}`);
  }
}
