/** Frees what removed elements and old values leave behind, which a graph that lives for weeks would otherwise gather without end. */
import { Binary } from '../values/binary.ts';
import { TextualValue, VendorValue } from '../values/carried.ts';
import { Character } from '../values/character.ts';
import { Moment } from '../values/dates.ts';
import { Duration } from '../values/duration.ts';
import { MapEntry, ValueMap } from '../values/map.ts';
import { iterableItems } from '../values/members.ts';
import { isNumeric } from '../values/numbers.ts';
import { Uuid } from '../values/uuid.ts';
import type { Value } from '../values/value.ts';
import { EdgeTable } from './edge-table.ts';
import { ElementIds } from './element-ids.ts';
import { ElementTable } from './element-table.ts';
import { PropertyList } from './property-column.ts';
import type { TinkerGraph } from './tinker-graph.ts';

const FEW_SLOTS = 50_000;
/** Each write may leave an old value in an index, and a name that is no longer used leaves a whole column. */
const FEW_WRITES = 500_000;
const WRITES_PER_ELEMENT = 32;
const WRITES_PER_NAME = 20;

const slotsOf = ({ vertexTable, edgeTable }: TinkerGraph) => vertexTable.slots + edgeTable.slots;
const namesIn = ({ labels, columns }: ElementTable) => labels.all.length + columns.size;
const writesTo = ({ journal, vertexTable, edgeTable }: TinkerGraph) =>
  journal.version + WRITES_PER_NAME * (namesIn(vertexTable) + namesIn(edgeTable));

/** What a graph has been through since some moment, which tells when compacting it would pay. */
export class Wear {
  private readonly writesThen: number;

  /** @param slotsInVain how many slots it had when it could not be compacted */
  constructor(
    private readonly graph: TinkerGraph,
    private readonly slotsInVain = 0,
  ) {
    this.writesThen = writesTo(graph);
  }

  get isHeavy(): boolean {
    const { graph } = this;
    const living = graph.vertexTable.size + graph.edgeTable.size;

    return (
      slotsOf(graph) > Math.max(FEW_SLOTS, 2 * living, 2 * this.slotsInVain) ||
      writesTo(graph) - this.writesThen > FEW_WRITES + WRITES_PER_ELEMENT * living
    );
  }

  afterAttempt(hasCompacted: boolean): Wear {
    return new Wear(this.graph, hasCompacted ? 0 : slotsOf(this.graph));
  }
}

const isSimple = (value: Value) =>
  isNumeric(value) ||
  [Uuid, Moment, Duration, Character, Binary, TextualValue, VendorValue].some(
    (type) => value instanceof type,
  );

/** Whatever is not known to be mere data may: a closure or a traversal does not show what it holds. */
export function mayHoldElement(value: Value): boolean {
  if (typeof value !== 'object' || value === null || isSimple(value)) return false;
  if (value instanceof PropertyList) return value.contents.some(mayHoldElement);
  if (value instanceof MapEntry) return mayHoldElement([value.key, value.value]);
  return (value instanceof ValueMap ? value.entries() : iterableItems(value))?.some(mayHoldElement) ?? true;
}

/** Whether a graph may keep elements, its own or another's, in its values or its services. */
export function mayKeepElements({ services, variables, vertexTable, edgeTable }: TinkerGraph): boolean {
  const keptIn = ({ columns, alive }: ElementTable) =>
    [...columns.values()].some((column) =>
      column.someObject((value, slot) => alive[slot] === 1 && mayHoldElement(value)),
    );
  return (
    services.size > 0 || mayHoldElement([...variables.values()]) || keptIn(vertexTable) || keptIn(edgeTable)
  );
}

/** Gives the new slot of each old one. */
function copyLiving(from: ElementTable, to: ElementTable, add: (slot: number) => number): Int32Array {
  const moved = new Int32Array(from.slots).fill(-1);
  for (const key of from.indexedKeys) to.indexedKeys.add(key);

  for (let slot = 0; slot < from.slots; slot++) {
    if (from.alive[slot] === 0) continue;

    moved[slot] = add(slot);
    for (const column of from.shapeAt(slot).columns)
      to.writeCell(moved[slot], to.column(column.key), column.get(slot) ?? null, column.ids.get(slot));
  }
  return moved;
}

/** Every element gets another slot, so nobody may hold an element, a traversal in progress or a mark. */
export function compact(graph: TinkerGraph): void {
  const { vertexTable, edgeTable, journal } = graph;
  const vertices = new ElementTable(journal);
  const edges = new EdgeTable(journal, new ElementIds(true));

  const ends = copyLiving(vertexTable, vertices, (slot) =>
    vertices.add(vertexTable.ids.get(slot), vertexTable.labelAt(slot)),
  );
  const { ids, outVertices, inVertices } = edgeTable;
  const moved = copyLiving(edgeTable, edges, (slot) =>
    edges.link(ids.get(slot), edgeTable.labelAt(slot), ends[outVertices[slot]], ends[inVertices[slot]]),
  );

  for (const side of ['out', 'in'] as const)
    edges.listedOrder[side] = edgeTable.listedOrder[side]
      .map((slot) => moved[slot])
      .filter((slot) => slot >= 0);
  graph.replaceTables(vertices, edges);
}
