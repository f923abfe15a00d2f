/** Writes Neptune's bulk format, which has a file for vertices and a file for edges. */
import type { ElementTable } from '../../graph/element-table.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { DateTime, Moment } from '../../values/dates.ts';
import { textOf, typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type Sink, TextOutput } from '../bytes/output.ts';
import { counted } from '../counts.ts';
import { livingSlots } from '../living-slots.ts';
import { type TypedKey, typedKeysOf } from '../typed-keys.ts';
import { looksLikeFormula } from './formulas.ts';

const TYPES = new Map([
  ['String', 'String'],
  ['Boolean', 'Bool'],
  ['Byte', 'Byte'],
  ['Short', 'Short'],
  ['Integer', 'Int'],
  ['Long', 'Long'],
  ['Float', 'Float'],
  ['Double', 'Double'],
  ['OffsetDateTime', 'Date'],
  ['Date', 'Date'],
]);

const NEEDS_QUOTES = /[",\r\n]|^\s|\s$|^$|^[^\x20-\uffff]/;

export const csvTypeOf = (value: Value) => TYPES.get(typeNameOf(value));

const writtenType = (value: Value) =>
  csvTypeOf(value) ?? (typeNameOf(value) === 'BigDecimal' ? 'Double' : 'String');
const withoutSemicolons = (text: string) => text.replace(/;|\\(?=[;\\]|$)/g, '\\$&');

function valueText(value: Value): string {
  if (!(value instanceof Moment) || !csvTypeOf(value)) return textOf(value);

  // Neptune wants the seconds, which Java leaves out when they are zero.
  const date = value instanceof DateTime ? value : new DateTime(value.epochMillis);
  return String(date).replace(/(T\d\d:\d\d)(?!:)/, '$1:00');
}

function columnName({ column, type, isMultiple }: TypedKey): string {
  return `${column.key.replace(/:|\\(?=[:\\]|$)/g, '\\$&')}:${type}${isMultiple ? '[]' : ''}`;
}

class TableWriter {
  /** How many texts a spreadsheet would run as formulas. */
  formulas = 0;

  constructor(private readonly onElement: () => void) {}

  write(table: ElementTable, sink: Sink, names: string[], leadingCells: (slot: number) => Value[]): void {
    const output = new TextOutput(sink);
    const keys = typedKeysOf(table, writtenType);
    output.write(`${[...names, ...keys.map(columnName)].map((name) => this.cell(name, true)).join(',')}\n`);

    for (const slot of livingSlots(table)) {
      const leading = leadingCells(slot).map((value) => this.cell(textOf(value), typeof value === 'string'));
      output.write(`${[...leading, ...keys.map((key) => this.propertyCell(key, slot))].join(',')}\n`);
      this.onElement();
    }
    output.flush();
  }

  private propertyCell({ column, type, isMultiple }: TypedKey, slot: number): string {
    const values = column.valuesAt(slot).filter((value) => value !== null && writtenType(value) === type);
    if (values.length === 0) return '';

    const texts = values.map(valueText);
    return this.cell(isMultiple ? texts.map(withoutSemicolons).join(';') : texts[0], type === 'String');
  }

  private cell(text: string, isText: boolean): string {
    if (isText && looksLikeFormula(text) && Number.isNaN(Number(text))) this.formulas++;
    return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
}

/** The two files that stand for `graph.csv`. */
export function csvPathsFor(path: string): [vertices: string, edges: string] {
  const extension = /(\.[ct]sv)?(\.gz)?$/i.exec(path)?.[0] ?? '';
  const stem = path.slice(0, path.length - extension.length);
  return [`${stem}-nodes${extension || '.csv'}`, `${stem}-edges${extension || '.csv'}`];
}

export function writeCsv(
  graph: TinkerGraph,
  [vertexSink, edgeSink]: readonly Sink[],
  onElement: () => void,
  note?: (message: string) => void,
): void {
  const { vertexTable, edgeTable } = graph;
  const writer = new TableWriter(onElement);
  const vertexId = (slot: number) => vertexTable.ids.get(slot);

  writer.write(vertexTable, vertexSink, ['~id', '~label'], (slot) => [
    vertexId(slot),
    withoutSemicolons(vertexTable.labelAt(slot)),
  ]);
  writer.write(edgeTable, edgeSink, ['~id', '~from', '~to', '~label'], (slot) => [
    edgeTable.ids.get(slot),
    vertexId(edgeTable.outVertices[slot]),
    vertexId(edgeTable.inVertices[slot]),
    edgeTable.labelAt(slot),
  ]);

  // Marking them as text would change what Neptune loads.
  if (writer.formulas > 0) {
    note?.(
      `a spreadsheet would take ${counted(writer.formulas, 'cell')} for formulas; import the files as text there`,
    );
  }
}
