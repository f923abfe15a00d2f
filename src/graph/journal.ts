import { QueryError } from '../values/errors.ts';
import type { ElementTable } from './element-table.ts';
import type { PropertyColumn } from './property-column.ts';

/** A change to an element's property, or with no column, to whether it exists. */
export interface Change {
  readonly table: ElementTable;
  readonly slot: number;
  readonly column?: PropertyColumn;
  undo(): void;
}

export function readOnlyRefusal(): QueryError {
  return new QueryError('this graph is served read only', { exception: 'VerificationException' });
}

/** A moment that the graph can be taken back to. */
export interface Mark {
  readonly position: number;
  readonly vertexSlots: number;
  readonly edgeSlots: number;
  readonly lastId: number;
  readonly version: number;
}

/**
 * How to take back each change, newest last. Additions need no entries: slots are never reused, so whatever
 * lies beyond a mark's slot counts is new. That keeps loading as cheap as it is without a journal.
 */
export class Journal {
  /** Rises with every change. */
  version = 0;
  isReadOnly = false;

  private entries: Change[] = [];
  private trimmed = 0;
  private sealedAt = 0;
  private readonly held = new Set<Mark>();

  get position(): number {
    return this.trimmed + this.entries.length;
  }

  /** Call it before every change. */
  noteWrite(): void {
    if (this.isReadOnly) throw readOnlyRefusal();
    this.version++;
  }

  record(change: Change): void {
    this.entries.push(change);
  }

  changesSince(mark: Mark): Change[] {
    return this.entries.slice(Math.max(0, mark.position - this.trimmed));
  }

  /** Keeps the way back to `mark` open across `trim()`, for a transaction or `:undo`. */
  hold(mark: Mark): void {
    this.held.add(mark);
  }

  release(mark: Mark): void {
    this.held.delete(mark);
  }

  /** Call it at a commit, so that a traversal in progress cannot take back what it wrote before. */
  seal(): void {
    this.sealedAt = this.version;
  }

  reaches(mark: Mark): boolean {
    return mark.position >= this.trimmed && mark.version >= this.sealedAt;
  }

  /** Forgets the changes that no held mark needs. Call it between statements. */
  trim(): void {
    if (this.entries.length === 0) return;

    let keepFrom = this.position;
    for (const mark of this.held) keepFrom = Math.min(keepFrom, mark.position);
    if (keepFrom <= this.trimmed) return;

    this.entries = this.entries.slice(keepFrom - this.trimmed);
    this.trimmed = keepFrom;
  }

  undoTo(mark: Mark): void {
    while (this.position > mark.position && this.entries.length > 0) this.entries.pop()?.undo();
    this.version++;
  }
}
