import type { PropertyColumn } from './property-column.ts';

/** The keys that an element has, in the order it got them. Elements that got the same keys share one. */
export class Shape {
  private readonly extensions = new Map<PropertyColumn, Shape>();
  private listed: PropertyColumn[] | undefined = undefined;
  readonly code: number;

  /** @param all every shape of the table, by code */
  constructor(
    private readonly all: Shape[],
    private readonly parent?: Shape,
    private readonly last?: PropertyColumn,
  ) {
    this.code = all.push(this) - 1;
  }

  get columns(): readonly PropertyColumn[] {
    if (!this.listed) {
      const columns: PropertyColumn[] = [];
      for (let shape: Shape | undefined = this; shape?.last; shape = shape.parent) columns.push(shape.last);
      this.listed = columns.reverse();
    }
    return this.listed;
  }

  with(column: PropertyColumn): Shape {
    let extended = this.extensions.get(column);
    if (!extended) {
      extended = new Shape(this.all, this, column);
      this.extensions.set(column, extended);
    }
    return extended;
  }

  without(column: PropertyColumn): Shape {
    return this.columns.reduce((shape, kept) => (kept === column ? shape : shape.with(kept)), this.all[0]);
  }
}
