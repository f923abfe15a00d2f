import { tick } from '../values/interrupt.ts';
import { isNumeric } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';
import { NO_BYTES, NO_INTS, withRoom } from './arrays.ts';
import { ElementIds } from './element-ids.ts';
import type { Journal } from './journal.ts';
import { checkName, Names } from './names.ts';
import { checkCopyable } from './private-copy.ts';
import { PropertyColumn, PropertyList } from './property-column.ts';
import { Shape } from './shape.ts';
import { ValueIndex } from './value-index.ts';

const SHORT_TEXT = 1024;

const mayBeLong = (cell: Value | undefined) => typeof cell === 'object' && cell !== null && !isNumeric(cell);

/** All vertices, or all edges: a slot each, in the order they were added. A removed element keeps its slot. */
export class ElementTable {
  /** Slots in use, removed elements included. */
  slots = 0;
  size = 0;
  alive = NO_BYTES;
  labelCodes = NO_INTS;
  readonly labels = new Names();
  readonly columns = new Map<string, PropertyColumn>();
  /** The keys that `createIndex` has named. */
  readonly indexedKeys = new Set<string>();
  /** Slots from here on are newer than every mark, so changes to them need no journal entries. */
  firstUnmarked = 0;
  /** Until this is set, every property is a number or a short text. */
  mayHaveLongValues = false;

  private readonly shapes: Shape[] = [];
  private shapeCodes = NO_INTS;
  private isGuarded = false;

  constructor(
    protected readonly journal: Journal,
    readonly ids = new ElementIds(false),
  ) {
    new Shape(this.shapes);
  }

  /** The slot of the living element with this id, or -1. */
  find(id: Value): number {
    const slot = this.ids.slotOf(id);
    return slot >= 0 && this.alive[slot] === 1 ? slot : -1;
  }

  labelAt(slot: number): string {
    return this.labels.all[this.labelCodes[slot]];
  }

  shapeAt(slot: number): Shape {
    return this.shapes[this.alive[slot] === 1 ? this.shapeCodes[slot] : 0];
  }

  /** The columns in which an element has a value: those of `keys`, or with no keys all of them. */
  columnsAt(slot: number, keys: readonly string[]): readonly PropertyColumn[] {
    if (keys.length === 0 || this.alive[slot] === 0) return this.shapeAt(slot).columns;

    const found: PropertyColumn[] = [];
    for (const key of keys) {
      const column = this.columns.get(key);
      if (column?.has(slot) && !found.includes(column)) found.push(column);
    }
    return found;
  }

  add(id: Value, label: string): number {
    if (this.isGuarded) checkCopyable(id);
    const code = this.labels.intern(label);
    this.journal.noteWrite();

    const slot = this.slots++;
    if (slot === this.alive.length) {
      this.alive = withRoom(this.alive, slot + 1);
      this.labelCodes = withRoom(this.labelCodes, slot + 1);
      this.shapeCodes = withRoom(this.shapeCodes, slot + 1);
    }

    this.alive[slot] = 1;
    this.labelCodes[slot] = code;
    this.ids.set(slot, id);
    this.size++;
    return slot;
  }

  remove(slot: number): void {
    if (this.alive[slot] === 0) return;

    this.journal.noteWrite();
    this.bury(slot);
    if (slot < this.firstUnmarked) this.journal.record({ table: this, slot, undo: () => this.revive(slot) });
  }

  /** Adds again an element whose addition was taken back. */
  restore(slot: number): void {
    this.journal.noteWrite();
    this.revive(slot);
    this.journal.record({ table: this, slot, undo: () => this.bury(slot) });
  }

  /** Takes back the additions from this slot on. */
  removeFrom(first: number): void {
    for (let slot = first; slot < this.slots; slot++) {
      if (this.alive[slot] === 1) this.bury(slot);
    }
  }

  /** The column for a key, made if need be. */
  column(key: string): PropertyColumn {
    let column = this.columns.get(key);
    if (!column) {
      checkName('Property key', key);
      column = new PropertyColumn(key);
      column.isGuarded = this.isGuarded;
      this.columns.set(key, column);
    }
    return column;
  }

  /** Every change to a property comes through here. `undefined` removes it; `id` is a vertex property's. */
  writeCell(slot: number, column: PropertyColumn, cell: Value | undefined, id?: Value): void {
    if (this.isGuarded && cell !== undefined)
      checkCopyable(cell instanceof PropertyList ? cell.contents : cell);
    this.journal.noteWrite();
    if (slot < this.firstUnmarked) this.recordCell(slot, column);

    if (column.has(slot) !== (cell !== undefined)) {
      const shape = this.shapes[this.shapeCodes[slot]];
      this.shapeCodes[slot] = (cell === undefined ? shape.without(column) : shape.with(column)).code;
    }
    this.mayHaveLongValues ||= typeof cell === 'string' ? cell.length > SHORT_TEXT : mayBeLong(cell);
    putCell(slot, column, cell, id);
  }

  /** While guarded, lists and maps are copied on their way in and out, so that only a write can change them. */
  guardValues(isGuarded: boolean): void {
    this.isGuarded = isGuarded;
    this.ids.guardValues(isGuarded);
    for (const column of this.columns.values()) column.isGuarded = isGuarded;
  }

  /** The index of a column's values, built on first use and kept up from then on. */
  indexOf(column: PropertyColumn): ValueIndex {
    if (column.index) return column.index;

    // Removed elements are indexed too, as a rollback may bring them back.
    const index = new ValueIndex();
    for (let slot = 0; slot < this.slots; slot++) {
      tick();
      for (const value of column.valuesAt(slot)) index.add(value, slot);
    }
    column.index = index;
    return index;
  }

  protected bury(slot: number): void {
    this.alive[slot] = 0;
    this.size--;
  }

  protected revive(slot: number): void {
    this.alive[slot] = 1;
    this.size++;
    this.ids.set(slot, this.ids.get(slot));
  }

  private recordCell(slot: number, column: PropertyColumn): void {
    const [cell, id, shape] = [column.get(slot), column.ids.get(slot), this.shapeCodes[slot]];
    const undo = () => {
      putCell(slot, column, cell, id);
      this.shapeCodes[slot] = shape;
    };
    this.journal.record({ table: this, slot, column, undo });
  }
}

function putCell(slot: number, column: PropertyColumn, cell: Value | undefined, id: Value | undefined): void {
  if (cell === undefined) {
    column.delete(slot);
    return;
  }

  column.set(slot, cell);
  if (id !== undefined) column.ids.set(slot, id);
  if (typeof cell === 'object' && cell instanceof PropertyList) column.hasLists = true;
  if (column.index) for (const value of column.valuesAt(slot)) column.index.add(value, slot);
}
