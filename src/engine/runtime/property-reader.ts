import type { ElementTable } from '../../graph/element-table.ts';
import { type PropertyColumn, PropertyList } from '../../graph/property-column.ts';
import { StoredEdge } from '../../graph/stored-edge.ts';
import { StoredVertex } from '../../graph/stored-vertex.ts';
import { Element } from '../../values/elements.ts';
import { illegalState } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';

const NO_VALUES: readonly Value[] = [];

/** Nearly every element is a stored vertex, which is quicker to tell than the base class. */
export function isElement(value: Value): value is Element {
  return value instanceof StoredVertex || value instanceof Element;
}

/** Reads one key from many elements, straight from its column and without making property objects. */
export class PropertyReader {
  private table: ElementTable | undefined = undefined;
  private column: PropertyColumn | undefined = undefined;

  constructor(private readonly key: string) {}

  all(element: Element): readonly Value[] {
    const cell = this.cell(element);
    if (cell === undefined) return NO_VALUES;
    return isList(cell) ? cell.records.map((record) => record.value) : [cell];
  }

  first(element: Element): Value | undefined {
    const cell = this.cell(element);
    return isList(cell) ? cell.records[0].value : cell;
  }

  only(element: Element): Value | undefined {
    const cell = this.cell(element);
    if (!isList(cell)) return cell;
    if (cell.records.length === 1) return cell.records[0].value;

    throw illegalState(
      `${element} has several '${this.key}' properties`,
      `use values('${this.key}').fold() to get them all`,
    );
  }

  some(element: Element, matches: (value: Value) => boolean): boolean {
    const cell = this.cell(element);
    if (cell === undefined) return false;
    return isList(cell) ? cell.records.some((record) => matches(record.value)) : matches(cell);
  }

  private cell(element: Element): Value | undefined {
    if (element instanceof StoredVertex) return this.cellAt(element.graph.vertexTable, element.slot);
    if (element instanceof StoredEdge) return this.cellAt(element.graph.edgeTable, element.slot);

    const records = element.properties([this.key]).map(({ value }) => ({ id: null, value }));
    return records.length === 0 ? undefined : new PropertyList(records);
  }

  private cellAt(table: ElementTable, slot: number): Value | undefined {
    if (table !== this.table || this.column === undefined) {
      this.table = table;
      this.column = table.columns.get(this.key);
    }
    return table.alive[slot] === 1 ? this.column?.get(slot) : undefined;
  }
}

function isList(cell: Value | undefined): cell is PropertyList {
  return typeof cell === 'object' && cell instanceof PropertyList;
}
