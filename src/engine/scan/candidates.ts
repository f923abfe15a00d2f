/** Narrows a search to a few slots by ids or by an index, which a key gets once it has been searched a few times. */
import { Comparison } from '../../bytecode/predicate.ts';
import { T } from '../../bytecode/tokens.ts';
import type { ElementTable } from '../../graph/element-table.ts';
import type { PropertyColumn } from '../../graph/property-column.ts';
import { ValueIndex } from '../../graph/value-index.ts';
import { Element } from '../../values/elements.ts';
import { collectionItems } from '../../values/members.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
import { Uuid } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import type { Condition } from '../steps/filter/has.ts';

const SEARCHES_BEFORE_INDEX = 3;
const SMALLEST_INDEXED = 64;
/** Merging the lists of several values costs about as much, for each slot in them, as scanning this many. */
const MERGE_COST = 32;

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
  if (!values.every((value) => index.isExactFor(value))) return undefined;
  if (values.length === 1) return index.candidates(values[0]);

  const lists = values.map((value) => index.candidates(value));
  if (lists.reduce((sum, list) => sum + list.length, 0) * MERGE_COST > table.slots) return undefined;
  return [...new Set(lists.flat())].sort((a, b) => a - b);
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
