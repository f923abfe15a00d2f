import type { ElementTable } from '../../graph/element-table.ts';
import type { PropertyColumn } from '../../graph/property-column.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { textOf, typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type Sink, TextOutput } from '../bytes/output.ts';
import { livingSlots } from '../living-slots.ts';
import { typedKeysOf } from '../typed-keys.ts';
import type { GraphmlOptions } from './reader.ts';

const PROLOGUE = `<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" \
xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns http://graphml.graphdrawing.org/xmlns/1.1/graphml.xsd">
`;

const TYPES = new Map([
  ['String', 'string'],
  ['Boolean', 'boolean'],
  ['Integer', 'int'],
  ['Long', 'long'],
  ['Float', 'float'],
  ['Double', 'double'],
]);

/** The nearest types for those that GraphML lacks; anything else becomes a string. */
const STAND_INS = new Map([
  ['Byte', 'int'],
  ['Short', 'int'],
  ['BigDecimal', 'double'],
]);

/** What XML 1.0 has no way to write, not even as a reference. */
export const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const NEEDS_CARE = /[^\x20\x21\x23-\x25\x27-\x3b\x3d\x3f-\ud7ff]/;
const ENTITIES: Record<string, string> = { '<': '&lt;', '>': '&gt;', '&': '&amp;', '"': '&quot;' };

export const graphmlTypeOf = (value: Value) => TYPES.get(typeNameOf(value));

const writtenType = (value: Value) => graphmlTypeOf(value) ?? STAND_INS.get(typeNameOf(value)) ?? 'string';

function escaped(value: Value | undefined): string {
  const text = textOf(value ?? null);
  if (!NEEDS_CARE.test(text)) return text;
  return text
    .replace(NOT_IN_XML, '\ufffd')
    .replace(/[<>&"\t\n\r]/g, (mark) => ENTITIES[mark] ?? `&#${mark.charCodeAt(0)};`);
}

/** Writes the `<key>` and `<data>` elements of nodes, or of edges. */
class DataWriter {
  /** The opening tag for each column and type. */
  private readonly tags = new Map<PropertyColumn, Map<string, string>>();
  private readonly labelTag: string;
  readonly declarations: string[] = [];

  /** @param takenIds is shared, as nodes and edges may not use the same id for a key */
  constructor(
    private readonly table: ElementTable,
    private readonly domain: 'node' | 'edge',
    labelKey: string,
    takenIds: Set<string>,
  ) {
    this.labelTag = this.declare(labelKey, labelKey, 'string');

    for (const { column, type } of typedKeysOf(table, writtenType)) {
      let id = column.key;
      for (let copy = 2; takenIds.has(id); copy++) id = `${column.key}.${copy}`;
      takenIds.add(id);
      this.tags.set(
        column,
        (this.tags.get(column) ?? new Map()).set(type, this.declare(id, column.key, type)),
      );
    }
  }

  dataAt(slot: number): string {
    let xml = `${this.labelTag}${escaped(this.table.labelAt(slot))}</data>`;

    for (const column of this.table.shapeAt(slot).columns) {
      for (const value of column.valuesAt(slot)) {
        if (value !== null)
          xml += `${this.tags.get(column)?.get(writtenType(value))}${escaped(value)}</data>`;
      }
    }
    return xml;
  }

  private declare(id: string, name: string, type: string): string {
    this.declarations.push(
      `  <key id="${escaped(id)}" for="${this.domain}" attr.name="${escaped(name)}" attr.type="${type}"/>\n`,
    );
    return `<data key="${escaped(id)}">`;
  }
}

/** @param onElement called once for each vertex and edge */
export function writeGraphml(
  graph: TinkerGraph,
  sink: Sink,
  options: GraphmlOptions,
  onElement: () => void,
): void {
  const { vertexTable, edgeTable } = graph;
  const { vertexLabelKey = 'labelV', edgeLabelKey = 'labelE' } = options;
  const takenIds = new Set([vertexLabelKey, edgeLabelKey]);
  const nodes = new DataWriter(vertexTable, 'node', vertexLabelKey, takenIds);
  const edges = new DataWriter(edgeTable, 'edge', edgeLabelKey, takenIds);
  const nodeId = (slot: number) => escaped(vertexTable.ids.get(slot));

  const output = new TextOutput(sink);
  output.write(PROLOGUE + [...nodes.declarations, ...edges.declarations].join(''));
  output.write('  <graph id="G" edgedefault="directed">\n');

  for (const slot of livingSlots(vertexTable)) {
    output.write(`    <node id="${nodeId(slot)}">${nodes.dataAt(slot)}</node>\n`);
    onElement();
  }
  for (const slot of livingSlots(edgeTable)) {
    const ends = `source="${nodeId(edgeTable.outVertices[slot])}" target="${nodeId(edgeTable.inVertices[slot])}"`;
    output.write(`    <edge id="${escaped(edgeTable.ids.get(slot))}" ${ends}>${edges.dataAt(slot)}</edge>\n`);
    onElement();
  }

  output.write('  </graph>\n</graphml>\n');
  output.flush();
}
