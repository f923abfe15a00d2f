/** What `profile()` and `explain()` give. An explanation has no type of its own: it is a map of a known shape. */
import { ValueMap } from '../../values/map.ts';
import { double, isNumeric, long, toDouble } from '../../values/numbers.ts';
import { Explanation, type StepMetrics, TraversalMetrics } from '../../values/reports.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Malformed } from '../faults.ts';
import { decodeGraphson } from '../graphson/decode.ts';
import { encodeGraphson } from '../graphson/encode.ts';
import type { BinaryReader } from './reader.ts';
import type { BinaryWriter } from './writer.ts';

const NANOS_PER_MILLISECOND = 1e6;
const SHARE = 'percentDur';

const nanosOf = (milliseconds: number) => BigInt(Math.round(milliseconds * NANOS_PER_MILLISECOND));

function readSteps(input: BinaryReader): StepMetrics[] {
  return input.list().flatMap((metrics) => {
    if (metrics instanceof TraversalMetrics) return metrics.steps;
    throw new Malformed('a profile holds something other than metrics');
  });
}

/** One step's metrics, as a profile of that step alone. */
export function readMetrics(input: BinaryReader): TraversalMetrics {
  const _id = input.string();
  const name = input.string();
  const nanos = input.long();
  const counts = input.map();
  const notes = input.map();

  const countOf = (key: string) => {
    const count = counts.get(key);
    return isNumeric(count) ? toDouble(count) || 0 : 0;
  };
  notes.delete(SHARE);

  const step = {
    name,
    count: countOf('elementCount'),
    traversers: countOf('traverserCount'),
    milliseconds: Number(nanos) / NANOS_PER_MILLISECOND,
    annotations: new Map(Array.from(notes, ([key, note]) => [textOf(key), textOf(note)])),
    nested: readSteps(input),
  };
  return new TraversalMetrics([step]);
}

export function readTraversalMetrics(input: BinaryReader): TraversalMetrics {
  input.long();
  return new TraversalMetrics(readSteps(input));
}

function writeSteps(
  output: BinaryWriter,
  steps: readonly StepMetrics[],
  parentId: string,
  whole?: TraversalMetrics,
) {
  output.many(steps, (step, position) => {
    const id = `${position}.0.0(${parentId})`;
    const counts = new ValueMap()
      .set('traverserCount', long(step.traversers))
      .set('elementCount', long(step.count));
    const notes = ValueMap.of(step.annotations ?? []);
    if (whole) notes.set(SHARE, double(whole.percentOf(step)));

    output
      .start('Metrics')
      .string(id)
      .string(step.name)
      .long(nanosOf(step.milliseconds))
      .map(counts)
      .map(notes);
    writeSteps(output, step.nested, id);
  });
}

export function writeTraversalMetrics(output: BinaryWriter, metrics: TraversalMetrics): void {
  writeSteps(output.long(nanosOf(metrics.milliseconds)), metrics.steps, '', metrics);
}

// The map is what GraphSON puts inside its tag, so GraphSON's code serves for both directions.
const UNTYPED = { version: 3, typed: false } as const;

export function explanationAsMap(explanation: Explanation): Value {
  return decodeGraphson(encodeGraphson(explanation, UNTYPED), UNTYPED);
}

/** The explanation that a value spells, or else the value itself. */
export function recogniseExplanation(value: Value): Value {
  const isOne =
    value instanceof ValueMap &&
    value.size === 3 &&
    ['original', 'intermediate', 'final'].every((key) => Array.isArray(value.get(key)));
  if (!isOne) return value;

  try {
    const read = decodeGraphson(
      `{"@type":"g:TraversalExplanation","@value":${encodeGraphson(value, UNTYPED)}}`,
    );
    return read instanceof Explanation && read.rows.length > 0 ? read : value;
  } catch (error) {
    if (error instanceof Malformed) return value;
    throw error;
  }
}
