/** A first pass through a file, to see what its columns hold. No type is chosen before every cell has been seen. */
import { located, Malformed, quoted } from '../faults.ts';
import { type CellType, type DecimalMark, NUMBER_WITH, plainNumber } from './cell-types.ts';
import type { PropertyField } from './header.ts';
import type { Row, Table } from './table.ts';

const SMALL_INTEGER = /^(0|-?[1-9]\d{0,8})$/;
/** Pandas writes the ids of a column that has a gap as 1.0. */
const INTEGER = /^(0|-?[1-9]\d{0,17})(\.0)?$/;
const NOT_FINITE = /^(nan|-?inf|-?infinity)$/i;
const TOTAL = /^((grand |sub)?totals?|sum):?$/i;
const BOOLEAN = /^(true|false)$/i;

/** What statistics programs and databases write for no value. They mean that only among numbers or booleans. */
export const MISSING = /^(NULL|null|NA|N\/A|n\/a|#N\/A|None|\\N)$/;

const MARKS: readonly DecimalMark[] = ['.', ','];
const WIDTHS: readonly CellType[] = ['Integer', 'Long', 'Double', 'String'];
const NOT_NUMERIC: readonly (CellType | undefined)[] = ['String', 'Date', 'Boolean'];

function widthOf(text: string, mark: DecimalMark): number {
  if (!NUMBER_WITH[mark].test(text)) return WIDTHS.indexOf(NOT_FINITE.test(text) ? 'Double' : 'String');

  const plain = plainNumber(text, mark);
  if (/[.e]/i.test(plain)) return WIDTHS.indexOf(Number.isFinite(Number(plain)) ? 'Double' : 'String');
  if (Number(plain) === (Number(plain) | 0)) return WIDTHS.indexOf('Integer');
  return WIDTHS.indexOf(
    plain.length <= 20 && BigInt.asIntN(64, BigInt(plain)) === BigInt(plain) ? 'Long' : 'String',
  );
}

function isIntegerAt(cells: Row, position: number | undefined): boolean {
  return position === undefined || INTEGER.test(cells[position] ?? '0');
}

interface Sighting {
  readonly text: string;
  readonly line: number;
}

export interface ColumnType {
  readonly type: CellType;
  readonly mark: DecimalMark;
  /** The cell that made strings of a column that had been numbers until then. */
  readonly spoiler: Sighting | undefined;
}

/** What one column's cells have shown so far. */
class Evidence {
  private isBoolean = true;
  private isEmpty = true;
  /** The narrowest type that holds every cell, with each decimal mark. */
  private readonly widths: Record<DecimalMark, number> = { '.': 0, ',': 0 };
  /** The first number whose value depends on the mark. */
  marked: Sighting | undefined = undefined;
  private spoiler: Sighting | undefined = undefined;

  constructor(readonly field: PropertyField) {}

  /** The decimal marks with which every cell is a number. */
  get marks(): DecimalMark[] {
    return MARKS.filter((mark) => WIDTHS[this.widths[mark]] !== 'String');
  }

  see(text: string, line: number): void {
    if (SMALL_INTEGER.test(text)) {
      this.isBoolean = this.isEmpty = false;
      return;
    }
    if ((!this.isBoolean && this.marks.length === 0) || MISSING.test(text)) return;

    const hadNumbers = !this.isEmpty && !this.isBoolean;
    this.isEmpty &&= NOT_FINITE.test(text);
    this.isBoolean &&= BOOLEAN.test(text);
    for (const mark of this.marks) this.widths[mark] = Math.max(this.widths[mark], widthOf(text, mark));
    if (!this.marked && /[.,]/.test(text)) this.marked = { text, line };
    if (hadNumbers && this.marks.length === 0) this.spoiler = { text, line };
  }

  typeWith(mark: DecimalMark): ColumnType {
    const inferred = this.isEmpty ? 'String' : this.isBoolean ? 'Boolean' : WIDTHS[this.widths[mark]];
    return { type: this.field.type ?? inferred, mark, spoiler: this.spoiler };
  }
}

export interface Findings {
  /** In the order of the header's properties. */
  readonly types: readonly ColumnType[];
  /** Whether every vertex id, and every edge id, is a whole number as a program would write it. */
  readonly hasNumericVertexIds: boolean;
  readonly hasNumericEdgeIds: boolean;
  /** The positions of columns that have cells and no name. */
  readonly unnamed: readonly number[];
  /** The first cell of the last row, if that reads like a spreadsheet's row of totals. */
  readonly totals: Sighting | undefined;
}

/** 1,234 and 1.234 can each be read two ways. The declared type, the other columns or the delimiter may settle it. */
function markOf(column: Evidence, settled: ReadonlySet<DecimalMark>, table: Table): DecimalMark {
  const { marks, marked, field } = column;
  if (marks.length < 2 || !marked) return marks[0] ?? '.';

  const written = marked.text.includes(',') ? ',' : '.';
  const other = written === ',' ? '.' : ',';
  if (field.type) return field.type === 'Float' || field.type === 'Double' ? written : other;

  const isUsual = written === '.' || table.layout.delimiter === ';';
  if (settled.has(written) || (isUsual && !settled.has(other))) return written;

  const fault = new Malformed(
    `in the column ${quoted(field.key)}, ${quoted(marked.text)} could have a decimal mark or a thousands separator`,
    `give the type in the header: ${field.key}:double, ${field.key}:int or ${field.key}:string`,
  );
  throw located(fault, `${table.name}, line ${marked.line}`);
}

export function examine(table: Table): Findings {
  const { roles, properties, isNeptune, cells: names } = table.header;
  const columns = properties.map((field) => new Evidence(field));
  const open = columns.filter(({ field }) => !field.isArray && !NOT_NUMERIC.includes(field.type));

  const blankNames = [...names.keys()].filter((position) => names[position].trim() === '');
  const unnamed = new Set<number>();
  const isNumeric = { id: !isNeptune, ends: !isNeptune };
  const last = { text: '', line: 0 };

  table.forEachRow((cells, line) => {
    last.text = cells[0] ?? '';
    last.line = line;

    for (const column of open) {
      const cell = cells[column.field.position];
      if (cell) column.see(cell.trim(), line);
    }
    for (const position of blankNames) {
      if (cells[position]) unnamed.add(position);
    }

    isNumeric.id &&= isIntegerAt(cells, table.lacksIds ? 0 : roles.id);
    isNumeric.ends &&= isIntegerAt(cells, roles.from) && isIntegerAt(cells, roles.to);
  });

  const settled = new Set(open.flatMap(({ marks, marked }) => (marked && marks.length === 1 ? marks : [])));
  return {
    types: columns.map((column) => column.typeWith(markOf(column, settled, table))),
    hasNumericVertexIds: table.isOfEdges ? isNumeric.ends : isNumeric.id,
    hasNumericEdgeIds: isNumeric.id,
    unnamed: [...unnamed],
    totals: TOTAL.test(last.text) ? last : undefined,
  };
}
