import type { ElementTable } from '../../graph/element-table.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { remoteTargetOf } from '../../script/remote/sources.ts';
import { tick } from '../../values/interrupt.ts';
import { typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { RemoteSchema } from '../remote/remote-schema.ts';
import { graphIn } from '../undo-log.ts';
import type { LabelSummary, SchemaSource } from './schema.ts';

const SAMPLED_PER_LABEL = 4000;
const SAMPLED_PER_TABLE = 20_000;
const LONGEST_VALUE = 60;

class KeyTally {
  count = 0;
  readonly types = new Set<string>();
  readonly values = new Map<string, number>();
}

function increment<Key>(counts: Map<Key, number>, key: Key): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

const commonestFirst = <Key>(counts: Map<Key, number>) => [...counts].sort((a, b) => b[1] - a[1]);

/** The slots to look at for each label: all of them, or a few spread evenly. */
function chooseSlots({ slots, alive, labelCodes, labels }: ElementTable, isSample: boolean) {
  const counts = new Int32Array(labels.all.length);
  for (let slot = 0; slot < slots; slot++) counts[labelCodes[slot]] += alive[slot];

  const wanted = Math.min(SAMPLED_PER_LABEL, Math.ceil(SAMPLED_PER_TABLE / counts.length));
  const strides = counts.map((count) => (isSample ? Math.ceil(count / wanted) : 1));
  const untilNext = new Int32Array(counts.length);
  const chosen = labels.all.map((): number[] => []);

  for (let slot = 0; slot < slots; slot++) {
    const code = labelCodes[slot];
    if (alive[slot] === 0 || --untilNext[code] > 0) continue;
    untilNext[code] = strides[code];
    chosen[code].push(slot);
  }
  return labels.all.map((label, code) => ({ label, count: counts[code], slots: chosen[code] }));
}

function keysOf(table: ElementTable, slots: readonly number[], keepsValues: boolean): LabelSummary['keys'] {
  const tallies = new Map<string, KeyTally>();

  for (const slot of slots) {
    tick();
    for (const column of table.shapeAt(slot).columns) {
      const tally = tallies.get(column.key) ?? new KeyTally();
      if (tally.count++ === 0) tallies.set(column.key, tally);

      for (const value of column.valuesAt(slot)) {
        tally.types.add(typeNameOf(value));
        if (keepsValues && typeof value === 'string' && value.length <= LONGEST_VALUE)
          increment(tally.values, value);
      }
    }
  }

  return Array.from(tallies, ([key, { count, types, values }]) => ({
    key,
    count,
    types: [...types],
    values: commonestFirst(values).map(([value]) => value),
  }));
}

function joinsOf({ vertexTable, edgeTable }: TinkerGraph, slots: readonly number[]): LabelSummary['joins'] {
  const { labelCodes, labels } = vertexTable;
  const base = labels.all.length;
  const pairs = new Map<number, number>();

  for (const slot of slots)
    increment(pairs, labelCodes[edgeTable.outVertices[slot]] * base + labelCodes[edgeTable.inVertices[slot]]);

  return commonestFirst(pairs).map(([pair, count]) => ({
    from: labels.all[Math.floor(pair / base)],
    to: labels.all[pair % base],
    count,
  }));
}

function summarise(graph: TinkerGraph, table: ElementTable, isSample: boolean): LabelSummary[] {
  return chooseSlots(table, isSample)
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ label, count, slots }) => ({
      label,
      count,
      lookedAt: slots.length,
      keys: keysOf(table, slots, isSample),
      joins: table === graph.edgeTable ? joinsOf(graph, slots) : [],
    }));
}

/** The source of the schema behind a value of `g`, if it has one. */
export function schemaSourceOf(g: Value | undefined): SchemaSource | undefined {
  const remote = remoteTargetOf(g);
  if (remote) return RemoteSchema.of(remote);

  const graph = graphIn(g);
  return (
    graph && {
      version: graph.journal.version,
      read: (extent) => ({
        vertices: summarise(graph, graph.vertexTable, extent === 'sample'),
        edges: summarise(graph, graph.edgeTable, extent === 'sample'),
      }),
    }
  );
}
