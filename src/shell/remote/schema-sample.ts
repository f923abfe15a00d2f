/** A server's schema, as far as its first elements show it. */
import type { Instruction } from '../../bytecode/bytecode.ts';
import { Column, Scope, T } from '../../bytecode/tokens.ts';
import type { Answer } from '../../remote/answer.ts';
import { chain, projection, step } from '../../remote/chain.ts';
import { RemoteError } from '../../remote/errors.ts';
import type { RemoteTarget } from '../../remote/remote-target.ts';
import { entriesIn, field } from '../../remote/untyped.ts';
import { ValueMap } from '../../values/map.ts';
import { unfolded } from '../../values/members.ts';
import { long } from '../../values/numbers.ts';
import { textOf, typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Join, KeySummary, LabelSummary, Schema } from '../schema/schema.ts';

export interface Extent {
  /** How many vertices, and how many edges, are counted by label. */
  readonly counted: number;
  /** How many of each label have their properties read. */
  readonly perLabel: number;
  readonly timeoutMillis?: number;
}

/** Yields each answer before reading it, so that its driver may wait for it or do something else meanwhile. */
export type Sampling<Outcome> = Generator<Answer, Outcome>;

const LONGEST_VALUE = 60;

function tally<Item>(items: Iterable<Item>): [Item, number][] {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** A vertex's valueMap() has a list for each key, and an edge's, one value. */
function keysIn(rows: readonly Value[], hasLists: boolean): KeySummary[] {
  const byKey = new Map<string, Value[]>();
  for (const [key, value] of rows.flatMap((row) => entriesIn(field(row, 'properties')))) {
    if (!byKey.has(key)) byKey.set(key, []);
    byKey.get(key)?.push(value);
  }

  return Array.from(byKey, ([key, entries]) => {
    const values = hasLists ? entries.flatMap(unfolded) : entries;
    const words = values.filter(
      (value): value is string => typeof value === 'string' && value.length <= LONGEST_VALUE,
    );
    return {
      key,
      count: entries.length,
      types: [...new Set(values.map(typeNameOf))],
      values: tally(words).map(([word]) => word),
    };
  });
}

function joinsIn(rows: readonly Value[]): Join[] {
  const pairs = rows
    .filter((row) => field(row, 'from') !== null)
    .map((row) => JSON.stringify([field(row, 'from'), field(row, 'to')].map(textOf)));
  return tally(pairs).map(([pair, count]) => {
    const [from, to]: string[] = JSON.parse(pair);
    return { from, to, count };
  });
}

function summaryOf(label: string, count: number, rows: readonly Value[], start: 'V' | 'E'): LabelSummary {
  return { label, count, lookedAt: rows.length, keys: keysIn(rows, start === 'V'), joins: joinsIn(rows) };
}

function* ask(target: RemoteTarget, steps: Instruction[], { timeoutMillis }: Extent): Sampling<Value[]> {
  const options = ValueMap.of(timeoutMillis ? [['evaluationTimeout', long(timeoutMillis)]] : []);
  const answer = target.start(chain(...steps), { isQuiet: true, options });
  yield answer;
  return answer.toList();
}

/** The server groups by label, so that rare labels are seen without every element being sent. */
function* groupedSample(target: RemoteTarget, start: 'V' | 'E', extent: Extent): Sampling<LabelSummary[]> {
  const ends = { from: [step('outV'), step('label')], to: [step('inV'), step('label')] };
  const row = projection({ properties: [step('valueMap')], ...(start === 'E' && ends) });
  const members = step('select', Column.values);

  const byLabel = [
    step(start),
    step('limit', extent.counted),
    step('group'),
    step('by', T.label),
    step('unfold'),
  ];
  const summary = projection({
    label: [step('select', Column.keys)],
    count: [members, step('count', Scope.local)],
    rows: [members, step('unfold'), step('limit', extent.perLabel), ...row, step('fold')],
  });

  const groups = yield* ask(target, [...byLabel, ...summary], extent);
  return groups.map((group) =>
    summaryOf(
      textOf(field(group, 'label')),
      Number(textOf(field(group, 'count'))),
      unfolded(field(group, 'rows')),
      start,
    ),
  );
}

/** A graph computer loses properties at a barrier, and cannot look past an edge. */
function* flatSample(target: RemoteTarget, start: 'V' | 'E', extent: Extent): Sampling<LabelSummary[]> {
  const row = projection({ label: [step('label')], properties: [step('valueMap')] });
  const rows = yield* ask(
    target,
    [step(start), ...row, step('limit', Math.min(extent.counted, 10 * extent.perLabel))],
    extent,
  );

  const labelOf = (one: Value) => textOf(field(one, 'label'));
  return tally(rows.map(labelOf)).map(([label, count]) =>
    summaryOf(
      label,
      count,
      rows.filter((one) => labelOf(one) === label),
      start,
    ),
  );
}

/** Whether each traversal is a job of Spark or the like. It is planned and not run. */
export function* usesComputer(target: RemoteTarget): Sampling<boolean> {
  if (target.client.server.link.terms.vendor.name !== 'tinkerpop') return false;

  const answer = target.start(chain(step('V')), { isQuiet: true }, '.explain()');
  yield answer;
  try {
    return textOf(answer.toList()).includes('VertexProgramStep');
  } catch (error) {
    if (error instanceof RemoteError && !error.leavesOutcomeUnknown) return false;
    throw error;
  }
}

export function* sampleSchema(target: RemoteTarget, extent: Extent, onComputer: boolean): Sampling<Schema> {
  const sample = onComputer ? flatSample : groupedSample;
  const largestFirst = (labels: LabelSummary[]) => labels.sort((a, b) => b.count - a.count);

  const vertices = largestFirst(yield* sample(target, 'V', extent));
  const edges = largestFirst(yield* sample(target, 'E', extent));
  const isCut = (labels: LabelSummary[]) =>
    labels.reduce((sum, { count }) => sum + count, 0) >= extent.counted;
  return { vertices, edges, isPartial: onComputer || isCut(vertices) || isCut(edges) };
}
