import { looksLikeFormula } from '../../formats/csv/formulas.ts';
import { QueryError } from '../../values/errors.ts';
import { isNumeric } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import { consoleText } from '../gremlin-format.ts';
import { safeFor } from '../look.ts';
import { grouped } from '../quantities.ts';
import { columnsOf, type Row, rowOf } from '../rows.ts';
import type { Printer, PrintSettings } from './printer.ts';

/** The header must name every column, so this many rows are read before it is written. */
const ROWS_BEFORE_HEADER = 100_000;

function field(value: Value | undefined): string {
  if (value === undefined || value === null) return '';

  const text = consoleText(value);
  if (isNumeric(value) && text !== '-Infinity') return text;

  // A spreadsheet takes a leading apostrophe to mean text. Some of them split at semicolons or tabs.
  const literal = looksLikeFormula(text) ? `'${text}` : text;
  return /[",;\t\r\n]|^$/.test(literal) ? `"${literal.replaceAll('"', '""')}"` : literal;
}

export class CsvPrinter implements Printer {
  private held: Row[] = [];
  private columns: ReadonlySet<string> | undefined = undefined;

  constructor(private readonly settings: PrintSettings) {}

  add(result: Value): void {
    const row = rowOf(result);
    if (this.columns) this.writeRow(row, this.columns);
    else if (this.held.push(row) === ROWS_BEFORE_HEADER) this.end();
  }

  end(): void {
    if (this.held.length === 0) return;

    this.columns = new Set(columnsOf(this.held));
    this.writeLine([...this.columns]);
    for (const row of this.held.splice(0)) this.writeRow(row, this.columns);
  }

  private writeRow(row: Row, columns: ReadonlySet<string>): void {
    for (const name of row.keys()) {
      if (columns.has(name)) continue;
      throw new QueryError(
        `the CSV header has no column '${name}', which none of the first ${grouped(ROWS_BEFORE_HEADER)} results had`,
        { hint: 'name the columns with project(), or use the ndjson format' },
      );
    }
    this.writeLine(Array.from(columns, (name) => row.get(name)));
  }

  private writeLine(cells: readonly (Value | undefined)[]): void {
    const { look, write } = this.settings;
    write(`${safeFor(look, cells.map(field).join(',') || '""')}\n`);
  }
}
