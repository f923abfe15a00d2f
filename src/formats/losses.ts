/** Finds what a format cannot hold, before anything is written. */
import type { ElementTable } from '../graph/element-table.ts';
import { type PropertyColumn, PropertyList } from '../graph/property-column.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { KeyTable } from '../values/key-table.ts';
import { ValueMap } from '../values/map.ts';
import { collectionItems } from '../values/members.ts';
import { textOf, typeNameOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { Malformed, quoted } from './faults.ts';
import { MAX_DEPTH, TOO_DEEP } from './limits.ts';
import { livingSlots } from './living-slots.ts';

/** What a format can hold. Each function names what would be lost, if anything would. */
export interface Capacity {
  readonly title: string;
  readonly holdsMetaProperties: boolean;
  /** Such a format keeps an id's text and not its type, which only matters if two ids then look alike. */
  readonly hasTextIds: boolean;
  lossOfValue(value: Value): string | undefined;
  /** For the several values of one vertex's key. */
  lossOfMany?(values: readonly Value[]): string | undefined;
  /** For a label, a key or a text id. */
  lossOfName?(name: string): string | undefined;
}

export const lossOfType = (value: Value) =>
  value === null ? 'the nulls' : `the ${typeNameOf(value)} values`;

/** Applies a test of one value to a value and to everything in it. */
export function throughout(lossOf: Capacity['lossOfValue']): Capacity['lossOfValue'] {
  const search = (value: Value, depth: number): string | undefined => {
    if (depth > MAX_DEPTH) throw new Malformed(`a property's value is ${TOO_DEEP}`);

    const members = value instanceof ValueMap ? [...value].flat() : collectionItems(value);
    return members
      ? members.reduce<string | undefined>((loss, member) => loss ?? search(member, depth + 1), lossOf(value))
      : lossOf(value);
  };
  return (value) => search(value, 0);
}

class Survey {
  readonly losses = new Set<string>();

  constructor(private readonly capacity: Capacity) {}

  examine(table: ElementTable, kind: string): void {
    const { capacity } = this;
    const columns = new Set<PropertyColumn>();
    const labels = new Set<string>();
    const idTypes = new Set<string>();

    for (const slot of livingSlots(table)) {
      const id = table.ids.get(slot);
      idTypes.add(typeNameOf(id));
      labels.add(table.labelAt(slot));
      this.record(
        capacity.hasTextIds ? capacity.lossOfName?.(textOf(id)) : capacity.lossOfValue(id),
        `${kind} ids`,
      );

      for (const column of table.shapeAt(slot).columns) {
        columns.add(column);
        this.examineCell(column.get(slot) ?? null, column.key);
      }
    }

    for (const label of labels) this.record(capacity.lossOfName?.(label), `the label ${quoted(label)}`);
    for (const { key } of columns) this.record(capacity.lossOfName?.(key), `the key ${quoted(key)}`);
    if (capacity.hasTextIds && idTypes.size > 1) this.checkIdTexts(table, kind);
  }

  private examineCell(cell: Value, key: string): void {
    if (!(cell instanceof PropertyList)) {
      this.examineValue(cell, key);
      return;
    }

    const { capacity } = this;
    if (cell.records.length > 1)
      this.record(capacity.lossOfMany?.(cell.records.map(({ value }) => value)), quoted(key));

    for (const { value, meta } of cell.records) {
      this.examineValue(value, key);
      if (meta?.size && !capacity.holdsMetaProperties) this.record('the meta-properties', quoted(key));
      else for (const [metaKey, metaValue] of meta ?? []) this.examineValue(metaValue, metaKey);
    }
  }

  private examineValue(value: Value, key: string): void {
    const loss = this.capacity.lossOfValue(value);
    if (loss) this.record(loss, quoted(key));
  }

  /** This is refused outright, as the file could not be read again. */
  private checkIdTexts(table: ElementTable, kind: string): void {
    const texts = new KeyTable();

    for (const slot of livingSlots(table)) {
      const text = textOf(table.ids.get(slot));
      if (texts.add(text)) continue;
      throw new Malformed(
        `${this.capacity.title} writes ids as text, and two ${kind} ids of different types are both ${quoted(text)}`,
        'GraphSON (.json) and Gryo (.kryo) keep the types of ids',
      );
    }
  }

  private record(loss: string | undefined, place: string): void {
    if (loss) this.losses.add(`${loss} of ${place}`);
  }
}

/** Each as a phrase: "the meta-properties of 'location'". */
export function lossesIn(graph: TinkerGraph, capacity: Capacity): string[] {
  const survey = new Survey(capacity);
  survey.examine(graph.vertexTable, 'vertex');
  survey.examine(graph.edgeTable, 'edge');
  return [...survey.losses];
}
