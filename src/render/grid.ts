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

/** The cells that a table's borders and margins take. */
export const frameWidth = (columns: number) => 3 * columns + 1;

function cellText({ text, style = unstyled, prefix = '' }: Cell, width: number, look: Look): string {
  const lines = text.split('\n').flatMap((line) => wrap(line, Math.max(2, width - prefix.length)));
  const margin = (row: number) => (row === 0 ? prefix : prefix.replace(/[├│]/g, '│').replace(/[^│]/g, ' '));
  return lines.map((line, row) => look.theme.info(margin(row)) + style(line)).join('\n');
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

  // The library rules off every row, so a section goes in as one row of tall cells.
  for (const rows of groups.filter((group) => group.length > 0)) {
    const texts = rows.map((row) => row.map((cell, column) => cellText(cell, widths[column], look)));
    const levelled = texts.map((row) => {
      const heights = row.map((text) => text.split('\n').length);
      return row.map((text, column) => text + '\n'.repeat(Math.max(...heights) - heights[column]));
    });
    table.push(headings.map((_, column) => levelled.map((row) => row[column]).join('\n')));
  }
  return table.toString().replace(/^[┌├└].*$|^│|(?<= )│(?= |$)/gm, (border) => look.theme.info(border));
}
