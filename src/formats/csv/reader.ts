import type { StoredVertex } from '../../graph/stored-vertex.ts';
import { equivalent } from '../../values/equivalence.ts';
import { narrowestInteger } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Malformed, quoted } from '../faults.ts';
import type { Loader } from '../loading/loader.ts';
import type { ScalarParser } from '../scalars.ts';
import type { Source } from '../source.ts';
import { parserFor } from './cell-types.ts';
import type { PropertyField, Role } from './header.ts';
import { type ColumnType, examine, type Findings, MISSING } from './inference.ts';
import { openTable, type Row, type Table } from './table.ts';

const ARRAY_ITEM = /(?:\\[;\\]|[^;])+/g;

/** Reads one property's cells. */
class FieldReader {
  private readonly parse: ScalarParser;

  constructor(
    readonly field: PropertyField,
    private readonly column: ColumnType,
  ) {
    this.parse = parserFor(column.type, column.mark);
  }

  valuesIn(cells: Row): Value[] {
    const { field, column } = this;
    const cell = cells[field.position];
    if (cell === undefined) return [];
    if (column.type !== 'String' && (cell.trim() === '' || MISSING.test(cell.trim()))) return [];
    if (!field.isArray) return [this.convert(cell)];

    return (cell.match(ARRAY_ITEM) ?? []).map((item) => this.convert(item.replace(/\\([;\\])/g, '$1')));
  }

  private convert(text: string): Value {
    const value = this.parse(text);
    if (value !== undefined) return value;

    const hint =
      this.column.type === 'Date' ? 'write dates as 2024-03-01 or 2024-03-01T12:30:00Z' : undefined;
    throw new Malformed(
      `the column ${quoted(this.field.key)} has the type ${this.column.type}, and ${quoted(text)} is not one`,
      hint,
    );
  }
}

function idOf(text: string, isNumeric: boolean): Value {
  if (!isNumeric) return text;
  return text.length < 10 ? Number(text) : narrowestInteger(BigInt(text.replace('.0', '')));
}

function inferenceText(key: string, { type, mark, spoiler }: ColumnType): string {
  const text = `${quoted(key)} ${type}`;
  if (spoiler) return `${text} (line ${spoiler.line} has ${quoted(spoiler.text)})`;
  return mark === ',' && type === 'Double' ? `${text} (decimal comma)` : text;
}

/** What the files of one set agree on. */
interface Batch {
  readonly hasNumericIds: boolean;
  /** Edges must be able to name the rows of a sheet that lacks ids, so its first column then serves. */
  readonly hasEdges: boolean;
  /** Where the set's vertices begin; rows may add to those, and to no others. */
  readonly firstSlot: number;
}

export class CsvFile {
  readonly table: Table;
  readonly findings: Findings;
  private readonly fields: FieldReader[];

  constructor(
    source: Source,
    readonly loader: Loader,
  ) {
    this.table = openTable(source);
    this.findings = examine(this.table);
    this.fields = this.table.header.properties.map(
      (field, i) => new FieldReader(field, this.findings.types[i]),
    );
  }

  load(batch: Batch): void {
    const { table } = this;
    this.noteDecisions(batch);

    table.forEachRow((cells, line) => {
      if (table.isOfEdges) this.loadEdge(cells, line, batch.hasNumericIds);
      else this.loadVertex(cells, batch);
    });
  }

  private cellOf(role: Role, cells: Row): string | undefined {
    const position = this.table.header.roles[role];
    return position === undefined ? undefined : cells[position] || undefined;
  }

  private needed(role: Role, cells: Row): string {
    const { roles, cells: names } = this.table.header;
    const position = roles[role] ?? 0;
    const cell = cells[position];
    if (!cell) throw new Malformed(`the row has nothing in the column ${quoted(names[position])}`);
    return cell;
  }

  private loadVertex(cells: Row, { hasNumericIds, hasEdges, firstSlot }: Batch): void {
    const { loader } = this;
    const { isNeptune } = this.table.header;
    const id = this.table.lacksIds && !hasEdges ? undefined : idOf(this.needed('id', cells), hasNumericIds);

    // Neptune lets a vertex have several labels, which it shows as one, and be spread over several rows.
    const written = this.cellOf('label', cells);
    const label = isNeptune ? written?.replace(/\\([;\\])|;/g, (_, escaped) => escaped ?? '::') : written;
    const earlier =
      isNeptune && id !== undefined && loader.graph.vertexSlot(id) >= firstSlot
        ? loader.graph.vertex(id)
        : undefined;
    if (earlier && label !== undefined && label !== earlier.label) {
      throw new Malformed(
        `the vertex ${quoted(textOf(earlier.id))} already has the label ${quoted(earlier.label)}`,
      );
    }

    const vertex = earlier ?? loader.addVertex(label ?? 'vertex', id);
    for (const reader of this.fields) {
      const values = reader.valuesIn(cells);
      if (values.length === 1 && !earlier) loader.addValue(vertex, reader.field.key, values[0]);
      else if (values.length > 0) this.addValues(vertex, reader.field, values);
    }
  }

  private addValues(vertex: StoredVertex, { key, cardinality }: PropertyField, values: Value[]): void {
    const held = vertex.properties([key]).map(({ value }) => value);
    if (cardinality === 'single' && held.some((value) => !equivalent(value, values[0]))) {
      throw new Malformed(
        `the vertex ${quoted(textOf(vertex.id))} already has another value for the single ${quoted(key)}`,
      );
    }

    const seen = new ValueSet(held);
    const added = cardinality === 'list' ? values : values.filter((value) => seen.add(value));
    this.loader.addProperties(
      vertex,
      added.map((value) => ({ id: undefined, key, value })),
    );
  }

  private loadEdge(cells: Row, line: number, hasNumericEnds: boolean): void {
    const keys: string[] = [];
    const values: Value[] = [];
    for (const reader of this.fields) {
      const found = reader.valuesIn(cells);
      if (found.length === 0) continue;
      keys.push(reader.field.key);
      values.push(reader.field.isArray ? found : found[0]);
    }

    const id = this.cellOf('id', cells);
    const edge = {
      id: id === undefined ? undefined : idOf(id, this.findings.hasNumericEdgeIds),
      label: this.cellOf('label', cells) ?? 'edge',
      from: idOf(this.needed('from', cells), hasNumericEnds),
      to: idOf(this.needed('to', cells), hasNumericEnds),
      keys,
      values,
    };

    // A vertex that the edge makes is made now, which keeps a long edge list out of the waiting queue.
    if (this.loader.makesMissingVertices) this.loader.addEdgeNow(edge);
    else this.loader.addEdge(edge, line);
  }

  private noteDecisions({ hasNumericIds, hasEdges }: Batch): void {
    const { layout, header, lacksIds } = this.table;
    const { types, unnamed, totals } = this.findings;
    const { note } = this.loader.plan;

    if (layout.line > 1) note(`the header is on line ${layout.line}, and what is above it was passed over`);
    if (lacksIds && hasEdges) note(`no column is named id, so ${quoted(header.cells[0])} gives the ids`);
    else if (lacksIds)
      note('no column is named id, so each row is a new vertex; for edges, name two columns from and to');
    for (const position of unnamed) note(`left out column ${position + 1}, which has no name`);
    if (totals)
      note(`line ${totals.line} was read as data, though ${quoted(totals.text)} suggests a row of totals`);

    const inferred = header.properties.flatMap(({ key, type }, i) =>
      type ? [] : [inferenceText(key, types[i])],
    );
    if (!header.isNeptune && (hasEdges || !lacksIds))
      inferred.unshift(`vertex ids ${hasNumericIds ? 'Integer' : 'String'}`);
    if (inferred.length > 0) note(`inferred types: ${inferred.join(', ')}`);
  }
}

/**
 * Loads files that belong together: the vertices first, and with ids of one type in all of them.
 * @param isAlone whether no file of another format came with them
 */
export function loadCsvFiles(files: readonly CsvFile[], isAlone: boolean): void {
  const vertexFiles = files.filter(({ table }) => !table.isOfEdges);
  const edgeFiles = files.filter(({ table }) => table.isOfEdges);
  const hasEdges = edgeFiles.length > 0;
  const batch = {
    hasEdges,
    hasNumericIds: files.every(
      ({ table, findings }) => findings.hasNumericVertexIds || (table.lacksIds && !hasEdges),
    ),
    firstSlot: files[0].loader.graph.vertexTable.slots,
  };

  // Ids are made up last, so that they take none that a file gives.
  vertexFiles.sort((a, b) => Number(a.table.lacksIds) - Number(b.table.lacksIds));
  for (const file of [...vertexFiles, ...edgeFiles]) {
    file.loader.makesMissingVertices = isAlone && vertexFiles.length === 0;
    file.load(batch);
  }
}
