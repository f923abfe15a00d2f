/** Results as a table. It is drawn here rather than by cli-table3, which cannot stream. */
import { MapEntry } from '../../values/map.ts';
import { isNumeric } from '../../values/numbers.ts';
import { Tree } from '../../values/tree.ts';
import type { Value } from '../../values/value.ts';
import { fitWidths, oneLine, padding, truncate, widest, widthOf, wrap } from '../cells.ts';
import { consoleText, styleFor } from '../gremlin-format.ts';
import { frameWidth } from '../grid.ts';
import { counted } from '../quantities.ts';
import { reportTable } from '../reports.ts';
import { columnsOf, type Row, rowOf } from '../rows.ts';
import { treeLines } from '../tree.ts';
import type { Printer, PrintSettings } from './printer.ts';

/** Rows are measured this many at a time. A batch that the open table cannot hold starts a new one. */
const BATCH = 5000;
const NARROWEST = 12;

interface Column {
  readonly name: string;
  readonly width: number;
}

const cellText = (value: Value | undefined) => (value === undefined ? '' : oneLine(consoleText(value)));
const tableWidth = (columns: readonly Column[]) =>
  columns.reduce((sum, { width }) => sum + width, frameWidth(columns.length));

function measure(rows: readonly Row[]): Column[] {
  return columnsOf(rows).map((name) => ({
    name,
    width: Math.max(widthOf(oneLine(name)), widest(rows.map((row) => cellText(row.get(name))))),
  }));
}

/** As many of the columns as fit, with the wide ones narrowed. */
function fit(columns: readonly Column[], screenWidth: number): Column[] {
  for (let count = Math.min(columns.length, screenWidth); ; count--) {
    const kept = columns.slice(0, count);
    const natural = kept.map(({ width }) => width);
    const widths = fitWidths(natural, screenWidth - frameWidth(count), NARROWEST);

    const fitted = kept.map(({ name }, position) => ({ name, width: widths[position] }));
    if (count <= 1 || tableWidth(fitted) <= screenWidth) return fitted;
  }
}

export class TablePrinter implements Printer {
  private held: Row[] = [];
  private measured: Column[] = [];
  private shown: Column[] = [];

  constructor(private readonly settings: PrintSettings) {}

  add(result: Value): void {
    const { look, write } = this.settings;
    const drawing =
      result instanceof Tree ? treeLines(result, look.theme).join('\n') : reportTable(result, look);

    if (drawing !== undefined) {
      this.end();
      write(`${drawing}\n`);
    } else if (this.held.push(rowOf(result)) === BATCH) {
      this.drawHeld();
    }
  }

  end(): void {
    const isOnlyRow = this.shown.length === 0 && this.held.length === 1 && this.held[0].size > 2;
    if (isOnlyRow && tableWidth(measure(this.held)) > this.settings.look.columns) this.turnOnlyRow();

    this.drawHeld();
    this.close();
  }

  /** One wide map, as `groupCount()` gives, reads better with a row for each key. */
  private turnOnlyRow(): void {
    this.held = Array.from(this.held[0], ([key, value]) => rowOf(new MapEntry(key, value)));
  }

  private drawHeld(): void {
    const rows = this.held.splice(0);
    const columns = measure(rows);
    const hasRoomFor = ({ name, width }: Column) =>
      this.measured.some((open) => open.name === name && open.width >= width);

    if (!columns.every(hasRoomFor)) this.open(columns);
    if (this.shown.length > 0) for (const row of rows) this.writeCells((column) => this.cell(row, column));
  }

  private open(columns: Column[]): void {
    const { look } = this.settings;
    this.close();
    this.measured = columns;
    this.shown = fit(columns, look.columns);

    this.writeRule('┌┬┐');
    this.writeCells(({ name, width }) => {
      const title = truncate(oneLine(name), width);
      return look.theme.heading(title) + padding(title, width);
    });
    this.writeRule('├┼┤');
  }

  private close(): void {
    if (this.shown.length === 0) return;
    this.writeRule('└┴┘');

    const { look, write } = this.settings;
    const hidden = this.measured.slice(this.shown.length).map(({ name }) => oneLine(name));
    if (hidden.length > 0) {
      const note = `${counted(hidden.length, 'more column')} (${truncate(hidden.join(', '), look.columns)}); :page shows all`;
      write(`${look.theme.info(wrap(note, look.columns).join('\n'))}\n`);
    }
    [this.measured, this.shown] = [[], []];
  }

  private cell(row: Row, { name, width }: Column): string {
    const value = row.get(name);
    const text = truncate(cellText(value), width);
    const { theme } = this.settings.look;

    if (isNumeric(value)) return padding(text, width) + theme.number(text);
    if (typeof value === 'string') return text + padding(text, width);
    return (value ? styleFor(value, theme) : theme.info)(text) + padding(text, width);
  }

  private writeCells(cellOf: (column: Column) => string): void {
    const border = this.settings.look.theme.info('│');
    this.settings.write(`${border} ${this.shown.map(cellOf).join(` ${border} `)} ${border}\n`);
  }

  private writeRule([left, joint, right]: string): void {
    const rule = left + this.shown.map(({ width }) => '─'.repeat(width + 2)).join(joint) + right;
    this.settings.write(`${this.settings.look.theme.info(rule)}\n`);
  }
}
