import type { Value } from '../values/value.ts';
import type { Closure } from './runtime/closure.ts';

/** Where a global variable lives. Compiled code holds on to it, so reading one needs no lookup. */
export interface GlobalCell {
  value: Value | undefined;
}

/** The variables and functions that last from one statement to the next. */
export class Variables implements ReadonlyMap<string, Value> {
  /** Each name's definitions, which differ in their parameters. */
  readonly functions = new Map<string, Closure[]>();
  private readonly cells = new Map<string, GlobalCell>();

  cell(name: string): GlobalCell {
    let cell = this.cells.get(name);
    if (!cell) {
      cell = { value: undefined };
      this.cells.set(name, cell);
    }
    return cell;
  }

  get size(): number {
    return this.snapshot().size;
  }

  get(name: string): Value | undefined {
    return this.cells.get(name)?.value;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, value: Value): this {
    this.cell(name).value = value;
    return this;
  }

  delete(name: string): boolean {
    const existed = this.has(name);
    if (existed) this.cell(name).value = undefined;
    return existed;
  }

  clear(): void {
    this.clearValues();
    this.functions.clear();
  }

  clearValues(): void {
    for (const cell of this.cells.values()) cell.value = undefined;
  }

  keys() {
    return this.snapshot().keys();
  }

  values() {
    return this.snapshot().values();
  }

  entries() {
    return this.snapshot().entries();
  }

  [Symbol.iterator]() {
    return this.entries();
  }

  forEach(visit: (value: Value, name: string, all: this) => void): void {
    for (const [name, value] of this) visit(value, name, this);
  }

  private snapshot(): Map<string, Value> {
    const defined = new Map<string, Value>();
    for (const [name, { value }] of this.cells) {
      if (value !== undefined) defined.set(name, value);
    }
    return defined;
  }
}
