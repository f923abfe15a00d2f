/** Maps of stored elements' properties, read from the columns. Elements with the same keys share one key table. */
import type { ElementTable } from '../../../graph/element-table.ts';
import type { PropertyColumn } from '../../../graph/property-column.ts';
import type { Shape } from '../../../graph/shape.ts';
import { KeyTable } from '../../../values/key-table.ts';
import { ValueMap } from '../../../values/map.ts';
import type { Value } from '../../../values/value.ts';

interface Layout {
  readonly keys: KeyTable;
  readonly columns: readonly PropertyColumn[];
}

export class RowMaker {
  private readonly layouts = new Map<Shape, Layout>();

  /** @param leadingKeys the tokens that come before the properties */
  constructor(
    private readonly leadingKeys: readonly Value[],
    private readonly wantedKeys: readonly string[],
  ) {}

  /** With `asLists`, each key has a list of its values; otherwise it has the last. */
  row(table: ElementTable, slot: number, leading: readonly Value[], asLists: boolean): ValueMap {
    const { keys, columns } = this.layoutOf(table, slot);
    const values = new Array<Value>(keys.size);
    for (let at = 0; at < leading.length; at++) values[at] = leading[at];

    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      if (asLists) values[leading.length + at] = column.valuesAt(slot);
      else
        values[leading.length + at] =
          (column.hasLists ? column.valuesAt(slot).at(-1) : column.get(slot)) ?? null;
    }
    return new ValueMap(keys, values);
  }

  private layoutOf(table: ElementTable, slot: number): Layout {
    const shape = table.shapeAt(slot);
    let layout = this.layouts.get(shape);

    if (!layout) {
      const columns = table.columnsAt(slot, this.wantedKeys);
      layout = { columns, keys: new KeyTable([...this.leadingKeys, ...columns.map(({ key }) => key)]) };
      this.layouts.set(shape, layout);
    }
    return layout;
  }
}
