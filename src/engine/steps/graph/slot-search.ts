/** Finds the slots that meet `has()` conditions by reading columns and indexes, without making elements. */
import { matcherOf } from '../../../bytecode/matcher.ts';
import { Comparison } from '../../../bytecode/predicate.ts';
import { T } from '../../../bytecode/tokens.ts';
import type { ElementTable } from '../../../graph/element-table.ts';
import { type PropertyColumn, PropertyList } from '../../../graph/property-column.ts';
import { ValueIndex } from '../../../graph/value-index.ts';
import { Element } from '../../../values/elements.ts';
import { tick } from '../../../values/interrupt.ts';
import { collectionItems } from '../../../values/members.ts';
import { isNumeric, toDouble } from '../../../values/numbers.ts';
import { Uuid } from '../../../values/uuid.ts';
import type { Value } from '../../../values/value.ts';
import { type Condition, idMatcher } from '../filter/has.ts';

export type SlotTest = (slot: number) => boolean;

/** A key gets an index once it has been searched this often, in a table of at least this many elements. */
const SEARCHES_BEFORE_INDEX = 3;
const SMALLEST_INDEXED = 64;

export function slotTest(table: ElementTable, { key, predicate }: Condition): SlotTest {
  if (key === T.id) {
    const matches = idMatcher(predicate);
    return (slot) => matches(table.ids.get(slot) ?? null);
  }

  const matches = matcherOf(predicate);
  if (key === T.label) return (slot) => matches(table.labelAt(slot));

  const column = typeof key === 'string' ? table.columns.get(key) : undefined;
  if (!column) return () => false;

  return (slot) => {
    const cell = column.get(slot);
    if (cell === undefined) return false;
    return column.hasLists && cell instanceof PropertyList
      ? cell.records.some(({ value }) => matches(value))
      : matches(cell);
  };
}

/** The values of which a condition asks for one, if that is all it does. */
function wantedValues({ predicate }: Condition): readonly Value[] | undefined {
  if (!(predicate instanceof Comparison)) return undefined;
  if (predicate.relation === 'eq') return [predicate.operand];
  return predicate.relation === 'within' ? collectionItems(predicate.operand) : undefined;
}

/** Every stored form of an id that `hasId()` would take to be this one. */
function idForms(given: Value): Value[] {
  const id = given instanceof Element ? given.id : given;
  if (typeof id === 'string') {
    const whole = /^-?\d+$/.test(id) ? [Number(id), BigInt(id)] : [];
    return [id, ...whole, Uuid.parse(id) ?? id];
  }
  return isNumeric(id) && Number.isSafeInteger(toDouble(id))
    ? [id, toDouble(id), BigInt(toDouble(id))]
    : [id];
}

function hasIndex(table: ElementTable, column: PropertyColumn): boolean {
  if (column.index || table.indexedKeys.has(column.key)) return true;
  return table.size >= SMALLEST_INDEXED && ++column.searches >= SEARCHES_BEFORE_INDEX;
}

function candidatesFor(table: ElementTable, condition: Condition): readonly number[] | undefined {
  const values = wantedValues(condition);
  if (!values) return undefined;
  if (condition.key === T.id)
    return [...new Set(values.flatMap(idForms).map((id) => table.find(id)))].filter((slot) => slot >= 0);
  if (typeof condition.key !== 'string') return undefined;

  const column = table.columns.get(condition.key);
  if (!column) return [];
  if (!values.every(ValueIndex.canFind) || !hasIndex(table, column)) return undefined;

  const index = table.indexOf(column);
  if (values.length === 1) return index.candidates(values[0]);
  return [...new Set(values.flatMap((value) => index.candidates(value)))].sort((a, b) => a - b);
}

/** The shortest list that an id or an index gives of the slots that may match; nothing if all must be scanned. */
export function candidateSlots(
  table: ElementTable,
  conditions: readonly Condition[],
): readonly number[] | undefined {
  let shortest: readonly number[] | undefined;
  for (const condition of conditions) {
    const candidates = candidatesFor(table, condition);
    if (candidates && (!shortest || candidates.length < shortest.length)) shortest = candidates;
  }
  return shortest;
}

export function allOf(table: ElementTable, conditions: readonly Condition[]): SlotTest {
  const tests = conditions.map((condition) => slotTest(table, condition));
  return tests.length === 0
    ? () => true
    : tests.reduce((first, second) => (slot) => first(slot) && second(slot));
}

/** The living slots that meet all conditions, among those given or else in the whole table. */
export function matchingSlots(
  table: ElementTable,
  conditions: readonly Condition[],
  among?: ArrayLike<number>,
): number[] {
  const candidates = among ?? candidateSlots(table, conditions);
  const passes = allOf(table, conditions);
  const found: number[] = [];

  for (let at = 0, end = candidates?.length ?? table.slots; at < end; at++) {
    tick();
    const slot = candidates ? candidates[at] : at;
    if (table.alive[slot] === 1 && passes(slot)) found.push(slot);
  }
  return found;
}
