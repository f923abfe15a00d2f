/** The tables of reports: a few rows, all known at once, with long cells wrapped. */
import { createRequire } from 'node:module';
import type Table from 'cli-table3';
import { fitWidths, inert, widest, wrap } from './cells.ts';
import type { Look } from './look.ts';
import { type Style, unstyled } from './theme.ts';

export interface Cell {
  readonly text: string;
  readonly style?: Style;
  /** Starts the first line, and is replaced by spaces on the lines that the text wraps onto. */
  readonly prefix?: string;
}

export interface Heading {
  readonly title: string;
  readonly align?: 'right';
  /** The column keeps its width when others must give some up. */
  readonly isFixed?: boolean;
}

export type GridRow = readonly (Cell | string)[];

const NARROWEST = 10;
const NO_RULE = { mid: '', 'left-mid': '', 'mid-mid': '', 'right-mid': '' };

/** The cells that a table's borders and margins take. */
export const frameWidth = (columns: number) => 3 * columns + 1;

function cellLines({ text, style = unstyled, prefix = '' }: Cell, width: number, look: Look): string[] {
  const lines = text.split('\n').flatMap((line) => wrap(line, Math.max(2, width - prefix.length)));
  const below = prefix.replace('├', '│').replace(/[^│]/g, ' ');
  return lines.map((line, row) => look.theme.info(row === 0 ? prefix : below) + style(line));
}

/** A row as the lines that it takes, each with a piece of every cell. */
function linesOf(row: readonly Cell[], widths: readonly number[], look: Look): string[][] {
  const cells = row.map((cell, column) => cellLines(cell, widths[column], look));
  const height = Math.max(...cells.map((lines) => lines.length));
  return Array.from({ length: height }, (_, line) => cells.map((lines) => lines[line] ?? ''));
}

function columnWidths(headings: readonly Heading[], rows: readonly Cell[][], columns: number): number[] {
  const natural = headings.map((_, column) =>
    widest(
      rows.flatMap((row) => row[column].text.split('\n').map((line) => (row[column].prefix ?? '') + line)),
    ),
  );
  const fixed = natural.map((width, column) => (headings[column].isFixed ? width : 0));
  const room = fixed.reduce((left, width) => left - width, columns - frameWidth(headings.length));

  const flexible = natural.map((width, column) => width - fixed[column]);
  return fitWidths(flexible, room, NARROWEST).map((width, column) => width + fixed[column]);
}

/** A table with a rule under its headings and between its sections. */
export function grid(
  headings: readonly Heading[],
  sections: readonly (readonly GridRow[])[],
  look: Look,
): string {
  const toCell = (cell: Cell | string): Cell =>
    typeof cell === 'string'
      ? toCell({ text: cell })
      : { ...cell, text: inert(cell.text).replaceAll('\t', ' ') };

  const titles = headings.map(({ title }) => ({ text: title, style: look.theme.heading }));
  const groups = [[titles], ...sections].map((rows) => rows.map((row) => row.map(toCell)));
  const widths = columnWidths(headings, groups.flat(), look.columns);

  const CliTable: typeof Table = createRequire(import.meta.url)('cli-table3');
  const table = new CliTable({
    colWidths: widths.map((width) => width + 2),
    colAligns: headings.map(({ align }) => align ?? 'left'),
    style: { head: [], border: [] },
  });

  // The library takes quadratic time over a tall cell, so each line goes in as a row with no rule above it.
  for (const rows of groups) {
    const lines = rows.flatMap((row) => linesOf(row, widths, look));
    for (const [position, line] of lines.entries())
      table.push(line.map((content) => ({ content, chars: position === 0 ? {} : NO_RULE })));
  }
  return table.toString().replace(/^[┌├└].*$|^│|(?<= )│(?= |$)/gm, (border) => look.theme.info(border));
}
